package org.geosparqlproxy.app.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** The UTF-8 bytes of an answer that have not been handed on yet. Not thread-safe. */
final class Output {
  private byte[] bytes = new byte[4096];
  private int size;

  static byte[] utf8(String text) {
    return text.getBytes(UTF_8);
  }

  void write(char ascii) {
    makeRoom(1);
    bytes[size++] = (byte) ascii;
  }

  void write(byte[] encoded) {
    write(encoded, 0, encoded.length);
  }

  void write(String text) {
    write(utf8(text));
  }

  /** Only ASCII is ever escaped, so the encoded text is copied in runs between the escapes. */
  void write(String text, Escapes escapes) {
    byte[] encoded = utf8(text);
    int copied = 0;
    for (int at = escapes.next(encoded, 0); at >= 0; at = escapes.next(encoded, copied)) {
      write(encoded, copied, at);
      write(escapes.replacement(encoded[at]));
      copied = at + 1;
    }
    write(encoded, copied, encoded.length);
  }

  int size() {
    return size;
  }

  /** Removes and returns what has been written. */
  ByteBuffer take() {
    ByteBuffer taken = ByteBuffer.wrap(Arrays.copyOf(bytes, size));
    size = 0;
    return taken;
  }

  private void write(byte[] encoded, int from, int to) {
    makeRoom(to - from);
    System.arraycopy(encoded, from, bytes, size, to - from);
    size += to - from;
  }

  private void makeRoom(int more) {
    if (more > bytes.length - size) {
      bytes = Arrays.copyOf(bytes, Math.max(size + more, 2 * bytes.length));
    }
  }
}
