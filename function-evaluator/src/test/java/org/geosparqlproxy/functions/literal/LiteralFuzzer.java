package org.geosparqlproxy.functions.literal;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.Shape;

/** Jazzer's target. The first byte picks the format and the rest is the literal. */
public final class LiteralFuzzer {
  private static final Format[] FORMATS = Format.values();

  private LiteralFuzzer() {}

  /** A literal is either refused with a reason, or written in a form that reads back the same. */
  public static void fuzzerTestOneInput(byte[] input) {
    if (input.length == 0) {
      return;
    }
    Format format = FORMATS[Byte.toUnsignedInt(input[0]) % FORMATS.length];
    byte[] data = Arrays.copyOfRange(input, 1, input.length);
    check(new String(data, StandardCharsets.UTF_8), format);
    if (format == Format.EWKB) {
      check(HexFormat.of().formatHex(data), format); // lets the fuzzer mutate the bytes themselves
    }
  }

  private static void check(String text, Format format) {
    Shape shape;
    try {
      shape = Literals.read(text, format);
    } catch (GeometryException refused) {
      return;
    }
    Shape back = Literals.read(Literals.write(shape));
    boolean same =
        (format == Format.DGGS || format == Format.GEOCODE)
            ? Literals.text(back).equals(Literals.text(shape))
            : Arrays.equals(back.geometry().getCoordinates(), shape.geometry().getCoordinates());
    if (!same || !back.crs().equals(shape.crs())) {
      throw new AssertionError(text + " came back as " + Literals.text(back));
    }
  }
}
