/**
 * The search for the best order of a checked change, as the command line and the editors run it.
 */
@NullMarked
package org.graceful.plans.search;

import org.jspecify.annotations.NullMarked;
