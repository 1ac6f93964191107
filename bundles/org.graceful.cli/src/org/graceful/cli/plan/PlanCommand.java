package org.graceful.cli.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import org.graceful.cli.console.CommandException;
import org.graceful.cli.console.ExitStatus;
import org.graceful.cli.console.ProgressBar;
import org.graceful.cli.console.Subcommand;
import org.graceful.cli.input.ChangeChoice;
import org.graceful.cli.input.Diagnostics;
import org.graceful.cli.input.PlanFile;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.assess.Finding;
import org.graceful.engine.assess.Severity;
import org.graceful.engine.schedule.SearchOptions;
import org.graceful.engine.temporary.ReliefPlanner;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.Depth;
import org.graceful.plans.search.PlannedChange;
import org.graceful.text.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Finds the best order of each change in a file. */
@Command(
    name = "plan",
    description = "Find the best order of a change's steps.",
    abbreviateSynopsis = true,
    footer = {
      "  graceful plan examples/abilene/migration.gnl",
      "  graceful plan changes.gnl --change CHG0012345 --write",
      "  graceful plan changes.gnl --temporary-weights 3 --write",
      "  graceful plan changes.gnl --effort 10 --format json",
      "  graceful plan changes.gnl --solver aco --ants 50 --seed 7"
    })
public final class PlanCommand extends Subcommand {

  @SuppressWarnings("NullAway.Init")
  @Parameters(paramLabel = "FILE", description = "A plan (*.gnl).")
  private Path path;

  @Option(names = "--change", paramLabel = "NAME", description = "Plan only this change.")
  private @Nullable String changeName;

  @Option(
      names = "--write",
      description =
          "Put the best order into the file's order block. Nothing else is touched, but for new temporary weights.")
  private boolean write;

  @Option(
      names = "--temporary-weights",
      paramLabel = "N",
      description =
          "Add the fewest temporary weights, up to N, that meet the limits; or else those that give the lowest peak.")
  private @Nullable Integer temporaryWeights;

  @Option(
      names = "--explain",
      description = "Show each step's phases, the traffic that moves, and its micro-loops.")
  private boolean explain;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
  private Format format = Format.TEXT;

  @Mixin private SearchFlags search = new SearchFlags();

  private enum Format {
    TEXT,
    JSON
  }

  @Override
  public Integer call() throws CommandException, InputException {
    SearchOptions options = search.options();
    if (temporaryWeights != null
        && (temporaryWeights < 0 || temporaryWeights > ReliefPlanner.MOST)) {
      throw CommandException.badCall("--temporary-weights must be 0 to " + ReliefPlanner.MOST);
    }
    PlanFile file = PlanFile.open(path, Depth.FULL, console);
    boolean errors = new PlanningDiagnostics(file, changeName, write).print(console);
    List<CheckedChange> changes = new ArrayList<>();
    for (String name : new ChangeChoice(file.checked(), changeName).names()) {
      CheckedChange change = file.checked().change(name).orElse(null);
      if (change == null) {
        errors = true;
      } else {
        changes.add(change);
      }
    }
    OptionalInt weights =
        temporaryWeights == null ? OptionalInt.empty() : OptionalInt.of(temporaryWeights);
    List<PlannedChange> planned = new FilePlanner(options, weights, console).plan(changes);
    print(planned, doubtsOf(file, planned));
    errors |= !planned.stream().allMatch(PlannedChange::feasible);
    if (write) {
      write(planned, file);
    } else if (format == Format.TEXT && planned.stream().anyMatch(PlannedChange::improves)) {
      console.out().line("Add --write to put the best order into " + file.name() + ".");
    }
    return errors ? ExitStatus.PLAN_ERRORS : ExitStatus.OK;
  }

  private BestOrderDoubts doubtsOf(PlanFile file, List<PlannedChange> planned) {
    try (ProgressBar progress = console.progress()) {
      return new BestOrderDoubts(file, planned, progress);
    }
  }

  private void print(List<PlannedChange> planned, BestOrderDoubts doubts) {
    if (format == Format.JSON) {
      console.out().print(PlanJson.document(planned, doubts));
    } else {
      for (int i = 0; i < planned.size(); i++) {
        console.out().print(i == 0 ? "" : "\n");
        new PlanText(planned.get(i), console.out())
            .print(explain, Objects.requireNonNullElse(temporaryWeights, 0) > 0);
      }
    }
    for (PlannedChange change : planned) {
      if (!change.feasible()) {
        console.error(Diagnostics.place(change.checked().nameLocation()), noOrder(change));
      } else {
        warn(change);
        doubts.print(change, console);
      }
    }
  }

  /** The first warning of each kind, for whoever reads only standard error. */
  private void warn(PlannedChange change) {
    Set<Finding.Kind> told = EnumSet.noneOf(Finding.Kind.class);
    for (Finding finding : change.found().verdict().findings()) {
      if (finding.severity() == Severity.WARNING && told.add(finding.kind())) {
        console.warning(
            Diagnostics.place(change.checked().nameLocation()),
            "%s, %s. [%s]"
                .formatted(
                    finding.step() == 0
                        ? "Before the change"
                        : "In step " + finding.step() + " of the best order",
                    finding.message(),
                    finding.kind().id()));
      }
    }
  }

  private String noOrder(PlannedChange change) {
    return (change.impossible() ? "No order of %s meets" : "No order of %s was found that meets")
            .formatted(change.checked().name())
        + (change.found().verdict().has(Finding.Kind.WINDOW_TOO_SHORT)
            ? " its limits and rules within its window."
            : change.conflicts()
                ? " its limits and rules beside the other changes in its window."
                : " its limits and rules.")
        + (write ? " Its order block was left as it is." : "");
  }

  private void write(List<PlannedChange> planned, PlanFile file) throws InputException {
    List<TextEdit> edits = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (PlannedChange change : planned) {
      CheckedChange checked = change.checked();
      List<TextEdit> own = change.feasible() ? change.edits() : List.of();
      if (!own.isEmpty()) {
        edits.addAll(own);
        boolean voidsReview = change.improves() && !checked.approvals().isEmpty();
        notes.add(
            "Wrote %sthe order of %s.%s"
                .formatted(
                    change.added().map(relief -> relief.label() + " and ").orElse(""),
                    checked.name(),
                    voidsReview ? " It must be approved again." : ""));
      }
    }
    file.rewrite(edits);
    notes.forEach(note -> console.note(file.name(), note));
  }
}
