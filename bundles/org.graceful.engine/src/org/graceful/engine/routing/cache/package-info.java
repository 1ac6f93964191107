/** The loads for any set of jobs in effect, from routings that have been met before. */
@NullMarked
package org.graceful.engine.routing.cache;

import org.jspecify.annotations.NullMarked;
