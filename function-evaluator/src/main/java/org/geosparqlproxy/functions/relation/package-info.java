/**
 * The 24 topological relations and DE-9IM patterns. Start at {@link
 * org.geosparqlproxy.functions.relation.Relation}. Safe to share.
 */
@NullMarked
package org.geosparqlproxy.functions.relation;

import org.jspecify.annotations.NullMarked;
