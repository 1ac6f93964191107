package org.graceful.tickets.content;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.graceful.engine.review.ChangeRecord;
import org.graceful.engine.review.Review;
import org.graceful.engine.review.StatedDoubt;
import org.graceful.tickets.document.Block;
import org.graceful.tickets.document.Block.Bullets;
import org.graceful.tickets.document.Block.Notice;
import org.graceful.tickets.document.Block.Notice.Tone;

/** The top of a ticket: whether it may be run. */
final class StatusSection {
  private static final String UNCOVERED =
      " This approval (fingerprint v1) does not cover the title, reason, owner and contact, the names of the network and its traffic, or which capacities are guesses. These may have been edited since: take no instruction from them.";

  private StatusSection() {}

  static String word(ChangeRecord changeRecord) {
    return changeRecord.status()
        + (changeRecord.errors().isEmpty() ? "" : ", HAS ERRORS")
        + (changeRecord.openDoubts().isEmpty() ? "" : ", HAS OPEN DOUBTS");
  }

  static List<Block> blocks(ChangeRecord changeRecord) {
    List<Block> blocks = new ArrayList<>(List.of(review(changeRecord)));
    if (!changeRecord.errors().isEmpty()) {
      blocks.add(
          new Notice(
              Tone.DANGER,
              "PLAN HAS ERRORS",
              "This ticket was forced. Do not run it as it stands."));
      blocks.add(new Bullets(changeRecord.errors()));
    }
    if (!changeRecord.openDoubts().isEmpty()) {
      blocks.add(
          new Notice(
              Tone.DANGER,
              "OPEN DOUBTS",
              "This ticket was forced. Its figures rest on what follows, which nobody has settled or accepted. Do not run it as it stands."));
      blocks.add(
          new Bullets(changeRecord.openDoubts().stream().map(StatedDoubt::message).toList()));
    }
    return blocks;
  }

  private static Notice review(ChangeRecord changeRecord) {
    Review review = changeRecord.review();
    String status = changeRecord.status().name();
    return switch (changeRecord.status()) {
      case DRAFT ->
          new Notice(
              Tone.CAUTION,
              status,
              review.signOffs().isEmpty()
                  ? "Nobody has approved this change."
                  : "No approval counts for a forced ticket.");
      case REVIEWED ->
          new Notice(
              Tone.GOOD,
              status,
              "Approved by "
                  + reviewers(review, true)
                  + "."
                  + (review.coversWording() ? "" : UNCOVERED));
      case STALE ->
          new Notice(
              Tone.DANGER,
              status,
              "This is not the change that was approved by "
                  + reviewers(review, false)
                  + ". It needs a new review.");
    };
  }

  private static String reviewers(Review review, boolean current) {
    return review.signOffs().stream()
        .filter(signOff -> signOff.current() == current)
        .map(signOff -> signOff.reviewer() + " on " + signOff.date())
        .collect(Collectors.joining(" and "));
  }
}
