/** Spreads traffic over the next hops, with per-hop ECMP, and prices the loads. */
@NullMarked
package org.graceful.engine.routing.flow;

import org.jspecify.annotations.NullMarked;
