package org.graceful.engine.change;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * A link that a change adds on an interface that another link has, as when a circuit moves.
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
    if (job instanceof Add add && add.target() instanceof Link link) {
      for (Attachment needed : interfacesOf(link)) {
        for (Link other : network.linksOf(network.router(needed.router()).orElseThrow())) {
          if (!other.equals(link)
              && (!other.planned() || jobs.contains(new Add(other)))
              && interfacesOf(other).contains(needed)) {
            handovers.add(
                new InterfaceHandover(
                    add,
                    needed.router(),
                    needed.name(),
                    other,
                    release(network, jobs, other, needed.router())));
          }
        }
      }
    }
    return handovers;
  }

  /** Retiring the link frees the interface, and so does retiring the router at its far end. */
  private static @Nullable Retire release(
      Network network, Collection<Job> jobs, Link holder, String router) {
    String farEnd = holder.leaving(router).to();
    return Stream.<Equipment>concat(Stream.of(holder), network.router(farEnd).stream())
        .map(Retire::new)
        .filter(jobs::contains)
        .findFirst()
        .orElse(null);
  }

  private static Set<Attachment> interfacesOf(Link link) {
    Set<Attachment> all = new LinkedHashSet<>();
    BiConsumer<End, @Nullable String> note =
        (end, name) -> {
          if (name != null && end.weight() > 0) {
            all.add(new Attachment(end.node(), name));
          }
        };
    note.accept(link.first(), link.first().interfaceName());
    note.accept(link.second(), link.second().interfaceName());
    for (Member member : link.members()) {
      note.accept(link.first(), member.firstInterface());
      note.accept(link.second(), member.secondInterface());
    }
    return all;
  }

  /** For people: "interface Hu1/0/1 of c". */
  public String label() {
    return "interface " + interfaceName + " of " + router;
  }
}
