package org.geosparqlproxy.it.workbench;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.SelectOption;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geosparqlproxy.it.support.Eventually;
import org.geosparqlproxy.it.support.MockStore;
import org.geosparqlproxy.it.support.Proxy;
import org.geosparqlproxy.it.support.SparqlClient;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The workbench in a real browser. Screenshots are left in {@code target/screenshots}. */
class WorkbenchIT {
  private static final String PREFIXES = SparqlClient.PREFIXES.replace("> ", ">\n");

  private static Chromium chromium;
  private static Proxy demo;

  @BeforeAll
  static void start() {
    chromium = Chromium.launch();
    demo = Proxy.start("--proxy.base-path=/maps/geo");
  }

  @AfterAll
  static void stop() {
    if (demo != null) {
      demo.close();
    }
    if (chromium != null) {
      chromium.close();
    }
  }

  @Test
  void eachExampleShowsShapesItsRewritingAndItsPlan() {
    try (Tab tab = chromium.open(demo.url())) {
      tab.assertPainted("tile");
      int examples = tab.find("#examples option").count() - 1;
      assertThat(examples).isGreaterThan(5);
      for (int index = 1; index <= examples; index++) {
        tab.find("#examples").selectOption(new SelectOption().setIndex(index));
        tab.awaitIdle();
        if (tab.query().startsWith("# Why")) {
          assertThat(tab.find("#table .hint")).containsText("longitude first");
          tab.screenshot("example-" + index);
          continue;
        }
        assertThat(tab.find("#legend")).containsText("shape");
        assertThat(tab.find("#legend")).not().containsText("not drawn");
        tab.assertPainted("overlay");
        tab.screenshot("example-" + index);

        int rows = tab.find("#table tbody tr").count();
        tab.find("#tab-rewritten").click();
        assertThat(tab.find("#rewritten pre").first()).containsText("SELECT");
        tab.find("#tab-plan").click();
        assertThat(tab.find("#plan .note")).containsText(rows + " rows in");
        assertThat(tab.find("#plan tbody td.number").first()).hasText(Integer.toString(rows));
      }
    }
  }

  @Test
  void aDraggedBoxBecomesTheQuerysWindow() {
    try (Tab tab = chromium.open(demo.url())) {
      tab.find("#examples").selectOption(new SelectOption().setLabel("Cities in a box"));
      tab.awaitIdle();
      int before = tab.find("#table tbody tr").count();

      tab.press("Draw box");
      tab.pointAt(0.2, 0.4);
      tab.page.mouse().down();
      tab.pointAt(0.5, 0.6);
      tab.page.mouse().up();
      String wkt = tab.find("#drawn-wkt").inputValue();
      tab.press("Use in query");
      tab.run();
      tab.screenshot("box");

      assertThat(wkt)
          .matches("POLYGON\\(\\((\\S+) (\\S+), (\\S+) \\2, \\3 (\\S+), \\1 \\4, \\1 \\2\\)\\)");
      assertThat(tab.query()).contains(wkt).containsOnlyOnce("POLYGON");
      assertThat(tab.find("#table tbody tr").count()).isBetween(1, before - 1);
      assertThat(tab.find("#table")).containsText("Bern");
    }
  }

  @Test
  void aPolygonIsDrawnByClicksOrByKeyboard() {
    try (Tab tab = chromium.open(demo.url())) {
      Pattern triangle = Pattern.compile("^POLYGON\\(\\(([^,]+), [^,]+, [^,]+, \\1\\)\\)$");
      tab.press("Draw polygon");
      tab.clickAt(0.3, 0.3);
      tab.clickAt(0.7, 0.4);
      tab.clickAt(0.5, 0.7);
      tab.clickAt(0.3, 0.3);
      assertThat(tab.find("#drawn-wkt")).hasValue(triangle);
      assertThat(tab.find(".popup")).hasCount(0);

      tab.find("#draw-polygon").press("Enter");
      assertThat(tab.find("#drawn")).isHidden();
      for (String arrow : List.of("ArrowRight", "ArrowUp", "ArrowLeft")) {
        tab.page.keyboard().press(arrow);
        assertThat(tab.find(".leaflet-pan-anim")).hasCount(0);
        tab.page.keyboard().press("Space");
      }
      tab.page.keyboard().press("Enter");
      assertThat(tab.find("#drawn-wkt")).hasValue(triangle);
    }
  }

