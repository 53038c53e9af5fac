package org.geosparqlproxy.it.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.geosparqlproxy.it.support.Reply;
import org.geosparqlproxy.it.support.SparqlClient;

/**
 * Some data, a query, and the right answer or refusal.
 *
 * @param file the name of the case's file, with no extension
 * @param data triples or quads, as they stand in INSERT DATA
 * @param update an update to send between a first run of the query and the one checked, or empty
 * @param rows the answer, as {@link Reply#rows} gives it
 * @param tolerance the relative error allowed in numbers
 * @param status the expected status; with any but 200, the body must hold the message
 */
public record Case(
    String file,
    String name,
    String why,
    String data,
    String update,
    String query,
    Map<String, String> params,
    List<List<String>> rows,
    double tolerance,
    int status,
    String message) {

  private static final Pattern ORDERED = Pattern.compile("ORDER BY[^}]*$");
  private static final Comparator<List<String>> BY_CELLS =
      Comparator.comparing(row -> row.toArray(String[]::new), Arrays::compare);

  /** Replaces all the store's data by an update through the client, then {@link #check}s. */
  public void run(SparqlClient client) {
    client.replaceData(data);
    check(client);
  }

  /** Asserts the answer of an endpoint that already holds the case's data. */
  public void check(SparqlClient client) {
    SparqlClient asker = client.accept("application/sparql-results+json");
    for (Map.Entry<String, String> param : params.entrySet()) {
      asker = asker.param(param.getKey(), param.getValue());
    }
    if (!update.isEmpty()) {
      asker.query(query).successful(); // fills any cache that the update must then empty
      client.update(update).successful();
    }
    Reply reply = asker.query(query);
    assertThat(reply.status()).as("%s%n%s", why, reply.body()).isEqualTo(status);
    if (status != 200) {
      assertThat(reply.body()).as(why).containsIgnoringCase(message);
      return;
    }
    assertThat(inOrder(reply.rows()))
        .as(why)
        .usingElementComparator((got, wanted) -> same(got, wanted) ? 0 : 1)
        .containsExactlyElementsOf(inOrder(rows));
  }

  private List<List<String>> inOrder(List<List<String>> answer) {
    return ORDERED.matcher(query).find() ? answer : answer.stream().sorted(BY_CELLS).toList();
  }

  private boolean same(List<String> got, List<String> wanted) {
    return got.size() == wanted.size()
        && IntStream.range(0, got.size()).allMatch(i -> same(got.get(i), wanted.get(i)));
  }

  private boolean same(String got, String wanted) {
    if (got.equals(wanted)) {
      return true;
    }
    try {
      double number = Double.parseDouble(wanted);
      return Math.abs(Double.parseDouble(got) - number) <= tolerance * Math.abs(number);
    } catch (NumberFormatException e) {
      return false;
    }
  }
}
