package org.graceful.engine.change;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Router;
import org.jspecify.annotations.Nullable;

/**
 * A link or a member that a change adds on an interface that another link has, as when a circuit
 * moves.
 *
 * @param holder the other link, which is in service or is added too
 * @param release the job that frees the interface; null if there is none, so that no order is
 *     possible
 */
public record InterfaceHandover(
    Add add, String router, String interfaceName, Link holder, @Nullable Retire release) {
  private record Attachment(String router, String name) {}

  /** The interfaces that one of the jobs takes over. */
  public static List<InterfaceHandover> of(Job job, Network network, Collection<Job> jobs) {
    List<InterfaceHandover> handovers = new ArrayList<>();
    if (!(job instanceof Add add) || add.target() instanceof Router) {
      return handovers;
    }
    Link link = add.target() instanceof Link own ? own : network.linksOf(add.target()).get(0);
    for (Attachment needed : interfacesOf(link, add.target())) {
      for (Link other : network.linksOf(network.router(needed.router()).orElseThrow())) {
        Optional<Equipment> user =
            Stream.<Equipment>concat(other.members().stream(), Stream.of(other))
                .filter(
                    part ->
                        !part.equals(add.target())
                            && (!part.planned() || jobs.contains(new Add(part))))
                .filter(part -> interfacesOf(other, part).contains(needed))
                .findFirst();
        if (user.isPresent()
            && !other.equals(add.target())
            && (!other.planned() || jobs.contains(new Add(other)))) {
          handovers.add(
              new InterfaceHandover(
                  add,
                  needed.router(),
                  needed.name(),
                  other,
                  release(network, jobs, user.get(), other.leaving(needed.router()))));
        }
      }
    }
    return handovers;
  }

  /** Retiring the member or its link frees the interface, and so does retiring the far router. */
  private static @Nullable Retire release(
      Network network, Collection<Job> jobs, Equipment user, Direction end) {
    return Stream.<Equipment>concat(Stream.of(user, end.link()), network.router(end.to()).stream())
        .map(Retire::new)
        .filter(jobs::contains)
        .findFirst()
        .orElse(null);
  }

  /** Those of the link with its members in service, or of one of its members. */
  private static Set<Attachment> interfacesOf(Link link, Equipment part) {
    Set<Attachment> all = new LinkedHashSet<>();
    BiConsumer<End, @Nullable String> note =
        (end, name) -> {
          if (name != null && end.weight() > 0) {
            all.add(new Attachment(end.node(), name));
          }
        };
    if (part instanceof Link) {
      link.ends().forEach(end -> note.accept(end, end.interfaceName()));
    }
    for (Member member : part instanceof Member one ? List.of(one) : link.membersInService()) {
      link.directions().forEach(end -> note.accept(end.source(), member.interfaceAt(end)));
    }
    return all;
  }

  /** For people: "interface Hu1/0/1 of c". */
  public String label() {
    return "interface " + interfaceName + " of " + router;
  }
}
