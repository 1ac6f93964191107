/**
 * What depends on the clock: the window, and the time out of service while work goes on side by
 * side. Neither follows from the jobs in effect alone, so the other schedulers leave both out.
 */
@NullMarked
package org.graceful.engine.search.timed;

import org.jspecify.annotations.NullMarked;
