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
      boolean ofRetiredRouter =
          old instanceof Port port && isRetired(before.router(port.router()).orElseThrow());
      // Tables that no plan names yet may still have the name of a router that was replaced.
      String successor =
          next instanceof Router router && isRetired(old) ? router.successor() : null;
      if (successor != null) {
        edits.add(text.append(old, "replaced by " + Words.name(successor)));
      } else if (removal == Removal.ALL && (isRetired(old) || ofRetiredRouter)
          || removal == Removal.LINKS && old instanceof Link && isRetired(old)) {
        edits.add(text.remove(old));
      } else if (old instanceof Router && isRetired(old)) {
        edits.add(text.append(old, "retired"));
      } else if (old instanceof Router router
          && !old.equals(next)
          && router.with(Router.METRIC_STYLE, Protocol.ISIS_NARROW).equals(next)) {
        if (!router.transition()) {
          edits.add(text.append(old, "narrow"));
        }
      } else if (!old.equals(next)) {
        boolean onlyWeights =
            PartDifference.between(old, next)
                .without(End.WEIGHT, End.DEFAULT_WEIGHT, End.REFERENCE_BANDWIDTH)
                .attributes()
                .isEmpty();
        edits.add(
            onlyWeights && next instanceof Link link
                ? text.replaceWeights(link, NetworkAttributes.weights(link))
                : text.rewrite(
                    removal != Removal.NONE && next instanceof Link bundle
                        ? withoutRetiredMembers(bundle)
                        : next));
      }
    }
    return text.edits(
        new DriftEdits(edits, added(Network::nodes), added(Network::ports), added(Network::links)));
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
