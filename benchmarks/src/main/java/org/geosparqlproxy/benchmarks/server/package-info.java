/** The systems under test, each in a process of its own on loopback. */
@NullMarked
package org.geosparqlproxy.benchmarks.server;

import org.jspecify.annotations.NullMarked;
