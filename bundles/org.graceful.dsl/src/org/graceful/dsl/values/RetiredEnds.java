package org.graceful.dsl.values;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.gnl.JobDecl;
import org.graceful.dsl.gnl.TargetRef;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Router;

/**
 * The interfaces that a change takes out of service for good, as its approval records them. Once
 * the network no longer has the name of a retired part, only they tell its removal from a new name
 * or a slip of the pen.
 */
public final class RetiredEnds {
  private static final String START = "retires ";
  private static final String AFTER_NAME = ": ";
  private static final String BETWEEN = ", ";

  private RetiredEnds() {}

  /** The words for an approval of a change that starts from that network. */
  public static List<String> spell(ChangeDecl change, Network network) {
    Set<String> gone = inService(network.links().stream());
    gone.removeAll(
        inService(new LastingWork(change).appliedTo(network).orElse(network).links().stream()));
    List<String> texts = new ArrayList<>();
    for (JobDecl job : change.getJobs()) {
      for (TargetRef target : EcoreUtil2.typeSelect(job.eContents(), TargetRef.class)) {
        List<String> ends =
            new EquipmentLookup(network)
                .find(target).stream()
                    .flatMap(part -> endsOf(part, network))
                    .filter(gone::contains)
                    .distinct()
                    .toList();
        if (LastingWork.lasts(job) && !ends.isEmpty()) {
          texts.add(startFor(target) + String.join(BETWEEN, ends));
        }
      }
    }
    return texts;
  }

  /**
   * Whether an approval retires a part of that name, and nothing in service has one of its ends.
   */
  static boolean areGone(ChangeDecl change, TargetRef target, Network network) {
    String start = startFor(target);
    return change.getApprovals().stream()
        .flatMap(approval -> approval.getReviewed().stream())
        .filter(text -> text.startsWith(start))
        .anyMatch(
            text ->
                inService(network.links().stream()).stream()
                    .noneMatch(
                        end ->
                            (BETWEEN + text.substring(start.length()) + BETWEEN)
                                .contains(BETWEEN + end + BETWEEN)));
  }

  private static String startFor(TargetRef target) {
    LinkedFile plan = LinkedFile.of(target);
    return START + plan.source().text(plan.locate(target)).replaceAll("\\s+", " ") + AFTER_NAME;
  }

  private static Stream<String> endsOf(Equipment part, Network network) {
    if (part instanceof Member member) {
      return portsOf(member, network.linksOf(member).get(0));
    }
    // A router's new name would change the names of its ends, but not those of its neighbours'.
    return network.linksOf(part).stream()
        .flatMap(RetiredEnds::endsOf)
        .filter(end -> !(part instanceof Router) || !end.contains(" -- "));
  }

  private static Set<String> inService(Stream<Link> links) {
    return links
        .filter(link -> !link.planned())
        .flatMap(
            link ->
                Stream.concat(
                    endsOf(link),
                    link.membersInService().stream().flatMap(member -> portsOf(member, link))))
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static Stream<String> portsOf(Member member, Link bundle) {
    return bundle.directions().stream()
        .flatMap(
            end -> Stream.ofNullable(member.interfaceAt(end)).map(name -> end.from() + " " + name));
  }

  /** An end without an interface is known only by the two routers. */
  private static Stream<String> endsOf(Link link) {
    String pair = link.ends().stream().map(End::node).sorted().collect(Collectors.joining(" -- "));
    return link.ends().stream()
        .map(end -> end.interfaceName() == null ? pair : end.node() + " " + end.interfaceName());
  }
}
