/**
 * Discrete global grid systems: AusPIX and H3. A {@link org.geosparqlproxy.functions.dggs.CellSet}
 * is the value of a DGGS literal. Immutable and safe to share.
 */
@NullMarked
package org.geosparqlproxy.functions.dggs;

import org.jspecify.annotations.NullMarked;
