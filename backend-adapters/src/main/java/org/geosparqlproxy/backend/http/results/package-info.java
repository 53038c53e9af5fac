/**
 * Decodes result formats from bytes as they arrive, without blocking, and accepts only a document
 * that is whole. Not meant for other modules.
 */
@NullMarked
package org.geosparqlproxy.backend.http.results;

import org.jspecify.annotations.NullMarked;