  @Test
  void aSyntaxErrorIsMarkedAtItsLine() {
    try (Tab tab = chromium.open(demo.url())) {
      tab.run("SELECT * WHERE {\n  ?s ?p ?o .\n  FILTER (?o > )\n}");
      tab.screenshot("error");

      assertThat(tab.find("#table .problem")).containsText("not valid SPARQL");
      assertThat(tab.find(".CodeMirror-code > div:has(.error-line)")).containsText("FILTER");
      assertThat(tab.find(".error-token")).hasText(")");
      tab.expectRefusal(400);

      tab.run("ASK {}");
      assertThat(tab.find(".error-line")).hasCount(0);
      assertThat(tab.find("#table tbody")).containsText("true");
    }
  }

  @Test
  void hostileValuesStayText() throws IOException {
    String markup = "<script>alert(1)</script><img src=x onerror=alert(2)>";
    try (Tab tab = chromium.open(demo.url())) {
      tab.run(
          PREFIXES
              + """
              SELECT * { VALUES (?label ?link ?formula ?number ?constructor ?wkt) {
                ('%s' <javascript:alert(3)> '=1+1' -5 UNDEF 'POINT(5 50)'^^geo:wktLiteral) } }"""
                  .formatted(markup));
      tab.assertPainted("overlay");
      tab.clickAt(0.5, 0.5);
      tab.screenshot("hostile");

      for (String place : List.of("#table", ".popup")) {
        assertThat(tab.find(place)).containsText(markup);
        assertThat(tab.find(place)).containsText("javascript:alert(3)");
        assertThat(tab.find(place).locator("script, img, a")).hasCount(0);
      }
      assertThat(tab.download("CSV")).contains(",\"'=1+1\",-5,,\"POINT(5 50)\"\r\n");
      assertThat(tab.download("JSON")).contains("\"=1+1\"");
      assertThat(tab.download("GeoJSON")).contains("FeatureCollection");

      tab.find("#tab-plan").click();
      tab.awaitIdle();
      tab.find("#tab-rewritten").click();
      assertThat(tab.find("#rewritten")).containsText(markup);
      assertThat(tab.find("#answer").locator("script, img")).hasCount(0);
    }
  }

  @Test
  void namesAreCompletedAndTheirPrefixDeclared() {
    try (Tab tab = chromium.open(demo.url())) {
      tab.write("ASK { FILTER ");
      tab.page.keyboard().type("geof:metricB");
      assertThat(tab.find(".CodeMirror-hint")).hasCount(1);
      tab.page.keyboard().press("Enter");
      tab.page.keyboard().type("geo:within");
      assertThat(tab.find(".CodeMirror-hint")).hasText("geo:sfWithin");
      tab.page.keyboard().press("Enter");
      tab.page.keyboard().type(" geof:dis");
      assertThat(tab.find(".CodeMirror-hint-active small")).isVisible();
      tab.screenshot("completion");

      assertThat(tab.query())
          .isEqualTo(
              """
              PREFIX geo: <http://www.opengis.net/ont/geosparql#>
              PREFIX geof: <http://www.opengis.net/def/function/geosparql/>
              ASK { FILTER geof:metricBuffer(geo:sfWithin geof:dis""");
    }
  }

  @Test
  void enterCompletesEvenIfNoFrameIsPaintedBetweenTheKeys() {
    try (Tab tab = chromium.open(demo.url())) {
      tab.write("ASK { ?a ");
      tab.page.keyboard().type("geo:");
      assertThat(tab.find(".CodeMirror-hint-active")).isVisible();
      tab.page.evaluate(
          """
          () => {
            document.execCommand('insertText', false, 'within');
            document.activeElement.dispatchEvent(
                new KeyboardEvent('keydown', {key: 'Enter', keyCode: 13}));
            document.execCommand('insertText', false, ' ');
          }""");
      tab.page.keyboard().type("?b");
      tab.page.keyboard().press("Enter");

      assertThat(tab.query()).contains("PREFIX geo:", "ASK { ?a geo:sfWithin ?b\n");
    }
  }

