package org.graceful.tickets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.review.ChangeRecord;
import org.graceful.engine.review.ReviewFigures;
import org.graceful.text.file.Signature;
import org.graceful.text.spelling.ControlCharacters;
import org.graceful.tickets.content.TicketOutline;
import org.graceful.tickets.document.TicketDocument;
import org.graceful.tickets.format.JiraIssue;
import org.graceful.tickets.format.Markup;
import org.graceful.tickets.format.ServiceNowChange;
import org.graceful.tickets.format.SignaturePlace;
import org.graceful.tickets.runbook.CustomerImpact;
import org.graceful.tickets.runbook.Risk;
import org.graceful.tickets.runbook.Runbook;
import org.jspecify.annotations.Nullable;

/**
 * The ticket for a change's written order. It holds no date of its own and nothing about the
 * machine, so the same plan gives the same bytes.
 */
public final class Ticket {
  private final ChangeRecord changeRecord;
  private final List<Risk> risks;
  private final List<CustomerImpact> impacts;
  private final TicketDocument document;
  private final List<String> warnings;
  private final ReviewFigures figures;

  private Ticket(Runbook runbook) {
    changeRecord = runbook.changeRecord();
    risks = Risk.applying(runbook);
    impacts = CustomerImpact.of(runbook);
    document = TicketOutline.of(runbook, risks);
    warnings = runbook.warnings();
    figures = runbook.figures();
  }

  /**
   * Simulates the naive order, failures and the back-out from every step, and writes the commands.
   */
  public static Ticket of(ChangeRecord changeRecord, Progress progress) {
    return new Ticket(Runbook.of(changeRecord, progress));
  }

  /** What to show whoever is about to approve the change. */
  public ReviewSummary reviewSummary() {
    return new ReviewSummary(
        figures,
        risks.stream().map(Risk::rule).toList(),
        document.warnings(),
        Markup.PLAIN.render(document.commands()));
  }

  /**
   * A ticket as the text of a file.
   *
   * @param warnings what whoever asked for it should be told, each on one line
   */
  public record Rendering(String text, List<String> warnings) {}

  /** The ticket in that format. Only Jira's uses the key of a project. */
  public Rendering render(TicketFormat format, @Nullable String jiraProject) {
    return switch (format) {
      case MARKDOWN -> rendering(Markup.MARKDOWN.render(document), List.of());
      case HTML -> rendering(Markup.HTML.render(document), List.of());
      case SERVICENOW ->
          rendering(
              ServiceNowChange.json(document, changeRecord, risks.get(0), impacts),
              ServiceNowChange.shortenings(document));
      case JIRA -> jira(jiraProject);
    };
  }

  /** The same with a signature, by which a {@link TicketFile} tells that it is unedited. */
  public Rendering signed(TicketFormat format, @Nullable String jiraProject) {
    Rendering plain = render(format, jiraProject);
    BinaryOperator<String> place =
        switch (format) {
          case MARKDOWN -> SignaturePlace::inMarkdown;
          case HTML -> SignaturePlace::inHtml;
          case SERVICENOW -> SignaturePlace::inServiceNow;
          case JIRA -> SignaturePlace::inJira;
        };
    return new Rendering(
        Signature.sign(TicketFile.COMMAND, sentence -> place.apply(plain.text(), sentence)),
        plain.warnings());
  }

  private Rendering jira(@Nullable String project) {
    JiraIssue issue = JiraIssue.of(document);
    List<String> more = new ArrayList<>(issue.omission().stream().toList());
    if (project == null || project.isBlank()) {
      more.add("Jira will refuse this issue, because it names no project. Give the project's key.");
    }
    return rendering(issue.json(project), more);
  }

  private Rendering rendering(String text, List<String> more) {
    return new Rendering(
        text,
        Stream.concat(warnings.stream(), more.stream()).map(ControlCharacters::escape).toList());
  }
}
