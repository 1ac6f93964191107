/** Where each change of a repository stands. */
@NullMarked
package org.graceful.plans.status;

import org.jspecify.annotations.NullMarked;
