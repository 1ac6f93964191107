/** The builder, and the content type of plans. */
@NullMarked
package org.graceful.ui.builder;

import org.jspecify.annotations.NullMarked;
