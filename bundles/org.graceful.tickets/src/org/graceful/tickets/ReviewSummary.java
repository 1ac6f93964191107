package org.graceful.tickets;

import java.util.List;
import org.graceful.engine.review.ReviewFigures;

/**
 * What a reviewer should see of a ticket before approving the change. All of it is plain text.
 *
 * @param riskReasons every rule of the rating that applies, the gravest first
 * @param warnings all that the ticket warns of
 * @param commands the steps, with what is entered on each router
 */
public record ReviewSummary(
    ReviewFigures figures, List<String> riskReasons, List<String> warnings, String commands) {}
