/** Surveys the geometries in a store with plain queries. Start at {@link Survey}. */
@NullMarked
package org.geosparqlproxy.app.cli.survey;

import org.jspecify.annotations.NullMarked;
