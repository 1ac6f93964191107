/** The pending changes of a network in their sequence, and the network that each starts from. */
@NullMarked
package org.graceful.plans.timeline;

import org.jspecify.annotations.NullMarked;
