package org.graceful.cli.ticket;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.graceful.cli.console.CommandException;
import org.graceful.cli.console.ExitStatus;
import org.graceful.cli.console.Subcommand;
import org.graceful.dsl.source.TextEdit;
import org.graceful.plans.approval.Approvals;
import org.graceful.plans.approval.ChangeReview;
import org.graceful.plans.approval.ReviewedOutcome;
import org.graceful.text.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Records a review in a plan. */
@Command(
    name = "approve",
    description = "Record in the plan that a change has been reviewed as it stands.",
    footer = {
      "  graceful approve changes/CHG0012345.gnl --by noc-reviewer",
      "  graceful approve changes.gnl --change CHG0012345 --by \"$(git config user.name)\""
    })
public final class ApproveCommand extends Subcommand {

  @Mixin private final ChosenChange chosen = new ChosenChange();

  @SuppressWarnings("NullAway.Init")
  @Option(names = "--by", required = true, paramLabel = "NAME", description = "The reviewer.")
  private String reviewer;

  @Override
  public Integer call() throws CommandException, InputException {
    Optional<String> objection = Approvals.objectionTo(reviewer);
    if (objection.isPresent()) {
      throw CommandException.badCall(objection.get());
    }
    ChosenChange.Opened change = chosen.open(chosen.file(console), console, found -> true);
    ChangeReview review = change.review();
    Optional<String> obstacle = review.obstacleToApproval();
    if (obstacle.isPresent()) {
      throw CommandException.planErrors(
          "change " + change.name() + " " + obstacle.get() + " and cannot be approved");
    }
    List<TextEdit> edits = review.approve(reviewer, LocalDate.now(ZoneOffset.UTC));
    change.file().rewrite(edits);
    console
        .out()
        .line(
            "%s %s approved by %s (%s)."
                .formatted(
                    change.name(),
                    edits.isEmpty() ? "was already" : "is now",
                    reviewer.strip(),
                    review.approvals().newFingerprint()));
    console
        .out()
        .line(
            "The approval is for these figures: " + ReviewedOutcome.spell(review.figures()) + ".");
    review.pastWindow(Instant.now()).ifPresent(past -> console.warning(change.file().name(), past));
    review
        .doubts()
        .forEach(doubt -> console.out().line("The approval covers this doubt: " + doubt.message()));
    review.overload().ifPresent(overload -> console.out().line(overload));
    if (!edits.isEmpty()) {
      review
          .approvals()
          .stale()
          .forEach(
              stale ->
                  console
                      .out()
                      .line(
                          "Removed the stale approval by %s of %s."
                              .formatted(stale.reviewer(), stale.date())));
    }
    return ExitStatus.OK;
  }
}
