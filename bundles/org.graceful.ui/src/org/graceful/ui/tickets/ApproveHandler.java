package org.graceful.ui.tickets;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.eclipse.ui.texteditor.ITextEditor;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.Progress;
import org.graceful.engine.review.ReviewFigures;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.history.SinceApproval;
import org.graceful.tickets.ReviewSummary;
import org.graceful.tickets.Ticket;
import org.graceful.ui.workbench.PlanEditor;

/**
 * Opens the review of a change and, if the reviewer agrees, writes the approval into the plan and
 * saves it.
 */
public final class ApproveHandler extends ChangeHandler {
  static final String TITLE = "Approve";

  public ApproveHandler() {
    super(TITLE);
  }

  @Override
  Runnable prepare(PlanEditor editor, CheckedFile file, String name, Progress progress) {
    return withSubject(editor, file, name, this::act, progress);
  }

  private void act(Subject subject) {
    Optional<String> obstacle = subject.review().obstacleToApproval();
    if (obstacle.isPresent()) {
      refuse(
          subject.shell(),
          subject.name()
              + " "
              + obstacle.get()
              + " and cannot be approved."
              + list(subject.review().obstacles()));
      return;
    }
    inBackground(
        subject.shell(),
        progress -> {
          ReviewSummary facts =
              Ticket.of(subject.review().changeRecord().orElseThrow(), progress).reviewSummary();
          SinceApproval history = SinceApproval.of(subject.file(), subject.name(), progress);
          return () ->
              new ReviewDialog(subject, facts, history)
                  .ask()
                  .ifPresent(reviewer -> record(subject, reviewer, facts.figures()));
        });
  }

  private void record(Subject subject, String reviewer, ReviewFigures figures) {
    if (!subject.isCurrent()) {
      refuse(
          subject.shell(),
          "The plan has changed meanwhile. Look at it again, and then approve it.");
      return;
    }
    List<TextEdit> edits =
        subject.review().approve(reviewer, LocalDate.now(ZoneOffset.UTC), figures);
    ITextEditor editor = subject.editor().editor();
    if (edits.isEmpty()) {
      editor
          .getEditorSite()
          .getActionBars()
          .getStatusLineManager()
          .setMessage(reviewer + " has approved this already.");
      return;
    }
    subject.editor().apply(edits);
    editor.selectAndReveal(edits.get(0).offset(), 0);
    editor.getSite().getPage().saveEditor(editor, false);
  }
}
