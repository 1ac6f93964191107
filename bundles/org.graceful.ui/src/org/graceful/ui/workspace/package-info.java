/** Plans as files of the workspace: their paths, open documents and projects. */
@NullMarked
package org.graceful.ui.workspace;

import org.jspecify.annotations.NullMarked;
