/**
 * What a state of the network carries. Its packages build on each other in this order: {@code
 * graph}, {@code routes} to choose next hops, {@code flow} to spread traffic over them, and then
 * {@code cache} for the solvers and {@code failures}.
 */
@NullMarked
package org.graceful.engine.routing;

import org.jspecify.annotations.NullMarked;
