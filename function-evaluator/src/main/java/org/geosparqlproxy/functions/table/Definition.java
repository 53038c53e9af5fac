package org.geosparqlproxy.functions.table;

import java.util.List;
import java.util.function.Function;

/**
 * One row of the table.
 *
 * @param name the local name in the {@code geof:} namespace
 * @param parameters the required ones first
 * @param result the type of what the body returns
 * @param body takes one value per parameter, as its reader gave it; for an aggregate, the first is
 *     the list of the members
 * @param summary what it does, in Markdown
 * @param example a SPARQL expression; for an aggregate, a query
 * @param exampleResult what the example gives, as a SPARQL term; a number may be rounded
 */
public record Definition(
    String name,
    List<Parameter<?>> parameters,
    Type result,
    Function<Object[], Object> body,
    String summary,
    String example,
    String exampleResult) {}
