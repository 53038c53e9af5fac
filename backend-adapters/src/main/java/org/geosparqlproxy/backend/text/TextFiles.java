package org.geosparqlproxy.backend.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decodes data, query and settings files. A byte-order mark or an XML declaration gives the
 * encoding; UTF-16 and UTF-32 are also known by their zero bytes. Anything else must be UTF-8: a
 * legacy code page is never guessed. The mark is dropped, and each line ends in a line feed.
 *
 * <p>Every failure is an {@link UnreadableFileException}.
 */
public final class TextFiles {
  private static final int HEAD_BYTES = 256;
  private static final Pattern XML_ENCODING =
      Pattern.compile("<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([\\w.:-]+)");

  private TextFiles() {}

  /** The whole text of a file. */
  public static String read(Path file) {
    try (InputStream bytes = Files.newInputStream(file)) {
      return read(bytes, file.toString());
    } catch (IOException e) {
      throw UnreadableFileException.of(file.toString(), e);
    }
  }

  /** The whole text of a stream, which is left open. Messages call it by the name. */
  public static String read(InputStream bytes, String name) {
    StringWriter text = new StringWriter();
    try {
      open(bytes, name).transferTo(text);
    } catch (IOException e) {
      throw UnreadableFileException.of(name, e);
    }
    return text.toString();
  }

  /** The text of a stream, decoded as it is read. Closing the reader closes the stream. */
  public static Reader open(InputStream bytes, String name) {
    try {
      InputStream buffered = new BufferedInputStream(bytes);
      buffered.mark(HEAD_BYTES);
      String head = new String(buffered.readNBytes(HEAD_BYTES), ISO_8859_1);
      buffered.reset();
      return new StrictReader(buffered, encoding(head, name), name);
    } catch (IOException e) {
      throw UnreadableFileException.of(name, e);
    }
  }

  /** The head has one character for each byte. */
  private static Charset encoding(String head, String name) {
    if (head.startsWith("\0\0")) {
      return Charset.forName("UTF-32BE");
    }
    if (head.startsWith("\0\0", 2)) {
      return Charset.forName("UTF-32LE");
    }
    // Each of our syntaxes starts with an ASCII character, whose other byte is zero.
    if (head.startsWith("\376\377") || head.startsWith("\0")) {
      return StandardCharsets.UTF_16BE;
    }
    if (head.startsWith("\377\376") || head.startsWith("\0", 1)) {
      return StandardCharsets.UTF_16LE;
    }
    Matcher declaration = XML_ENCODING.matcher(head);
    return declaration.lookingAt() ? declared(declaration.group(1), name) : UTF_8;
  }

  private static Charset declared(String encoding, String name) {
    // The declaration was readable byte by byte, so one that says UTF-16 is left from a conversion.
    if (encoding.toUpperCase(Locale.ROOT).startsWith("UTF")) {
      return UTF_8;
    }
    try {
      return Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new UnreadableFileException(
          name, 1, "the encoding '" + encoding + "' is unknown; save the file as UTF-8");
    }
  }
}
