/** What dialogs and wizards share: forms, and asking before a file is replaced. */
@NullMarked
package org.graceful.ui.dialogs;

import org.jspecify.annotations.NullMarked;
