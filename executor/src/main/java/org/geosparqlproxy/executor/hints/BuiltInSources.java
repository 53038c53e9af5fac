package org.geosparqlproxy.executor.hints;

import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_NotExists;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.path.PathFactory;
import org.apache.jena.sparql.syntax.ElementFilter;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.apache.jena.sparql.syntax.ElementPathBlock;
import org.geosparqlproxy.rules.Geo;
import org.geosparqlproxy.rules.GeometrySource;

/** Recognises the data that a built-in geometry source would read. */
public final class BuiltInSources {
  /** The name of each built-in source. */
  public static final List<String> NAMES = List.of("wgs84", "schema", "wikidata", "locn");

  private BuiltInSources() {}

  /** The path from a resource to a value that the source reads: a literal, or a latitude. */
  public static Path pathOf(String name) {
    return GeometrySource.builtIn(name).ways().stream()
        .map(
            way ->
                way instanceof GeometrySource.ToLatLong pair
                    ? pair.latitude()
                    : ((GeometrySource.ToLiteral) way).path())
        .reduce(PathFactory::pathAlt)
        .orElseThrow();
  }

  /** A pattern for the resources that the source reads, and that have no standard geometry. */
  public static ElementGroup needing(String name, Var resource) {
    Path anyGeometry =
        Geo.DEFAULT_GEOMETRY_LINKS.stream()
            .map(PathFactory::pathLink)
            .reduce(PathFactory.pathLink(Geo.HAS_GEOMETRY), PathFactory::pathAlt);
    ElementGroup pattern = group(new TriplePath(resource, pathOf(name), Var.alloc("value")));
    pattern.addElement(
        new ElementFilter(
            new E_NotExists(group(new TriplePath(resource, anyGeometry, Var.alloc("geometry"))))));
    return pattern;
  }

  static ElementGroup group(TriplePath... patterns) {
    ElementPathBlock block = new ElementPathBlock();
    Stream.of(patterns).forEach(block::addTriplePath);
    ElementGroup group = new ElementGroup();
    group.addElement(block);
    return group;
  }
}
