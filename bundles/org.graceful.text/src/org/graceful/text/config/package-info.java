/** The words of routers' configs that a plan may hold, so that a restore can give them back. */
@NullMarked
package org.graceful.text.config;

import org.jspecify.annotations.NullMarked;
