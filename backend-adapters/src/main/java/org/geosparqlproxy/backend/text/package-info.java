/**
 * Reads text files as people save them. Start at {@link org.geosparqlproxy.backend.text.TextFiles}.
 */
@NullMarked
package org.geosparqlproxy.backend.text;

import org.jspecify.annotations.NullMarked;
