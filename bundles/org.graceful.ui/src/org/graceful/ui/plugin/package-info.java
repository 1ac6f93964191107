/** The activator, which creates and hands out what the builder, the editors and the views share. */
@NullMarked
package org.graceful.ui.plugin;

import org.jspecify.annotations.NullMarked;
