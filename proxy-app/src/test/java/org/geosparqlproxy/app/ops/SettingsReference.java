package org.geosparqlproxy.app.ops;

import com.sun.source.doctree.DocCommentTree;
import com.sun.source.doctree.ParamTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePathScanner;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Parameter;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.springframework.beans.BeanUtils;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.util.ClassUtils;
import org.springframework.util.unit.DataSize;

/** Writes the reference's tables: names, types and defaults by reflection, words from Javadoc. */
final class SettingsReference {
  private static final Map<Class<?>, String> TYPES =
      Map.of(
          String.class, "text",
          Path.class, "path",
          Boolean.class, "boolean",
          Integer.class, "integer",
          Long.class, "integer",
          Double.class, "number",
          Duration.class, "time",
          DataSize.class, "size",
          URI.class, "URL");

  private final Path sources;
  private final StringBuilder markdown = new StringBuilder();

  private SettingsReference(Path sources) {
    this.sources = sources;
  }

  /** One section for each settings record, whose source lies under the given root. */
  static String tables(Path sources) {
    var scanner = new ClassPathScanningCandidateComponentProvider(false);
    scanner.addIncludeFilter(new AnnotationTypeFilter(ConfigurationProperties.class, false));
    var reference = new SettingsReference(sources);
    scanner.findCandidateComponents("org.geosparqlproxy.app").stream()
        .<Class<?>>map(found -> ClassUtils.resolveClassName(found.getBeanClassName(), null))
        .sorted(Comparator.comparing(SettingsReference::prefix))
        .forEach(record -> reference.section(prefix(record), record));
    return reference.markdown.toString();
  }

  private static String prefix(Class<?> record) {
    return AnnotationUtils.findAnnotation(record, ConfigurationProperties.class).prefix();
  }

  private void section(String prefix, Class<?> record) {
    Javadoc javadoc = javadocOf(record);
    markdown.append("\n## `%s`\n\n%s\n\n".formatted(prefix, javadoc.summary()));
    markdown.append("| Setting | Type | Default | Meaning |\n| --- | --- | --- | --- |\n");
    List<Runnable> subsections = new ArrayList<>();
    for (Parameter component : BeanUtils.getResolvableConstructor(record).getParameters()) {
      String name = prefix + "." + DataObjectPropertyName.toDashedForm(component.getName());
      ResolvableType type = ResolvableType.forType(component.getParameterizedType());
      if (component.getType().isRecord()) {
        subsections.add(() -> section(name, component.getType()));
        continue;
      }
      Class<?> element = type.asCollection().getGeneric(0).toClass();
      if (element.isRecord()) {
        subsections.add(() -> section(name + "[N]", element));
      }
      String meaning = javadoc.parameters().get(component.getName());
      if (meaning == null) {
        throw new AssertionError(record.getName() + " needs a @param for " + component.getName());
      }
      markdown.append(
          "| `%s` | %s | %s | %s |\n".formatted(name, typeOf(type), defaultOf(component), meaning));
    }
    subsections.forEach(Runnable::run);
  }

  private static String typeOf(ResolvableType type) {
    Class<?> raw = ClassUtils.resolvePrimitiveIfNecessary(type.toClass());
    if (raw.isEnum()) {
      return Arrays.stream(raw.getEnumConstants())
          .map(constant -> "`" + constant.toString().toLowerCase(Locale.ROOT) + "`")
          .collect(Collectors.joining(", "));
    } else if (Collection.class.isAssignableFrom(raw)) {
      return "list";
    } else if (Map.class.isAssignableFrom(raw)) {
      return "map";
    }
    return TYPES.getOrDefault(raw, raw.getSimpleName());
  }

  private static String defaultOf(Parameter component) {
    DefaultValue annotation = component.getAnnotation(DefaultValue.class);
    String value = annotation == null ? "" : String.join(",", annotation.value());
    return value.isEmpty() ? "" : "`" + value + "`";
  }

  private Javadoc javadocOf(Class<?> record) {
    Path file = sources.resolve(record.getNestHost().getName().replace('.', '/') + ".java");
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (var files = javac.getStandardFileManager(null, null, null)) {
      var task =
          (JavacTask) javac.getTask(null, files, null, null, null, files.getJavaFileObjects(file));
      CompilationUnitTree unit = task.parse().iterator().next();
      Map<String, DocCommentTree> comments = new HashMap<>();
      new TreePathScanner<Void, Void>() {
        @Override
        public Void visitClass(ClassTree type, Void unused) {
          DocCommentTree comment = DocTrees.instance(task).getDocCommentTree(getCurrentPath());
          comments.put(type.getSimpleName().toString(), comment);
          return super.visitClass(type, null);
        }
      }.scan(unit, null);
      return Javadoc.of(comments.get(record.getSimpleName()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private record Javadoc(String summary, Map<String, String> parameters) {
    static Javadoc of(DocCommentTree comment) {
      Map<String, String> parameters = new HashMap<>();
      for (var tag : comment.getBlockTags()) {
        if (tag instanceof ParamTree parameter) {
          parameters.put(parameter.getName().toString(), markdown(parameter.getDescription()));
        }
      }
      return new Javadoc(markdown(comment.getFirstSentence()), parameters);
    }

    private static String markdown(List<?> parts) {
      return parts.stream()
          .map(part -> part.toString().replaceAll("(?s)^\\{@\\w+\\s+(.*)}$", "`$1`"))
          .collect(Collectors.joining())
          .replaceAll("\\s+", " ")
          .replace("|", "\\|");
    }
  }
}
