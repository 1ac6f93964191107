package org.graceful.engine.change;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Router;

/**
 * The jobs that one statement about a new router stands for. They are listed so that each interface
 * is free before it is used again, and one link moves at a time.
 */
public record BuildWork(Router added, Equipment retired, List<Job> jobs) {

  public BuildWork {
    jobs = List.copyOf(jobs);
  }

  /** Empty unless the router has planned links to both ends of the link. Any others come too. */
  public static Optional<BuildWork> insertion(Network network, Router router, Link link) {
    List<Link> links = plannedLinks(network, router);
    if (!link.ends().stream()
        .allMatch(end -> links.stream().anyMatch(each -> each.endsAt(end.node())))) {
      return Optional.empty();
    }
    List<Job> jobs = new ArrayList<>(List.of(new Add(router)));
    links.stream().filter(each -> !takesOver(network, each, link)).map(Add::new).forEach(jobs::add);
    jobs.add(new Retire(link));
    links.stream().filter(each -> takesOver(network, each, link)).map(Add::new).forEach(jobs::add);
    return Optional.of(new BuildWork(router, link, jobs));
  }

  /** Empty unless the successor has planned links. The traffic moves when half of them are up. */
  public static Optional<BuildWork> replacement(Network network, Router old, Router successor) {
    List<Link> links = plannedLinks(network, successor);
    List<Link> left =
        new ArrayList<>(network.linksOf(old).stream().filter(link -> !link.planned()).toList());
    List<Job> jobs = new ArrayList<>(List.of(new Add(successor)));
    for (Link link : links) {
      List<Link> holders = left.stream().filter(each -> takesOver(network, link, each)).toList();
      holders.stream().map(Retire::new).forEach(jobs::add);
      left.removeAll(holders);
      jobs.add(new Add(link));
      if (links.indexOf(link) == (links.size() - 1) / 2) {
        jobs.add(new RouterJob.MoveTraffic(old, successor));
      }
    }
    left.stream().map(Retire::new).forEach(jobs::add);
    jobs.add(new Retire(old));
    return Optional.of(new BuildWork(successor, old, jobs)).filter(work -> !links.isEmpty());
  }

  /** The replacements and insertions whose jobs are all among these. No job is in two of them. */
  public static List<BuildWork> among(Network network, List<Job> jobs) {
    List<BuildWork> found = new ArrayList<>();
    Set<Job> left = new HashSet<>(jobs);
    Stream<BuildWork> replacements =
        jobs.stream()
            .flatMap(
                job ->
                    job instanceof RouterJob.MoveTraffic move
                        ? replacement(network, move.target(), move.successor()).stream()
                        : Stream.empty());
    Stream<BuildWork> insertions =
        jobs.stream()
            .flatMap(
                job ->
                    job instanceof Add && job.target() instanceof Router router
                        ? insertions(network, router, jobs)
                        : Stream.empty());
    for (BuildWork work : Stream.concat(replacements, insertions).toList()) {
      if (left.containsAll(work.jobs)) {
        work.jobs.forEach(left::remove);
        found.add(work);
      }
    }
    return found;
  }

  private static Stream<BuildWork> insertions(Network network, Router router, List<Job> jobs) {
    return jobs.stream()
        .flatMap(
            job ->
                job instanceof Retire && job.target() instanceof Link link
                    ? insertion(network, router, link).stream()
                    : Stream.empty());
  }

  /** A link can be tested only once the routers at both its ends are up. */
  public Rule routerFirst() {
    return new Rule.Before(
        new Add(added).operations(),
        jobs.stream()
            .filter(job -> job instanceof Add && job.target() instanceof Link)
            .flatMap(job -> job.operations().stream())
            .toList());
  }

  private static List<Link> plannedLinks(Network network, Router router) {
    return network.linksOf(router).stream().filter(Link::planned).toList();
  }

  private static boolean takesOver(Network network, Link added, Link holder) {
    return InterfaceHandover.of(new Add(added), network, List.of(new Retire(holder))).stream()
        .anyMatch(handover -> handover.holder().equals(holder));
  }
}
