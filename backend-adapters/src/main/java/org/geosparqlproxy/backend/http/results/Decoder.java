package org.geosparqlproxy.backend.http.results;

/** Takes a body piece by piece. Both methods fail only by {@link BackendException}. */
public interface Decoder {
  /** The most bytes of one row, or of a document in a format that is not streamed. */
  int MAX_HELD_BYTES = 64 << 20;

  void feed(byte[] chunk);

  /** The body is over; fails unless the document is too. */
  void end();

  /** This decoder, with one more check after its own. */
  default Decoder andAtEnd(Runnable check) {
    Decoder first = this;
    return new Decoder() {
      @Override
      public void feed(byte[] chunk) {
        first.feed(chunk);
      }

      @Override
      public void end() {
        first.end();
        check.run();
      }
    };
  }
}
