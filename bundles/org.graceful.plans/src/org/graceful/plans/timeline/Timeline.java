package org.graceful.plans.timeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Fix;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.gnl.EarlierChange;
import org.graceful.dsl.print.Words;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.source.SourceText;
import org.graceful.dsl.validation.Reporter;
import org.graceful.dsl.validation.Reporter.Spot;
import org.graceful.engine.network.Network;
import org.graceful.engine.review.Window;
import org.graceful.text.spelling.Excerpt;
import org.graceful.text.spelling.NearestName;
import org.graceful.text.spelling.Prose;

/** Works out the network that each change of a plan starts from, and reports why if it cannot. */
public final class Timeline {
  private static final int SHOWN = 6;

  private final NearbyChanges nearby;
  private final Reporter reporter;
  private final Consumer<Path> dependencies;
  private final Map<EarlierChange, ListedChange> named = new LinkedHashMap<>();

  /** The consumer hears of each file and folder that the answers depend on. */
  public Timeline(NearbyChanges nearby, Reporter reporter, Consumer<Path> dependencies) {
    this.nearby = nearby;
    this.reporter = reporter;
    this.dependencies = dependencies;
  }

  /** A change without a window and without "after" follows no other. */
  public StartingPoint startOf(ChangeDecl declaration) {
    ListedChange change = nearby.listed(declaration);
    if (change.declared().isEmpty()
        || change.window().isEmpty() && declaration.getEarlier().isEmpty()) {
      return StartingPoint.first(change.declared());
    }
    dependencies.accept(nearby.around(SearchScope.of(declaration)).folder());
    ChangeSequence sequence = nearby.around(change);
    int errors = reporter.errors();
    declaration.getEarlier().forEach(name -> requireKnown(name, sequence));
    Set<ListedChange> earlier = sequence.before(change);
    requireAllSeen(change, earlier);
    requireWindows(change, earlier, sequence);
    StartingPoint start = after(earlier, change);
    if (reporter.errors() > errors) {
      return StartingPoint.first(Optional.empty());
    } else if (!start.earlier().isEmpty()) {
      reporter.report(
          reporter.atName(declaration),
          Code.EARLIER_CHANGES,
          "It starts from the network as it is after "
              + Prose.allOf(start.earlierNames(), SHOWN)
              + ".");
    }
    return start;
  }

  /** What the names after "after" stand for, in the changes so far. */
  public Map<EarlierChange, ListedChange> named() {
    return Map.copyOf(named);
  }

  private void requireKnown(EarlierChange name, ChangeSequence sequence) {
    sequence.changes().stream()
        .filter(other -> other.name().equals(name.getChange()))
        .findFirst()
        .ifPresent(other -> named.put(name, other));
    if (!named.containsKey(name)) {
      ListedChange change = nearby.listed((ChangeDecl) name.eContainer());
      List<String> known =
          nearby.all(change).changes().stream()
              .filter(other -> other != change)
              .map(ListedChange::name)
              .toList();
      Spot spot = reporter.at(name);
      reporter.report(
          spot,
          Code.BAD_SEQUENCE,
          "No plan nearby has a change %s on this network.%s If that change is over and its plan is deleted, remove it here too."
              .formatted(Excerpt.of(name.getChange()), NearestName.hint(name.getChange(), known)),
          NearestName.to(name.getChange(), known)
              .map(other -> Fix.changeTo(spot.location(), Words.name(other)))
              .stream()
              .toList());
    }
  }

  /** A syntax error can hide a whole change, or its window. */
  private void requireAllSeen(ListedChange change, Set<ListedChange> earlier) {
    if (!nearby.contents(SearchScope.of(change.declaration())).complete()) {
      refuse(change, "It is not known which changes come first: " + SearchScope.INCOMPLETE + ".");
    }
    List<Window> windows =
        Stream.concat(Stream.of(change), earlier.stream())
            .flatMap(each -> each.window().stream())
            .toList();
    Pattern network =
        Pattern.compile(
            "(?<![\\w-])" + Pattern.quote(change.declared().orElseThrow().name()) + "(?![\\w-])");
    for (NearbyChanges.Plan plan :
        nearby.plans(
            change,
            outline -> outline.broken() && windows.stream().anyMatch(outline::mayPrecede))) {
      SourceText source = plan.document().source();
      if (network.matcher(source.text()).find()) {
        dependencies.accept(source.file());
        refuse(
            change,
            "A change that may come first is %s, which has syntax errors. Mend those."
                .formatted(ListedChange.labelFrom(change.file(), "", source.file()).strip()));
      }
    }
  }

