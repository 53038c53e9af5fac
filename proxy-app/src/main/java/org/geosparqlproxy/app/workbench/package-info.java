/**
 * Serves the workbench. Its browser code is in the resource folder {@code workbench}, and queries
 * through the same routes as any other client. Start at {@link WorkbenchRoutes}.
 */
@NullMarked
package org.geosparqlproxy.app.workbench;

import org.jspecify.annotations.NullMarked;
