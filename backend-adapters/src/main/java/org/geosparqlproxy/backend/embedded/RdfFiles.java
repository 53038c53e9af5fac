package org.geosparqlproxy.backend.embedded;

import com.apicatalog.jsonld.JsonLdError;
import com.apicatalog.jsonld.JsonLdErrorCode;
import com.apicatalog.jsonld.JsonLdOptions;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParserRegistry;
import org.apache.jena.riot.lang.LangJSONLD11;
import org.apache.jena.riot.lang.StreamRDFCounting;
import org.apache.jena.riot.system.ErrorHandler;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFLib;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.util.Context;
import org.geosparqlproxy.backend.text.TextFiles;
import org.geosparqlproxy.backend.text.UnreadableFileException;

/** Parses RDF, fetching nothing that it refers to. Fails by {@link UnreadableFileException}. */
final class RdfFiles {
  private static final Map<String, Lang> SYNTAXES =
      Map.of(
          "ttl", Lang.TURTLE,
          "n3", Lang.TURTLE,
          "nt", Lang.NTRIPLES,
          "nq", Lang.NQUADS,
          "trig", Lang.TRIG,
          "rdf", Lang.RDFXML,
          "owl", Lang.RDFXML,
          "xml", Lang.RDFXML,
          "jsonld", Lang.JSONLD,
          "json", Lang.JSONLD);
  private static final int XML_PROLOGUE_CHARS = 1 << 16;
  private static final Pattern EXTERNAL_ENTITY =
      Pattern.compile("<!ENTITY\\s+(?:%\\s+)?\\S+\\s+(?:SYSTEM|PUBLIC)");

  private RdfFiles() {}

  static void read(Path file, StreamRDF target) {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw new UnreadableFileException(name, "it is a directory; name each file in it");
    }
    StreamRDFCounting counted = StreamRDFLib.count(target);
    try (InputStream bytes = Files.newInputStream(file)) {
      read(bytes, name, syntaxOf(name), file.toUri().toString(), counted);
    } catch (IOException e) {
      throw UnreadableFileException.of(name, e);
    }
    // Any JSON, such as GeoJSON, is also JSON-LD that says nothing.
    if (counted.count() == 0 && syntaxOf(name).equals(Lang.JSONLD)) {
      throw new UnreadableFileException(
          name, "it holds no triples; JSON-LD needs an @context that maps its keys to IRIs");
    }
  }

  static void read(InputStream bytes, String name, Lang syntax, String base, StreamRDF target)
      throws IOException {
    Reader text = TextFiles.open(unzipped(bytes), name);
    try {
      RDFParserRegistry.getFactory(syntax)
          .create(syntax, new LoadingProfile(base, new StopAtError(name)))
          .read(
              syntax.equals(Lang.RDFXML) ? withoutExternalEntities(text, name) : text,
              base,
              syntax.getContentType(),
              target,
              Context.create().set(LangJSONLD11.JSONLD_OPTIONS, withoutRemoteContexts()));
    } catch (JenaException e) {
      throw new UnreadableFileException(
          name, "it is not " + syntax.getLabel() + ": " + e.getMessage());
    } catch (StackOverflowError e) {
      throw new UnreadableFileException(name, "its brackets are nested too deeply");
    }
  }

  static Lang syntaxOf(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    Lang syntax = SYNTAXES.get(plain.substring(plain.lastIndexOf('.') + 1));
    if (syntax == null) {
      throw new UnreadableFileException(
          name,
          "its name does not tell its syntax; end it in .ttl, .nt, .nq, .trig, .rdf or .jsonld, with .gz after that if it is compressed");
    }
    return syntax;
  }

  /** Goes by content, because a browser may unzip a download and keep its name. */
  private static InputStream unzipped(InputStream bytes) throws IOException {
    InputStream buffered = new BufferedInputStream(bytes);
    buffered.mark(2);
    int magic = buffered.read() | (buffered.read() << 8);
    buffered.reset();
    return magic == GZIPInputStream.GZIP_MAGIC ? new GZIPInputStream(buffered, 1 << 16) : buffered;
  }

  /** Jena never fetches one, but it would leave the entity's text out without a word. */
  private static Reader withoutExternalEntities(Reader text, String name) throws IOException {
    Reader buffered = new BufferedReader(text);
    char[] head = new char[XML_PROLOGUE_CHARS];
    buffered.mark(head.length);
    String prologue = new String(head, 0, Math.max(0, buffered.read(head)));
    buffered.reset();
    Matcher entity = EXTERNAL_ENTITY.matcher(prologue);
    if (entity.find()) {
      throw new UnreadableFileException(
          name,
          prologue.substring(0, entity.end()).lines().count(),
          "external XML entities are not read; put the entity's text in the file");
    }
    return buffered;
  }

  private static JsonLdOptions withoutRemoteContexts() {
    return new JsonLdOptions(
        (url, options) -> {
          throw new JsonLdError(
              JsonLdErrorCode.LOADING_REMOTE_CONTEXT_FAILED,
              "the context <" + url + "> is not fetched; put its content in the file's @context");
        });
  }

  private record StopAtError(String name) implements ErrorHandler {
    @Override
    public void warning(String message, long line, long column) {
      // Warnings are about odd IRIs and literals, which a store keeps as they are.
    }

    @Override
    public void error(String message, long line, long column) {
      throw line > 0
          ? new UnreadableFileException(name, line, message + " (column " + column + ")")
          : new UnreadableFileException(name, message);
    }

    @Override
    public void fatal(String message, long line, long column) {
      error(message, line, column);
    }
  }
}
