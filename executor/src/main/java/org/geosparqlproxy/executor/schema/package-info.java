/** Reads the store's RDFS schema and keeps it for a while. Start at {@link SchemaCache}. */
@NullMarked
package org.geosparqlproxy.executor.schema;

import org.jspecify.annotations.NullMarked;
