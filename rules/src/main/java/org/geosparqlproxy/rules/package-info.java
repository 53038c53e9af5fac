/** The standard as data. Start at {@link TopologyRules} and {@link GeometrySource}. */
@NullMarked
package org.geosparqlproxy.rules;

import org.jspecify.annotations.NullMarked;
