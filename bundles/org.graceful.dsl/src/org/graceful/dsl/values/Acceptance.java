package org.graceful.dsl.values;

import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.source.Location;

/** A change's statement that it goes ahead despite the doubts of one code. */
public record Acceptance(Code code, String reason, Location location) {}
