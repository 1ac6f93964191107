package org.graceful.ide.navigation;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.graceful.dsl.source.LocalPaths;
import org.graceful.dsl.source.Location;
import org.graceful.ide.PlanSnapshot;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;

/** Finds the mentions of a thing in all plans that can see it. */
public final class Uses {
  private final Mention subject;
  private final List<CheckedFile> checked = new ArrayList<>();

  /** Checks the given plans, the one in which the search starts, and all that they import. */
  public Uses(PlanSnapshot plans, Mention subject, Collection<Path> candidates) {
    this.subject = subject;
    Deque<Path> waiting = new ArrayDeque<>(List.of(subject.location().file()));
    waiting.add(subject.declaration().file());
    waiting.addAll(candidates);
    Set<Path> seen = new HashSet<>();
    while (!waiting.isEmpty()) {
      Path plan = waiting.remove();
      if (seen.add(LocalPaths.identity(plan))) {
        plans.progress().checkCancelled();
        plans
            .progress()
            .report(
                "Reading " + plan.getFileName(),
                seen.size() / (seen.size() + 1.0 + waiting.size()));
        CheckedFile file = plans.check(plan, Depth.QUICK);
        checked.add(file);
        file.document().imports().forEach(imported -> waiting.add(imported.source().file()));
      }
    }
  }

  /** Every plan that was searched. */
  public List<CheckedFile> searched() {
    return Collections.unmodifiableList(checked);
  }

  /** The plans in which the thing is in scope. */
  public List<CheckedFile> reached() {
    return checked.stream().filter(file -> subject.isVisibleIn(file)).toList();
  }

  /** The declaration and the uses, by file and position. */
  public List<Location> locations() {
    return reached().stream()
        .flatMap(file -> subject.occurrencesIn(file).stream())
        .sorted(Comparator.comparing(Location::file))
        .toList();
  }
}