  private void requireWindows(
      ListedChange change, Set<ListedChange> earlier, ChangeSequence sequence) {
    for (ListedChange other : sequence.changes()) {
      if (other != change
          && !other.isDone()
          && !earlier.contains(other)
          && other.declaration().getWindow() != null
          && other.window().isEmpty()
          && other.work().isStated()
          && !sequence.after(change).contains(other)) {
        dependencies.accept(other.file());
        refuse(
            change,
            "Change "
                + other.labelFrom(change.file())
                + " may come first, but its window cannot be read. Mend that.");
      }
    }
  }

  /** Where the change starts if those others come first. */
  public StartingPoint after(Set<ListedChange> earlier, ListedChange change) {
    Optional<List<ListedChange>> sorted =
        ChangeSequence.sorted(earlier).filter(all -> !all.contains(change));
    if (sorted.isEmpty()) {
      reporter.report(
          placeOf(change),
          Code.BAD_SEQUENCE,
          "Windows and 'after' contradict each other among %s. Move a window, or remove an 'after'."
              .formatted(
                  Prose.allOf(
                      earlier.stream()
                          .filter(
                              each ->
                                  new ChangeSequence(List.copyOf(earlier))
                                      .before(each)
                                      .contains(each))
                          .map(ListedChange::name)
                          .sorted()
                          .toList(),
                      SHOWN)));
      return StartingPoint.first(Optional.empty());
    }
    Map<List<Object>, Network> copies = new HashMap<>();
    Stream.concat(Stream.of(change), earlier.stream())
        .forEach(
            each -> each.declared().ifPresent(copy -> copies.putIfAbsent(each.networkKey(), copy)));
    Network network = change.declared().orElseThrow();
    List<StartingPoint.Stage> stages = new ArrayList<>();
    for (ListedChange other : sorted.get()) {
      LinkedFile plan = LinkedFile.of(other.declaration());
      Stream.concat(Stream.of(plan), plan.imports().stream())
          .map(each -> each.source().file())
          .filter(file -> !file.equals(change.file()))
          .forEach(dependencies);
      if (other.work().isStated() && !apply(other, copies, change)) {
        return StartingPoint.first(Optional.empty());
      }
      Network next = Objects.requireNonNull(copies.get(change.networkKey()));
      if (next != network || change.names(other)) {
        stages.add(new StartingPoint.Stage(other, next));
      }
      network = next;
    }
    return new StartingPoint(
        Optional.of(network),
        stages,
        earlier.stream().map(ListedChange::name).collect(Collectors.toSet()));
  }

  /**
   * Brings every copy of the network to the state after the earlier change. False after an error.
   */
  private boolean apply(
      ListedChange earlier, Map<List<Object>, Network> copies, ListedChange change) {
    String label = earlier.labelFrom(change.file());
    Network before = copies.get(earlier.networkKey());
    Network after =
        before == null || !earlier.parses() ? null : earlier.work().appliedTo(before).orElse(null);
    if (before == null || after == null) {
      refuse(
          change,
          "Change "
              + label
              + " comes first, and has errors in its jobs or its network. Mend those, or mark it done if it is over.");
      return false;
    }
    for (Map.Entry<List<Object>, Network> copy : copies.entrySet()) {
      Optional<Network> next =
          copy.getKey().equals(earlier.networkKey())
              ? Optional.of(after)
              : NetworkCopies.carriedOver(before, after, copy.getValue());
      if (next.isEmpty()) {
        refuse(
            change,
            "Change "
                + label
                + " comes first, but was planned on another copy of the network, which differs in what it alters. Bring the copies into line, or mark it done if it is over.");
        return false;
      }
      copy.setValue(next.get());
    }
    return true;
  }

  private void refuse(ListedChange change, String message) {
    reporter.report(placeOf(change), Code.UNKNOWN_START, message);
  }

  private Spot placeOf(ListedChange change) {
    ChangeDecl declaration = change.declaration();
    if (!declaration.getEarlier().isEmpty()) {
      return reporter.at(declaration.getEarlier().get(0));
    }
    return declaration.getWindow() == null
        ? reporter.atName(declaration)
        : reporter.at(declaration.getWindow());
  }
}
