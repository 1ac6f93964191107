/** The way back to the initial network from every step of an order. */
@NullMarked
package org.graceful.engine.backout;

import org.jspecify.annotations.NullMarked;
