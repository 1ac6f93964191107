/** Doubts: what the figures of a change rest on and is not known, and whether it accepts that. */
@NullMarked
package org.graceful.plans.doubts;

import org.jspecify.annotations.NullMarked;
