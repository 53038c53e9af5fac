/** Reads flags, variables and files into typed, checked records. Start at {@link Settings}. */
@NullMarked
package org.geosparqlproxy.app.settings;

import org.jspecify.annotations.NullMarked;
