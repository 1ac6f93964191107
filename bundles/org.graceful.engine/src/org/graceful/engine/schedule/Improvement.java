package org.graceful.engine.schedule;

import java.util.List;
import org.graceful.engine.change.Operation;

/** The best order so far, reported while the search goes on. */
public record Improvement(List<Operation> order, double cost) {}
