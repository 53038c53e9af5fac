package org.geosparqlproxy.executor.index;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Var;
import org.geosparqlproxy.backend.Call;
import org.jspecify.annotations.Nullable;

/**
 * What to load a layer from.
 *
 * @param identity equal for two requests exactly if their queries are, datasets included
 * @param geometry the column to index, if any
 * @param onRows is told of the rows that arrive, if this request is the one that loads the layer
 */
public record LayerRequest(
    Object identity,
    Supplier<Query> query,
    List<Var> columns,
    @Nullable Var geometry,
    Call call,
    IntConsumer onRows) {}
