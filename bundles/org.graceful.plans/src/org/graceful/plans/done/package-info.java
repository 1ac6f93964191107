/** Marking a change done: its record, its ticket, and the network that it leaves. */
@NullMarked
package org.graceful.plans.done;

import org.jspecify.annotations.NullMarked;
