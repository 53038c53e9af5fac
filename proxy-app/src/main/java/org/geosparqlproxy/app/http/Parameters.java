package org.geosparqlproxy.app.http;

import static org.geosparqlproxy.app.problem.ErrorCode.BAD_REQUEST;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.geosparqlproxy.app.problem.ProblemException;

/**
 * A request's parameters. Decoding is strict: the JDK's and Spring's decoders put U+FFFD in place
 * of bad bytes, which would silently change a query.
 */
final class Parameters {
  private static final int MAX_COUNT = 10_000;

  private final Map<String, List<String>> values = new HashMap<>();
  private int count;

  /** Adds those of a query string or of a form. */
  void addEncoded(byte[] form, Charset charset) {
    int start = 0;
    while (start < form.length) {
      int end = indexOf('&', form, start, form.length);
      int equals = indexOf('=', form, start, end);
      add(
          unescape(form, start, equals, charset),
          unescape(form, Math.min(equals + 1, end), end, charset));
      start = end + 1;
    }
  }

  void add(String name, String value) {
    if (++count > MAX_COUNT) {
      throw new ProblemException(BAD_REQUEST, "Send at most %d parameters.".formatted(MAX_COUNT));
    }
    values.computeIfAbsent(name, unused -> new ArrayList<>()).add(value);
  }

  /** The values that are not empty, as an HTML form sends for a field left blank. */
  List<String> all(String name) {
    List<String> all = values.get(name);
    return all == null ? List.of() : all.stream().filter(value -> !value.isEmpty()).toList();
  }

  /** The value, even an empty one. Fails if there are several. */
  Optional<String> one(String name) {
    List<String> all = values.getOrDefault(name, List.of());
    if (all.size() > 1) {
      throw new ProblemException(
          BAD_REQUEST, "The request has %d values for '%s'. Send one.".formatted(all.size(), name));
    }
    return all.isEmpty() ? Optional.empty() : Optional.of(all.get(0));
  }

  /** The choice that the parameter names, in any letter case. */
  <T> T choice(String name, T[] choices, T absent) {
    String value = one(name).orElse("");
    if (value.isEmpty()) {
      return absent;
    }
    for (T choice : choices) {
      if (choice.toString().equalsIgnoreCase(value)) {
        return choice;
      }
    }
    String allowed =
        Arrays.stream(choices).map(Object::toString).collect(Collectors.joining(" or "));
    throw new ProblemException(
        BAD_REQUEST,
        "The parameter '%s' must be %s.".formatted(name, allowed.toLowerCase(Locale.ROOT)));
  }

  static String decode(byte[] bytes, int length, Charset charset) {
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes, 0, length)).toString();
    } catch (CharacterCodingException e) {
      throw new ProblemException(
          BAD_REQUEST, "The request is not valid %s. Encode it as UTF-8.".formatted(charset));
    }
  }

  private static String unescape(byte[] form, int from, int to, Charset charset) {
    byte[] bytes = new byte[to - from];
    int length = 0;
    for (int i = from; i < to; i++) {
      if (form[i] != '%') {
        bytes[length++] = form[i] == '+' ? (byte) ' ' : form[i];
        continue;
      }
      int high = i + 2 < to ? Character.digit(form[i + 1], 16) : -1;
      int low = high < 0 ? -1 : Character.digit(form[i + 2], 16);
      if (low < 0) {
        throw new ProblemException(
            BAD_REQUEST,
            "A % is not followed by two hexadecimal digits. URL-encode each parameter, as curl's --data-urlencode does.");
      }
      bytes[length++] = (byte) (high << 4 | low);
      i += 2;
    }
    return decode(bytes, length, charset);
  }

  private static int indexOf(char wanted, byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && bytes[at] != wanted) {
      at++;
    }
    return at;
  }
}
