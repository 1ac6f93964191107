package org.graceful.ui.tickets;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.review.StatedDoubt;
import org.graceful.engine.routing.Loads;
import org.graceful.plans.approval.Approvals;
import org.graceful.plans.approval.ReviewedOutcome;
import org.graceful.plans.history.MeaningChange;
import org.graceful.plans.history.SinceApproval;
import org.graceful.text.spelling.ControlCharacters;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Units;
import org.graceful.tickets.ReviewSummary;
import org.graceful.ui.Ids;
import org.jspecify.annotations.Nullable;

/** Shows what a reviewer signs for, and asks for the reviewer's name. */
@SuppressWarnings("NullAway.Init")
final class ReviewDialog extends Dialog {
  private static final String LAST_REVIEWER = "reviewer";

  private final ChangeHandler.Subject subject;
  private final ReviewSummary facts;
  private final SinceApproval history;
  private final IEclipsePreferences remembered = InstanceScope.INSTANCE.getNode(Ids.PLUGIN);
  private Text reviewer;
  private Label objection;
  private @Nullable String name;

  ReviewDialog(ChangeHandler.Subject subject, ReviewSummary facts, SinceApproval history) {
    super(subject.shell());
    this.subject = subject;
    this.facts = facts;
    this.history = history;
  }

