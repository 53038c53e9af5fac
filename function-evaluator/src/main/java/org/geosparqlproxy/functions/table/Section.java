package org.geosparqlproxy.functions.table;

import java.util.List;

/**
 * Rows of the table that belong together.
 *
 * @param title the heading in the manual
 * @param definitions in the manual's order
 */
public record Section(String title, List<Definition> definitions) {
  /** Every function but the aggregates. */
  public static final List<Section> FUNCTIONS =
      List.of(
          new Section("Relations", RelationRows.ALL),
          new Section("Measures", MeasureRows.ALL),
          new Section("Constructions", ConstructionRows.ALL),
          new Section("Properties", PropertyRows.ALL),
          new Section("Coordinates", CoordinateRows.ALL),
          new Section("Parts", PartRows.ALL),
          new Section("Conversions", ConversionRows.ALL),
          new Section("Solids", SolidRows.ALL));

  /** The aggregates. */
  public static final Section AGGREGATES = new Section("Aggregates", AggregateRows.ALL);
}
