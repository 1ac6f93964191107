/** The identifiers and icons of the plug-in. */
@NullMarked
package org.graceful.ui;

import org.jspecify.annotations.NullMarked;
