/** How routers choose their next hops, and which shortcuts that leaves room for. */
@NullMarked
package org.graceful.engine.routing.routes;

import org.jspecify.annotations.NullMarked;
