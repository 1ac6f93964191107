/** Makes networks of what configs, dumps and topology files tell of routers and adjacencies. */
@NullMarked
package org.graceful.importers.assembly;

import org.jspecify.annotations.NullMarked;
