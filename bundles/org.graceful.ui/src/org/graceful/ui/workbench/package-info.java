/** The editors of plans, the step that the user is looking at, and what views share. */
@NullMarked
package org.graceful.ui.workbench;

import org.jspecify.annotations.NullMarked;
