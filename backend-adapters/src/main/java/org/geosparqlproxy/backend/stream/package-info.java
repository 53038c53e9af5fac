/** What both backends need to stream an answer. Not meant for other modules. */
@NullMarked
package org.geosparqlproxy.backend.stream;

import org.jspecify.annotations.NullMarked;
