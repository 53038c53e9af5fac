package org.geosparqlproxy.functions.table;

import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One parameter of a function.
 *
 * @param <T> what the function's body receives
 * @param name as a signature shows it
 * @param type what the caller must pass
 * @param reader takes a value of that type, and throws {@code GeometryException} for a bad one
 * @param fallback what the body receives if the argument is left out; null if it is required
 */
public record Parameter<T>(
    String name, Type type, Function<Object, T> reader, @Nullable T fallback) {

  static <T> Parameter<T> of(String name, Type type, Class<T> carrier) {
    return new Parameter<>(name, type, carrier::cast, null);
  }

  /** Whether the argument may be left out. */
  public boolean isOptional() {
    return fallback != null;
  }

  <U> Parameter<U> map(Function<T, U> conversion) {
    return new Parameter<>(name, type, reader.andThen(conversion), null);
  }

  Parameter<T> checkedBy(Consumer<T> check) {
    return map(
        value -> {
          check.accept(value);
          return value;
        });
  }

  Parameter<T> orElse(T value) {
    return new Parameter<>(name, type, reader, value);
  }

  /** A value that {@link #reader} or {@link #fallback} gave, with its static type back. */
  @SuppressWarnings("unchecked")
  T from(Object value) {
    return (T) value;
  }
}
