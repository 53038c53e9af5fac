package org.geosparqlproxy.app.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URLEncoder;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.geosparqlproxy.app.problem.ProblemException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParametersTest {
  private static Parameters parse(String form) {
    Parameters parameters = new Parameters();
    parameters.addEncoded(form.getBytes(UTF_8), UTF_8);
    return parameters;
  }

  @Property(tries = 200, seed = "3")
  void decodesWhatTheJdkEncodes(@ForAll String value) {
    assertThat(parse("a=1&&q=" + URLEncoder.encode(value, UTF_8)).one("q")).contains(value);
  }

  @Test
  void takesWhatCurlSendsUnencoded() {
    assertThat(parse("flag&q=ASK { FILTER('ü' = ?x) }").one("q"))
        .contains("ASK { FILTER('ü' = ?x) }");
  }

  @ParameterizedTest
  @ValueSource(strings = {"q=100%", "q=%4&x=1", "q=%zz", "q=%FC", "q=%C3"})
  void refusesWhatItWouldHaveToGuess(String form) {
    assertThatThrownBy(() -> parse(form)).isInstanceOf(ProblemException.class);
  }
}
