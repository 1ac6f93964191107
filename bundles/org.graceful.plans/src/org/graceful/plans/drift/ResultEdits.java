package org.graceful.plans.drift;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.graceful.dsl.gnl.NetworkDecl;
import org.graceful.dsl.print.NetworkAttributes;
import org.graceful.dsl.print.NetworkPrinter;
import org.graceful.dsl.print.Words;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.plans.compare.PartDifference;

/** Writes into a network's text what a change has done to it. */
public record ResultEdits(NetworkDecl declaration, Network before, Network after) {
  /**
   * What becomes of retired equipment, the tidiest first. What stays is marked as out of service.
   */
  public enum Removal {
    ALL,
    LINKS,
    NONE
  }

  /** Whether the choice of a {@link Removal} makes a difference. */
  public boolean retires() {
    return before.parts().stream().anyMatch(this::isRetired)
        || after.links().stream().anyMatch(link -> !withoutRetiredMembers(link).equals(link));
  }

  /**
   * Whether it retires a router whose neighbours' configs keep their ends of its links. Only those
   * links tell an import that no config is missing.
   */
  public boolean leavesConfiguredEnds() {
    return declaration.getConfigs() != null && before.routers().stream().anyMatch(this::isRetired);
  }

  public List<TextEdit> edits(Removal removal) {
    NetworkText text = new NetworkText(declaration);
    List<TextEdit> edits = new ArrayList<>();
    if (before.protocol() != after.protocol()) {
      edits.add(TextEdit.replace(text.protocol(), NetworkPrinter.settings(after.igp()).get(0)));
    }
    for (Equipment old : before.parts()) {
      Equipment next = counterpart(old);
      if (isRemoved(old, removal)) {
        edits.add(text.remove(old));
      } else if (old instanceof Router router && !old.equals(next)) {
        edit(text, router, (Router) next).ifPresent(edits::add);
      } else if (old instanceof Link link && !old.equals(next)) {
        edits.add(
            edit(
                text,
                link,
                removal == Removal.NONE ? (Link) next : withoutRetiredMembers((Link) next)));
      }
    }
    return text.edits(
        new DriftEdits(edits, added(Network::nodes), added(Network::ports), added(Network::links)));
  }

  /** A router that was replaced stays, for the tables that no plan names yet. */
  private boolean isRemoved(Equipment part, Removal removal) {
    if (part instanceof Link) {
      return removal != Removal.NONE && isRetired(part);
    }
    Equipment router =
        part instanceof Port port ? before.router(port.router()).orElseThrow() : part;
    return removal == Removal.ALL
        && isRetired(router)
        && !(counterpart(part) instanceof Router next && next.successor() != null);
  }

  private Optional<TextEdit> edit(NetworkText text, Router old, Router next) {
    if (isRetired(old)) {
      String successor = next.successor();
      return Optional.of(
          text.append(old, successor == null ? "retired" : "replaced by " + Words.name(successor)));
    }
    // One that stays narrow in a network that has become wide need only say so.
    return old.with(Router.METRIC_STYLE, Protocol.ISIS_NARROW).equals(next)
        ? Optional.of(text.append(old, "narrow")).filter(any -> !old.transition())
        : Optional.of(text.rewrite(next));
  }

  private static TextEdit edit(NetworkText text, Link old, Link next) {
    boolean onlyWeights =
        PartDifference.between(old, next)
            .without(End.WEIGHT, End.DEFAULT_WEIGHT, End.REFERENCE_BANDWIDTH)
            .attributes()
            .isEmpty();
    return onlyWeights
        ? text.replaceWeights(next, NetworkAttributes.weights(next))
        : text.rewrite(next);
  }

  private Link withoutRetiredMembers(Link link) {
    List<Member> served = before.link(link.name()).map(Link::membersInService).orElse(List.of());
    return link.members().isEmpty()
        ? link
        : link.with(
            Link.MEMBERS,
            link.members().stream()
                .filter(member -> !member.planned() || !served.contains(member.withPlanned(false)))
                .toList());
  }

  /** New parts follow the old ones. */
  private <P> List<P> added(Function<Network, List<P>> kind) {
    return kind.apply(after).stream().skip(kind.apply(before).size()).toList();
  }

  private boolean isRetired(Equipment part) {
    return !part.planned() && counterpart(part).planned();
  }

  private Equipment counterpart(Equipment part) {
    Optional<? extends Equipment> found =
        part instanceof Link
            ? after.link(part.name())
            : part instanceof Port ? after.port(part.name()) : after.router(part.name());
    return found.orElseThrow();
  }
}
