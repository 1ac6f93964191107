package org.graceful.engine.change;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Router;
import org.jspecify.annotations.Nullable;

/**
 * A link or a member that a change adds on a port that another link has, as when a circuit moves.
 * Either may have the port itself, a unit of it, or the port as a member of a bundle.
 *
 * @param needed what the added equipment uses
 * @param held what the other link uses, which is in service or is added too
 * @param release the job that frees the interface; null if there is none, so that no order is
 *     possible
 */
public record InterfaceHandover(
    Add add, InterfaceUse needed, InterfaceUse held, @Nullable Retire release) {

  /**
   * The interfaces that one of the jobs takes over. A link on a port and one on a unit of it can be
   * in service together, so they count only if the jobs retire the old one.
   */
  public static List<InterfaceHandover> of(Job job, Network network, Collection<Job> jobs) {
    List<InterfaceHandover> handovers = new ArrayList<>();
    if (!(job instanceof Add add)) {
      return handovers;
    }
    for (InterfaceUse needed : neededBy(add, network)) {
      for (InterfaceUse held : heldBeside(needed, add, network, jobs)) {
        Retire release = release(network, jobs, held);
        boolean succeeds =
            release != null
                && !held.end().link().planned()
                && (held.underlies(needed, network) || needed.underlies(held, network));
        if (succeeds || needed.excludes(held)) {
          handovers.add(new InterfaceHandover(add, needed, held, release));
        }
      }
    }
    return handovers;
  }

  /** Whether shutting that link would shut the port under a unit that the job adds. */
  public static boolean addsUnitUnder(Add add, Link link, Network network) {
    return of(add, network, List.of(new Retire(link))).stream()
        .filter(handover -> handover.held.user().equals(link))
        .anyMatch(
            handover ->
                handover.held.name().equals(handover.needed.port())
                    && !handover.needed.excludes(handover.held));
  }

  private static List<InterfaceUse> neededBy(Add add, Network network) {
    if (add.target() instanceof Router) {
      return List.of();
    }
    Link link = add.target() instanceof Link own ? own : network.linksOf(add.target()).get(0);
    List<Member> members =
        add.target() instanceof Member member ? List.of(member) : link.membersInService();
    return network.weightedDirections(link).stream()
        .flatMap(end -> InterfaceUse.at(end, members).stream())
        .filter(use -> use.isMember() || add.target() instanceof Link)
        .toList();
  }

  /** All else on that router that is in service or is added. */
  private static List<InterfaceUse> heldBeside(
      InterfaceUse needed, Add add, Network network, Collection<Job> jobs) {
    String router = needed.end().from();
    return network.linksOf(network.router(router).orElseThrow()).stream()
        .filter(link -> !link.equals(add.target()) && comesIntoUse(link, jobs))
        .flatMap(link -> InterfaceUse.at(link.leaving(router), link.members()).stream())
        .filter(use -> !use.user().equals(add.target()) && comesIntoUse(use.user(), jobs))
        .toList();
  }

  private static boolean comesIntoUse(Equipment part, Collection<Job> jobs) {
    return !part.planned() || jobs.contains(new Add(part));
  }

  /** Retiring the member or its link frees the interface, and so does retiring the far router. */
  private static @Nullable Retire release(
      Network network, Collection<Job> jobs, InterfaceUse held) {
    Direction end = held.end();
    return Stream.<Equipment>concat(
            Stream.of(held.user(), end.link()), network.router(end.to()).stream())
        .map(Retire::new)
        .filter(jobs::contains)
        .findFirst()
        .orElse(null);
  }

  /** The link that has the port until then. */
  public Link holder() {
    return held.end().link();
  }

  /** Whether the old user has a job of its own, whose commands shut it and enable it again. */
  public boolean retiresUser() {
    return release != null && release.target().equals(held.user());
  }

  /** What the other link has, for people: "interface Hu1/0/1 of c". */
  public String label() {
    return held.label();
  }
}
