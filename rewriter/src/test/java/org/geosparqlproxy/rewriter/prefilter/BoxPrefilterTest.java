package org.geosparqlproxy.rewriter.prefilter;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.jena.datatypes.BaseDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.function.FunctionEnvBase;
import org.apache.jena.sparql.util.ExprUtils;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.index.Argument;
import org.geosparqlproxy.functions.index.Condition;
import org.geosparqlproxy.functions.literal.Literals;
import org.geosparqlproxy.functions.relation.Relation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BoxPrefilterTest {
  private static final Var AT = Var.alloc("at");
  private static final Condition WITHIN = new Condition.Holds(Relation.SF_WITHIN);
  private static final Shape WINDOW = shape("POLYGON((7 46,9 46,9 47.5,7 47.5,7 46))");
  private static final Expr IN_WINDOW =
      BoxPrefilter.of(AT, WINDOW, Argument.SECOND, WITHIN).orElseThrow();

  private static final List<String> SPELLINGS =
      List.of(
          "POINT(%s %s)",
          "POINT (%s %s)",
          "Point(%s %s)",
          "<http://www.opengis.net/def/crs/OGC/1.3/CRS84> POINT(%s %s)",
          "<http://www.opengis.net/def/crs/EPSG/0/4326> POINT(%2$s %1$s)",
          " point ( %s\t%s ) ",
          "POINT(%se0 %s)",
          "POINT(%s %s)\n",
          "POINT Z (%s %s 7)",
          "MULTIPOINT(0 0,%s %s)",
          "LINESTRING(100 -60,%s %s)");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "POINT(10 46.5)",
        "POINT (8 48)",
        "Point(-8.5 46.5)",
        "POINT(80 46.5)",
        "<http://www.opengis.net/def/crs/OGC/1.3/CRS84> POINT(6.7 47)"
      })
  void aFarPointIsDropped(String text) {
    assertThat(passes(IN_WINDOW, wkt(text))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "POINT EMPTY",
        "POINT(80 4) and more",
        "POINT(0.8e1 47)",
        "POINT(+8 47)",
        "POINT(008 47)",
        "POINT(8. 47)",
        "POINT(80 4 0)",
        "POINT(north west)",
        "SRID=3857;POINT(890 594)",
        "<http://www.opengis.net/def/crs/EPSG/0/4326> POINT(47 8)",
        "GEOMETRYCOLLECTION(\nPOINT(80 4)\n,POINT(8 47))",
        "{\"type\":\"Point\",\"coordinates\":[80,4]}"
      })
  void whatCannotBeJudgedPasses(String text) {
    assertThat(passes(IN_WINDOW, wkt(text))).isTrue();
  }

  @Test
  void otherTermsPassWithNoError() {
    assertThat(passes(IN_WINDOW, NodeFactory.createBlankNode())).isTrue();
    assertThat(passes(IN_WINDOW, NodeFactory.createURI("urn:x"))).isTrue();
    assertThat(IN_WINDOW.eval(BindingFactory.empty(), new FunctionEnvBase()).getBoolean()).isTrue();
  }

  @Test
  void theFilterSurvivesBeingPrinted() {
    assertThat(ExprUtils.parse(ExprUtils.fmtSPARQL(IN_WINDOW))).isEqualTo(IN_WINDOW);
  }

  @Test
  void thereIsNoFilterWhereNoBoxHelps() {
    Shape projected = shape("<EPSG:3857> POLYGON((0 0,9 0,9 9,0 0))");

    assertThat(
            List.of(
                BoxPrefilter.of(
                    AT, WINDOW, Argument.SECOND, new Condition.Holds(Relation.SF_DISJOINT)),
                BoxPrefilter.of(AT, WINDOW, Argument.SECOND, new Condition.Matches("F********")),
                BoxPrefilter.of(AT, WINDOW, Argument.SECOND, new Condition.Within(3e7)),
                BoxPrefilter.of(AT, shape("POINT EMPTY"), Argument.SECOND, WITHIN),
                BoxPrefilter.of(AT, shape("<urn:site> POINT(1 1)"), Argument.SECOND, WITHIN),
                BoxPrefilter.of(AT, projected, Argument.FIRST, WITHIN)))
        .containsOnly(Optional.empty());
  }

  @Property(tries = 400, seed = "1")
  void noLiteralThatMeetsTheConditionIsDropped(@ForAll Random random) {
    double x = List.of(0.0, 9.99, -100.0, 179.9, -180.0, 43.21).get(random.nextInt(6));
    double y = List.of(0.0, -10.0, 46.9, 89.0, -89.99).get(random.nextInt(5));
    double size = Math.pow(10, -random.nextInt(5));
    String corners = random.nextBoolean() ? "%1$s %2$s,%3$s %2$s,%3$s %4$s,%1$s %2$s" : "";
    Shape probe =
        corners.isEmpty()
            ? shape(SPELLINGS.get(random.nextInt(5)).formatted(x, y))
            : shape("POLYGON((" + corners.formatted(x, y, x + size, y + size) + "))");
    Condition condition =
        random.nextBoolean()
            ? new Condition.Within(size * 1e5)
            : new Condition.Holds(List.of(Relation.values()).get(random.nextInt(8)));
    Argument probeIs = random.nextBoolean() ? Argument.FIRST : Argument.SECOND;
    Optional<Expr> filter = BoxPrefilter.of(AT, probe, probeIs, condition);

    for (int i = 0; i < 100 && filter.isPresent(); i++) {
      double longitude = x + size * random.nextInt(-30, 31) / 10 + 360 * random.nextInt(-1, 2);
      double latitude = y + size * random.nextInt(-12, 13) / 10;
      String text =
          SPELLINGS
              .get(random.nextInt(SPELLINGS.size()))
              .formatted(decimal(longitude, random), decimal(latitude, random));
      assertThat(passes(filter.get(), wkt(text)) || !meets(probe, probeIs, condition, text))
          .as("%s for %s with %s", text, condition, probe)
          .isTrue();
    }
  }

  @Property(tries = 1000, seed = "2")
  void aRangeMatchesItsNumbersAndFewOthers(@ForAll Random random) {
    double width = Math.pow(10, random.nextDouble(-3.5, 2.6));
    double min =
        Double.parseDouble(
            decimal(random.nextDouble(-1, 1) * Math.pow(10, random.nextDouble(-1, 2.6)), random));
    Pattern range =
        Pattern.compile(String.join("|", DecimalRanges.between(min - 1e-9, min + width)));

    for (int i = 0; i < 100; i++) {
      String text = decimal(min + width * random.nextDouble(-1, 2) * (i % 10 == 0 ? 0 : 1), random);
      double share = (Double.parseDouble(text) - min) / width;
      boolean inside = share >= 0 && share <= 1;
      if (text.matches(DecimalRanges.ANY) && (inside || share < -0.11 || share > 1.11)) {
        assertThat(range.matcher(text).matches()).as("%s in %s", text, range).isEqualTo(inside);
      }
    }
  }

  private static String decimal(double value, Random random) {
    BigDecimal rounded =
        BigDecimal.valueOf(value).setScale(random.nextInt(8), RoundingMode.HALF_UP);
    return (random.nextBoolean() ? rounded : rounded.stripTrailingZeros()).toPlainString();
  }

  private static boolean meets(Shape probe, Argument probeIs, Condition condition, String text) {
    try {
      return probeIs == Argument.FIRST
          ? condition.test(probe, shape(text))
          : condition.test(shape(text), probe);
    } catch (GeometryException e) {
      return false;
    }
  }

  private static boolean passes(Expr filter, Node value) {
    return filter.eval(BindingFactory.binding(AT, value), new FunctionEnvBase()).getBoolean();
  }

  private static Shape shape(String text) {
    return Literals.read(wkt(text));
  }

  private static Node wkt(String text) {
    return NodeFactory.createLiteralDT(text, new BaseDatatype(Format.WKT.datatype()));
  }
}
