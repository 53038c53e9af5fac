/** The table of error codes, and how any failure becomes an RFC 9457 problem. */
@NullMarked
package org.geosparqlproxy.app.problem;

import org.jspecify.annotations.NullMarked;
