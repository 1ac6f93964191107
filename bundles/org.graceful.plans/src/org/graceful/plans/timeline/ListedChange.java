package org.graceful.plans.timeline;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.gnl.GnlPackage.Literals;
import org.graceful.dsl.gnl.NetworkDecl;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.source.LocalPaths;
import org.graceful.dsl.syntax.Quoting;
import org.graceful.dsl.values.ChangeReader;
import org.graceful.dsl.values.Definitions;
import org.graceful.dsl.values.LastingWork;
import org.graceful.engine.network.Network;
import org.graceful.engine.review.Window;

/**
 * A change among the plans of a network, pending or done, whatever errors it has.
 *
 * @param declared its own copy of the network; empty if that has errors
 * @param parses false if its file or an import has syntax errors
 */
public record ListedChange(
    ChangeDecl declaration, Optional<Network> declared, Optional<Window> window, boolean parses) {
  /** The changes of a plan that have a name. */
  public static List<ListedChange> in(LinkedFile plan, Definitions definitions, boolean parses) {
    return plan.declarations(ChangeDecl.class).stream()
        .filter(change -> change.getName() != null)
        .map(
            change ->
                new ListedChange(
                    change,
                    definitions.network(change.getNetwork()),
                    ChangeReader.windowOf(change),
                    parses))
        .toList();
  }

  public String name() {
    return declaration.getName();
  }

  public Path file() {
    return LinkedFile.of(declaration).source().file();
  }

  public boolean isDone() {
    return declaration.getDone() != null;
  }

  public LastingWork work() {
    return new LastingWork(declaration);
  }

  /** For the readers of another plan: "CHG1 in jan/CHG1.gnl". */
  public String labelFrom(Path plan) {
    return labelFrom(plan, name(), file());
  }

  /** The same for any change. */
  public static String labelFrom(Path plan, String name, Path file) {
    return name
        + (plan.equals(file)
            ? ""
            : " in " + plan.resolveSibling("").relativize(file).toString().replace('\\', '/'));
  }

  /** Equal for the changes that share one declaration of their network, and not just a copy. */
  public List<Object> networkKey() {
    NetworkDecl network = declaration.getNetwork();
    return network == null
        ? List.of()
        : List.of(LocalPaths.identity(LinkedFile.of(network).source().file()), network.getName());
  }

  /** Whether it is on that network, or may be if it has errors. */
  boolean isOn(Network network) {
    LinkedFile plan = LinkedFile.of(declaration);
    return declared
        .map(own -> NetworkCopies.areOfOneNetwork(own, network))
        .orElseGet(
            () ->
                network
                    .name()
                    .equals(
                        Quoting.nameValue(
                            plan.source()
                                .text(plan.locate(declaration, Literals.CHANGE_DECL__NETWORK)))));
  }

  /** A namesake is a copy, unless its window is at another time. */
  boolean isCopyOf(ListedChange other) {
    return name().equals(other.name())
        && (window.isEmpty() || other.window.isEmpty() || overlaps(other));
  }

  boolean names(ListedChange other) {
    return declaration.getEarlier().stream()
        .anyMatch(earlier -> other.name().equals(earlier.getChange()));
  }

  boolean directlyFollows(ListedChange other) {
    return names(other)
        || window.isPresent()
            && other
                .window
                .filter(theirs -> !theirs.end().isAfter(window.get().start()))
                .isPresent();
  }

  boolean overlaps(ListedChange other) {
    return window.isPresent()
        && other.window.isPresent()
        && !directlyFollows(other)
        && !other.directlyFollows(this);
  }
}
