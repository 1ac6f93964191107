/** The loads under each single failure, without routing each from scratch. */
@NullMarked
package org.graceful.engine.routing.failures;

import org.jspecify.annotations.NullMarked;
