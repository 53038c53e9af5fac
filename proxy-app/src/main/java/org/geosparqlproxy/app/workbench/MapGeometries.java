package org.geosparqlproxy.app.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.apache.jena.datatypes.BaseDatatype;
import org.apache.jena.graph.NodeFactory;
import org.geosparqlproxy.app.problem.ErrorCode;
import org.geosparqlproxy.app.problem.ProblemException;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.literal.Literals;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.MappingIterator;
import tools.jackson.databind.json.JsonMapper;

/**
 * Converts literals of any format and CRS to GeoJSON for the map. The browser then needs no parser
 * or projection of its own, and the query does not run twice.
 */
final class MapGeometries {
  private static final int MAX_LITERALS = 10_000;

  /** A short DGGS literal can have a long outline. */
  private static final int MAX_ANSWER_CHARACTERS = 16_000_000;

  record Literal(@Nullable String value, @Nullable String datatype) {}

  private MapGeometries() {}

  /**
   * Answers a JSON array of {@code {value, datatype}} with one of {@code {geometry}} or {@code
   * {error}}, in the same order. Uses the processor, and may open the EPSG database.
   */
  static String convert(byte[] request) {
    StringJoiner answers = new StringJoiner(",", "[", "]");
    for (Literal literal : parse(request)) {
      Cancellation.check();
      boolean full = answers.length() > MAX_ANSWER_CHARACTERS;
      answers.add(full ? error("the shapes are too detailed") : answer(literal));
    }
    return answers.toString();
  }

  private static List<Literal> parse(byte[] request) {
    List<Literal> literals = new ArrayList<>();
    try (MappingIterator<Literal> items =
        JsonMapper.shared().readerFor(Literal.class).readValues(request)) {
      while (items.hasNextValue()) {
        Literal literal = items.nextValue();
        if (literal == null || literals.size() == MAX_LITERALS) {
          throw badRequest();
        }
        literals.add(literal);
      }
    } catch (JacksonException e) {
      throw badRequest();
    }
    return literals;
  }

  private static ProblemException badRequest() {
    return new ProblemException(
        ErrorCode.BAD_REQUEST,
        "Send a JSON array of up to %d literals, each with a value and a datatype."
            .formatted(MAX_LITERALS));
  }

  private static String answer(Literal literal) {
    if (literal.value() == null || literal.datatype() == null) {
      return error("a literal needs a value and a datatype");
    }
    try {
      var datatype = new BaseDatatype(literal.datatype());
      Shape shape = Literals.read(NodeFactory.createLiteralDT(literal.value(), datatype));
      return shape.geometry().isEmpty()
          ? error("the geometry is empty")
          : "{\"geometry\":" + Literals.text(shape.as(Format.GEOJSON)) + "}";
    } catch (GeometryException e) {
      return error(String.valueOf(e.getMessage()));
    }
  }

  private static String error(String message) {
    return JsonMapper.shared().createObjectNode().put("error", message).toString();
  }
}
