/** Tells when two spellings name the same interface, on any platform. */
@NullMarked
package org.graceful.importers.naming;

import org.jspecify.annotations.NullMarked;
