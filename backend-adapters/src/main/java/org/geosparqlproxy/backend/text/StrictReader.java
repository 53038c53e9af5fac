package org.geosparqlproxy.backend.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** Decodes and unifies line ends, counting lines so that a bad byte can be pointed at. */
final class StrictReader extends Reader {
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final int BUFFER = 1 << 16;

  private final InputStream input;
  private final CharsetDecoder decoder;
  private final String name;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
  private long line = 1;
  private boolean atStart = true;
  private boolean afterReturn;
  private boolean ended;

  StrictReader(InputStream input, Charset encoding, String name) {
    this.input = input;
    this.decoder = encoding.newDecoder();
    this.name = name;
  }

  @Override
  public int read(char[] target, int offset, int length) {
    while (!chars.hasRemaining()) {
      if (ended) {
        return -1;
      }
      decodeMore();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count;
  }

  private void decodeMore() {
    try {
      bytes.compact();
      int count = input.read(bytes.array(), bytes.position(), bytes.remaining());
      ended = count < 0;
      bytes.position(bytes.position() + Math.max(count, 0)).flip();
    } catch (IOException e) {
      throw UnreadableFileException.of(name, e);
    }
    CoderResult result = decoder.decode(bytes, chars.clear(), ended);
    tidy();
    if (result.isError()) {
      throw new UnreadableFileException(
          name,
          line,
          "the byte 0x%02X is not valid %s, and the file does not say which encoding it has; save it as UTF-8"
              .formatted(bytes.get(), decoder.charset()));
    }
  }

  private void tidy() {
    char[] text = chars.array();
    int kept = 0;
    for (int i = 0, end = chars.position(); i < end; i++) {
      char c = text[i];
      boolean dropped = (c == '\n' && afterReturn) || (c == BYTE_ORDER_MARK && atStart);
      afterReturn = c == '\r';
      if (!dropped) {
        atStart = false;
        if (c == '\n' || c == '\r') {
          c = '\n';
          line++;
        }
        text[kept++] = c;
      }
    }
    chars.position(0).limit(kept);
  }

  @Override
  public void close() throws IOException {
    input.close();
  }
}
