package org.graceful.plans.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Doubt;
import org.graceful.dsl.diagnostics.Fix;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.gnl.TrafficDecl;
import org.graceful.dsl.print.Words;
import org.graceful.dsl.validation.Reporter;
import org.graceful.dsl.values.ChangeReader;
import org.graceful.dsl.values.DoneMark;
import org.graceful.dsl.values.FinishedWork;
import org.graceful.engine.Progress;
import org.graceful.engine.Tolerance;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.plans.timeline.ChangeSequence;
import org.graceful.plans.timeline.ListedChange;
import org.graceful.plans.timeline.NearbyChanges;
import org.graceful.plans.timeline.SearchScope;
import org.graceful.plans.timeline.StartingPoint;
import org.graceful.plans.timeline.Timeline;
import org.graceful.text.spelling.Prose;

/** Reads the changes of one plan, each on the network that it starts from. */
final class PlanChanges {
  /** Each costs a simulation. More are only tried all together. */
  private static final int MOST_TRIED_ALONE = 6;

  private final LoadedPlan plan;
  private final Map<TrafficDecl, TrafficMatrix> traffic;
  private final NearbyChanges nearby;
  private final Findings findings;
  private final Progress progress;

  PlanChanges(
      LoadedPlan plan,
      Map<TrafficDecl, TrafficMatrix> traffic,
      NearbyChanges nearby,
      Findings findings,
      Progress progress) {
    this.plan = plan;
    this.traffic = traffic;
    this.nearby = nearby;
    this.findings = findings;
    this.progress = progress;
  }

  /** The pending changes that could be read, whatever errors they have. */
  List<CheckedChange> read() {
    Reporter reporter = new Reporter(plan.document());
    Timeline timeline = new Timeline(nearby, reporter, findings::dependsOn);
    List<CheckedChange> changes = new ArrayList<>();
    List<ChangeDecl> shown = new ArrayList<>();
    for (ChangeDecl declaration : plan.document().declarations(ChangeDecl.class)) {
      progress.checkCancelled();
      if (declaration.getDone() != null) {
        DoneMark.read(declaration, reporter);
        continue;
      }
      StartingPoint start = timeline.startOf(declaration);
      ListedChange listed = nearby.listed(declaration);
      if (Stream.of(listed.declared(), start.network())
          .allMatch(network -> network.filter(listed.work()::isShownBy).isPresent())) {
        shown.add(declaration);
      }
      new ChangeReader(reporter, traffic)
          .read(declaration, start.network())
          .map(valid -> new CheckedChange(valid, start))
          .ifPresent(changes::add);
    }
    reporter.diagnostics().forEach(findings::report);
    findings.named(timeline.named());
    // Without an approval, a job without effect may as well be a mistake.
    List<ChangeDecl> over = shown.stream().filter(each -> !each.getApprovals().isEmpty()).toList();
    findings.dismiss(FinishedWork.in(plan.document(), over::contains)::excuses);
    changes.removeIf(change -> over.contains(change.declaration()));
    shown.forEach(each -> findings.report(AlreadyDone.inNetwork(each)));
    return changes;
  }

  /** Notes a doubt if changes that may come first, or may not, would break this one. */
  void doubtUnordered(CheckedChange change, Assessment written) {
    ListedChange listed = nearby.listed(change.declaration());
    ChangeSequence sequence = nearby.around(listed);
    List<ListedChange> others = sequence.unorderedWith(listed);
    others.stream()
        .map(ListedChange::file)
        .filter(file -> !file.equals(listed.file()))
        .forEach(findings::dependsOn);
    if (!change.approvals().isEmpty()) {
      findings.dependsOn(nearby.around(SearchScope.of(change.declaration())).folder());
    }
    List<ListedChange> bearing =
        others.stream()
            .limit(MOST_TRIED_ALONE)
            .filter(other -> alters(List.of(other), sequence, listed, written))
            .toList();
    if (bearing.isEmpty() && others.size() > 1 && alters(others, sequence, listed, written)) {
      bearing = others;
    }
    if (!bearing.isEmpty()) {
      List<String> names = bearing.stream().map(ListedChange::name).distinct().toList();
      String statement =
          "after " + names.stream().map(Words::name).collect(Collectors.joining(", "));
      findings.doubt(
          change,
          Doubt.of(
                  change.nameLocation(),
                  Code.UNORDERED_CHANGE,
                  "Neither windows nor 'after' say whether %s %s first. If so, this change fails, loses more traffic or needs other commands."
                      .formatted(
                          Prose.allOf(
                              bearing.stream()
                                  .map(other -> other.labelFrom(listed.file()))
                                  .toList(),
                              MOST_TRIED_ALONE),
                          bearing.size() == 1 ? "comes" : "come"))
              .settledBy(
                  List.of(
                      new Fix("Add '" + statement + "'", List.of(change.addAfterJobs(statement)))))
              .restingOn(names)
              .about(names));
    }
  }

  private boolean alters(
      List<ListedChange> others, ChangeSequence sequence, ListedChange change, Assessment written) {
    Set<ListedChange> earlier = new HashSet<>(sequence.before(change));
    others.forEach(other -> earlier.addAll(sequence.before(other)));
    earlier.addAll(others);
    Optional<Network> start =
        new Timeline(nearby, new Reporter(plan.document()), file -> {})
            .after(earlier, change)
            .network();
    return start.filter(written.change().network()::equals).isEmpty()
        && start
            .flatMap(
                network ->
                    CheckedChange.simulatedOn(network, change.declaration(), traffic, progress))
            .flatMap(CheckedChange::assessment)
            .filter(
                other ->
                    other.actionLabels().equals(written.actionLabels())
                        && (other.feasible() || !written.feasible())
                        && !Tolerance.exceeds(other.stranded(), written.stranded()))
            .isEmpty();
  }
}
