package org.geosparqlproxy.backend.embedded;

import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apache.jena.atlas.web.AcceptList;
import org.apache.jena.atlas.web.MediaType;
import org.apache.jena.graph.Graph;
import org.apache.jena.query.Query;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.resultset.ResultsWriter;

/**
 * An answer that is ready to be written in the format that a client accepts.
 *
 * @param contentType the value for the header
 * @param writer writes the body, once
 */
record WrittenAnswer(String contentType, Consumer<OutputStream> writer) {
  private static final List<Lang> RESULT_FORMATS =
      List.of(
          ResultSetLang.RS_JSON, ResultSetLang.RS_XML, ResultSetLang.RS_CSV, ResultSetLang.RS_TSV);
  private static final List<Lang> GRAPH_FORMATS =
      List.of(Lang.TURTLE, Lang.NTRIPLES, Lang.JSONLD, Lang.RDFXML);

  /** Runs the query up to its first row, so that an early failure comes before any status. */
  static WrittenAnswer of(QueryExec execution, String accept) {
    Query query = execution.getQuery();
    if (query.isSelectType()) {
      Lang format = choose(accept, RESULT_FORMATS);
      RowSet rows = execution.select();
      boolean unused = rows.hasNext();
      return in(format, out -> ResultsWriter.create().lang(format).write(out, rows));
    }
    if (query.isAskType()) {
      Lang format = choose(accept, RESULT_FORMATS);
      boolean truth = execution.ask();
      return in(format, out -> ResultsWriter.create().lang(format).write(out, truth));
    }
    Lang format = choose(accept, GRAPH_FORMATS);
    Graph graph = query.isConstructType() ? execution.construct() : execution.describe();
    return in(format, out -> RDFDataMgr.write(out, graph, format));
  }

  private static WrittenAnswer in(Lang format, Consumer<OutputStream> writer) {
    String type = format.getHeaderString();
    return new WrittenAnswer(type.startsWith("text/") ? type + "; charset=utf-8" : type, writer);
  }

  private static Lang choose(String accept, List<Lang> formats) {
    String[] offered = formats.stream().map(Lang::getHeaderString).toArray(String[]::new);
    MediaType best = AcceptList.match(new AcceptList(accept), AcceptList.create(offered));
    int index = best == null ? 0 : Arrays.asList(offered).indexOf(best.getContentTypeStr());
    return formats.get(Math.max(index, 0));
  }
}
