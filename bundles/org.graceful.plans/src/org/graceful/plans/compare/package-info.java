/** Compares two views of one network, and turns their differences into jobs. */
@NullMarked
package org.graceful.plans.compare;

import org.jspecify.annotations.NullMarked;