  /** Shows the dialog; the reviewer's name, unless it is cancelled. */
  Optional<String> ask() {
    open();
    return Optional.ofNullable(name);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Review " + subject.name());
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    CTabFolder tabs = new CTabFolder(area, SWT.BORDER | SWT.FLAT);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(convertWidthInCharsToPixels(110), convertHeightInCharsToPixels(24))
        .applyTo(tabs);
    addTab(tabs, "&Summary", summary(tabs));
    if (!history.changes().isEmpty()) {
      addTab(tabs, "Since the &Last Approval (" + history.changes().size() + ")", changes(tabs));
    }
    StyledText commands = text(tabs, SWT.H_SCROLL);
    commands.setFont(JFaceResources.getTextFont());
    commands.setText(facts.commands());
    addTab(tabs, "Co&mmands", commands);
    tabs.setSelection(0);

    Composite row = new Composite(area, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(row);
    new Label(row, SWT.NONE).setText("&Reviewed by:");
    reviewer = new Text(row, SWT.BORDER);
    GridDataFactory.swtDefaults()
        .hint(convertWidthInCharsToPixels(32), SWT.DEFAULT)
        .applyTo(reviewer);
    objection = new Label(row, SWT.NONE);
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(objection);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    // Not the default: the dialog opens after a pause, and a stray Enter must not sign for
    // anything.
    createButton(parent, IDialogConstants.OK_ID, "&" + ApproveHandler.TITLE, false);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    reviewer.addModifyListener(
        event -> {
          Optional<String> problem = Approvals.objectionTo(reviewer.getText());
          objection.setText(problem.map(Prose::capitalised).orElse(""));
          getButton(IDialogConstants.OK_ID).setEnabled(problem.isEmpty());
        });
    reviewer.setText(remembered.get(LAST_REVIEWER, System.getProperty("user.name", "")));
    reviewer.selectAll();
    reviewer.setFocus();
  }

  @Override
  protected void okPressed() {
    name = reviewer.getText().strip();
    remembered.put(LAST_REVIEWER, name);
    super.okPressed();
  }

  private Control summary(Composite parent) {
    Assessment order = subject.change().assessment().orElseThrow();
    StyledText text = text(parent, SWT.WRAP);
    String title = subject.change().details().title();
    section(
        text,
        subject.name() + (title == null ? "" : ": " + title),
        List.of(
            Units.count(order.steps().size(), "step")
                + " on network "
                + order.change().network().name()
                + "."));
    section(
        text,
        "Peak " + Units.percent(order.peakMlu()),
        Stream.concat(Stream.of(peak(order)), subject.review().overload().stream()).toList());
    subject
        .review()
        .pastWindow(Instant.now())
        .ifPresent(past -> section(text, "Window in the past", List.of(past)));
    List<String> earlier = subject.change().start().earlierNames();
    if (!earlier.isEmpty()) {
      section(
          text,
          "Earlier changes",
          List.of("It starts from the network as it is after " + Prose.allOf(earlier) + "."));
    }
    List<String> doubts = subject.review().doubts().stream().map(StatedDoubt::message).toList();
    if (!doubts.isEmpty()) {
      section(text, Units.count(doubts.size(), "accepted doubt"), doubts);
    }
    section(
        text,
        "Risk " + facts.figures().rating().name().toLowerCase(Locale.ROOT),
        facts.riskReasons().stream().map(Prose::capitalised).toList());
    section(
        text,
        facts.warnings().isEmpty()
            ? "No warnings"
            : Units.count(facts.warnings().size(), "warning"),
        facts.warnings());
    section(
        text,
        "The approval records",
        List.of(Prose.capitalised(ReviewedOutcome.spell(facts.figures())) + "."));
    List<String> reasons =
        subject.review().approvals().stale().stream()
            .flatMap(stale -> subject.review().approvals().whyStale(stale).stream())
            .map(reason -> Prose.capitalised(reason) + ".")
            .distinct()
            .toList();
    Stream<String> differences =
        history.changes().isEmpty()
            ? Stream.empty()
            : Stream.of(
                "Different now: "
                    + Prose.allOf(
                        history.changes().stream().map(MeaningChange::subject).distinct().toList(),
                        5)
                    + ". The next tab has the details.");
    section(
        text,
        "Since the last approval",
        Stream.of(reasons.stream(), Stream.of(history.summary()), differences)
            .flatMap(lines -> lines)
            .toList());
    return text;
  }

  private static String peak(Assessment order) {
    String before = "The MLU is " + Units.percent(order.initial().mlu()) + " before the change";
    return order.steps().stream()
        .max(Comparator.comparingDouble(StepReport::peakMlu))
        .map(
            step ->
                "In step %s (%s)%s. %s and %s after it."
                    .formatted(
                        step.number(),
                        step.operation().label(),
                        step.states()
                            .max(Comparator.comparingDouble(Loads::mlu))
                            .flatMap(Loads::hottest)
                            .map(channel -> ", on " + channel.label())
                            .orElse(""),
                        before,
                        Units.percent(order.steps().get(order.steps().size() - 1).mlu())))
        .orElse(before + ".");
  }

  private static void section(StyledText text, String heading, List<String> lines) {
    int start = text.getCharCount();
    String shown = ControlCharacters.escape(heading);
    text.append(shown + "\n");
    text.setStyleRange(new StyleRange(start, shown.length(), null, null, SWT.BOLD));
    lines.forEach(
        line ->
            text.append(
                (lines.size() > 1 ? "\u2022 " : "") + ControlCharacters.escape(line) + "\n"));
    text.append("\n");
  }

  private Control changes(Composite parent) {
    Table table = new Table(parent, SWT.FULL_SELECTION | SWT.H_SCROLL | SWT.V_SCROLL);
    table.setHeaderVisible(true);
    List.of("What", "As approved", "Now")
        .forEach(title -> new TableColumn(table, SWT.LEFT).setText(title));
    for (MeaningChange change : history.changes()) {
      new TableItem(table, SWT.NONE)
          .setText(new String[] {change.subject(), orDash(change.was()), orDash(change.now())});
    }
    for (TableColumn column : table.getColumns()) {
      column.pack();
      column.setWidth(
          Math.max(
              column.getWidth() + convertWidthInCharsToPixels(2), convertWidthInCharsToPixels(30)));
    }
    return table;
  }

  private static String orDash(String value) {
    return value.isEmpty() ? "\u2013" : value;
  }

  private static StyledText text(Composite parent, int style) {
    StyledText text = new StyledText(parent, SWT.READ_ONLY | SWT.MULTI | SWT.V_SCROLL | style);
    text.setMargins(10, 8, 10, 8);
    text.setAlwaysShowScrollBars(false);
    return text;
  }

  private static void addTab(CTabFolder tabs, String title, Control content) {
    CTabItem item = new CTabItem(tabs, SWT.NONE);
    item.setText(title);
    item.setControl(content);
  }
}