  @Test
  void aLinkCarriesTheQueryAndAHintsButtonAppliesItsFix() {
    String link;
    String query;
    try (Tab tab = chromium.open(demo.url())) {
      tab.find("select[name=rewrite]").selectOption("false");
      tab.press("Copy link");
      link = tab.page.url();
      query = tab.query();
    }
    try (Tab tab = chromium.open(URI.create(link))) {
      assertThat(tab.query()).isEqualTo(query);
      assertThat(tab.find("#status")).containsText("0 rows");
      tab.press("Run with rewrite=true");
      assertThat(tab.find("#table")).containsText("Hungary");
    }
  }

  @Test
  void tenThousandPointsAreAllDrawnAndPaged() {
    String steps =
        IntStream.range(0, 100).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    try (Tab tab = chromium.open(demo.url())) {
      tab.run(
          PREFIXES
              + """
              SELECT * { VALUES ?x { %1$s } VALUES ?y { %1$s }
                BIND(STRDT(CONCAT('POINT(', STR(?x / 4), ' ', STR(40 + ?y / 6), ')'), geo:wktLiteral) AS ?p)
              } ORDER BY ?x ?y"""
                  .formatted(steps));
      assertThat(tab.find("#legend")).hasText("?p: 10,000 shapes");
      tab.press("Next");
      tab.find("button.geometry").first().press("Enter");
      tab.screenshot("points");

      assertThat(tab.find(".pager")).containsText("101–200 of 10,000");
      assertThat(tab.find(".popup dd")).hasText(new String[] {"1", "0"});
    }
  }

  @Test
  void aGraphIsShownAsTriplesAndABadLiteralIsCounted() {
    try (Tab tab = chromium.open(demo.url())) {
      tab.run(
          PREFIXES
              + """
              CONSTRUCT { [] rdfs:label 'a "b"\\tü'@de ; geo:asWKT 'POINT(5 50)'^^geo:wktLiteral, ?bad }
              { BIND(STRDT('POINT(', geo:wktLiteral) AS ?bad) }""");

      assertThat(tab.find("#status")).containsText("3 triples");
      assertThat(tab.find("#table")).containsText("a \"b\" ü @de");
      assertThat(tab.find("#legend")).containsText("?object: 1 shape");
      assertThat(tab.find("#legend")).containsText("1 literal not drawn");
    }
  }

  @Test
  void itWorksOnANarrowScreenByKeyboardAndWithoutTheFinalSlash() {
    URI address = demo.url().resolve("/maps/geo");
    try (Tab tab = chromium.open(address, 380, 720)) {
      tab.assertPainted("overlay");
      tab.screenshot("narrow");
      assertThat(tab.page.evaluate("document.documentElement.scrollWidth")).isEqualTo(380);

      tab.find(".CodeMirror").click();
      tab.page.keyboard().press("Tab");
      assertThat(tab.find("#run")).isFocused();
      tab.find("#tab-table").press("End");
      assertThat(tab.find("#plan tbody tr").first()).isVisible();

      tab.page.setViewportSize(1440, 860);
      tab.page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
      tab.screenshot("dark-plan");
    }
  }

  @Test
  void aSlowQueryShowsProgressAndCanBeCancelled() {
    try (MockStore store = new MockStore();
        Proxy proxy = store.startProxy();
        Tab tab = chromium.open(proxy.url())) {
      store.answer(MockStore.endlessPoints());
      assertThat(tab.find("#table")).containsText("Run a query");

      tab.press("Run");
      assertThat(tab.find("#status")).containsText("Running: ");
      Eventually.holds(() -> assertThat(store.openAnswers()).isEqualTo(1));
      tab.press("Cancel");

      assertThat(tab.find("#table")).hasText("Cancelled.");
      Eventually.holds(() -> assertThat(store.openAnswers()).isZero());
    }
  }
}
