package org.geosparqlproxy.backend.http.results;

import java.io.ByteArrayOutputStream;
import org.geosparqlproxy.backend.BackendException;

/** Holds a body until its end, for the formats whose parsers block. */
abstract class WholeDocument implements Decoder {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final String format;

  WholeDocument(String format) {
    this.format = format;
  }

  /** Reads the document; any exception means that it is malformed. */
  abstract void parse(byte[] document);

  @Override
  public final void feed(byte[] chunk) {
    if (bytes.size() + chunk.length > MAX_HELD_BYTES) {
      throw Faults.tooLarge("an answer in " + format);
    }
    bytes.writeBytes(chunk);
  }

  @Override
  public final void end() {
    try {
      parse(bytes.toByteArray());
    } catch (BackendException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      throw Faults.malformed(format);
    }
  }
}
