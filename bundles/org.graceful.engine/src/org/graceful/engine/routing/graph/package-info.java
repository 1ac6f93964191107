/** A network as arrays of arcs, and shortest paths in them. */
@NullMarked
package org.graceful.engine.routing.graph;

import org.jspecify.annotations.NullMarked;
