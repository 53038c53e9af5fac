package org.geosparqlproxy.functions.literal;

import java.util.Optional;
import java.util.stream.LongStream;
import org.geosparqlproxy.functions.dggs.CellSet;
import org.geosparqlproxy.functions.dggs.Grid;
import org.geosparqlproxy.functions.dggs.Grids;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.Shape;

/** DGGS literals: a grid's IRI, then {@code CELL (R3234)} or {@code CELLLIST ((R3234 R3235))}. */
final class DggsText {
  private static final int MAX_BRACKETS = 2;

  private final Cursor in;
  private final Grid grid;
  private final LongStream.Builder cells = LongStream.builder();
  private int count;

  private DggsText(Cursor in, Grid grid) {
    this.in = in;
    this.grid = grid;
  }

  static Shape read(String text) {
    Cursor in = new Cursor("DGGS literal", text);
    if (in.atEnd()) {
      return Shape.of(Geometries.FACTORY.createGeometryCollection(), Crs.CRS84, Format.DGGS);
    }
    Grid grid =
        Optional.ofNullable(in.iri())
            .flatMap(Grids::named)
            .orElseThrow(() -> in.errorAt(0, "it must start with " + Grids.choices()));
    DggsText reader = new DggsText(in, grid);
    reader.body();
    in.expectEnd();
    return Shape.of(CellSet.of(grid, reader.cells.build().toArray()));
  }

  private void body() {
    if (in.accept("CELLLIST") || in.accept("CELL")) {
      if (!in.accept("EMPTY")) {
        group(1);
      }
    } else if (!in.atEnd()) {
      cell();
    }
  }

  private void group(int brackets) {
    in.expect('(');
    while (!in.accept(')')) {
      if (in.peek() == '(' && brackets < MAX_BRACKETS) {
        group(brackets + 1);
      } else {
        cell();
      }
      in.accept(',');
    }
  }

  private void cell() {
    CellSet.checkSize(++count);
    int start = in.position();
    cells.add(
        grid.cell(in.word())
            .orElseThrow(() -> in.errorAt(start, "expected a cell such as " + grid.exampleCell())));
  }

  static String write(Shape shape) {
    if (!(shape.cells().orElse(null) instanceof CellSet cells)) {
      return "";
    }
    String names = String.join(" ", cells.names());
    String body =
        switch (cells.size()) {
          case 0 -> "CELLLIST EMPTY";
          case 1 -> "CELL (" + names + ")";
          default -> "CELLLIST ((" + names + "))";
        };
    return "<" + cells.grid() + "> " + body;
  }
}
