package org.graceful.plans.doubts;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Doubt;
import org.graceful.dsl.diagnostics.Fix;
import org.graceful.dsl.gnl.Capacity;
import org.graceful.dsl.gnl.Named;
import org.graceful.dsl.gnl.NetworkDecl;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.FailureAnalysis;
import org.graceful.engine.assess.Footprint;
import org.graceful.engine.change.Limit;
import org.graceful.engine.network.Channel;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.PortSide;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.FileCheck;
import org.graceful.plans.check.Findings;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Rates;

/** Finds the guessed capacities that a change's figures rest on. */
public final class GuessedCapacityCheck implements FileCheck {
  private static final int MOST_NAMED = 12;

  /** A weight that follows the capacity may be wrong unless it is 1 even at this rate. */
  private static final double SLOWEST_PLAUSIBLE = 1e9;

  @Override
  public void check(CheckedFile file, Findings findings, Progress progress) {
    for (CheckedChange change : file.changes()) {
      progress.checkCancelled();
      List<Equipment> bearing =
          change.assessment().map(written -> bearingOn(written, progress)).orElse(List.of());
      if (!bearing.isEmpty()) {
        findings.doubt(change, doubt(change, bearing));
      }
    }
  }

  private static List<Equipment> bearingOn(Assessment assessment, Progress progress) {
    Network network = assessment.change().network();
    Footprint footprint = new Footprint(assessment);
    Set<Channel> detours = filledByLimitedFailures(assessment, progress);
    Predicate<Channel> fills = channel -> detours.contains(channel) || footprint.fills(channel);
    Stream<Link> links =
        network.links().stream()
            .filter(Link::guessed)
            .filter(
                link ->
                    link.directions().stream()
                        .anyMatch(
                            direction ->
                                fills.test(direction) || steers(direction, network, footprint)));
    Stream<Port> ports =
        network.ports().stream()
            .filter(Port::guessed)
            .filter(port -> sidesOf(port).anyMatch(fills));
    return Stream.<Equipment>concat(links, ports).toList();
  }

  /** A limit under failures rests on the capacity of each failure's detours. */
  private static Set<Channel> filledByLimitedFailures(Assessment assessment, Progress progress) {
    List<Channel> guessed = assessment.change().network().guessedChannels();
    if (guessed.isEmpty()
        || assessment.change().limits().stream().noneMatch(Limit.FailureMlu.class::isInstance)) {
      return Set.of();
    }
    FailureAnalysis failures = FailureAnalysis.of(assessment.change(), progress);
    double[] before = guessed.stream().mapToDouble(assessment.initial()::utilisation).toArray();
    return assessment.steps().stream()
        .map(step -> failures.fullerThan(failed -> before, guessed, step.loads().state()))
        .flatMap(Set::stream)
        .collect(Collectors.toSet());
  }

  private static Stream<PortSide> sidesOf(Port port) {
    return Stream.of(new PortSide(port, true), new PortSide(port, false));
  }

  /** Whether a weight follows from the guess, at a router where the change moves traffic. */
  private static boolean steers(Direction direction, Network network, Footprint footprint) {
    return direction.source().referenceBandwidth()
            > Math.min(SLOWEST_PLAUSIBLE, direction.link().capacity())
        && network.router(direction.from()).filter(footprint::affects).isPresent();
  }

  private static Doubt doubt(CheckedChange change, List<Equipment> bearing) {
    String unknown =
        "The figures rest on %s: %s."
            .formatted(
                bearing.size() == 1 ? "a guessed capacity" : "guessed capacities",
                Prose.allOf(
                    bearing.stream().map(GuessedCapacityCheck::label).toList(), MOST_NAMED));
    NetworkDecl network = change.declaration().getNetwork();
    Set<String> labels = bearing.stream().map(Equipment::label).collect(Collectors.toSet());
    Fix these =
        confirming(
            network,
            labels::contains,
            "Confirm "
                + (bearing.size() == 1
                    ? label(bearing.get(0))
                    : "these " + bearing.size() + " capacities"));
    Fix all = confirming(network, label -> true, "Confirm all guessed capacities");
    // Fingerprints have never covered which ports are guessed.
    List<String> ports =
        bearing.stream().filter(Port.class::isInstance).map(Equipment::name).toList();
    return Doubt.of(change.nameLocation(), Code.GUESSED_CAPACITY, unknown)
        .settledBy(these.edits().equals(all.edits()) ? List.of(these) : List.of(these, all))
        .restingOn(ports)
        .about(bearing.stream().map(GuessedCapacityCheck::label).toList());
  }

  private static String label(Equipment part) {
    return Rates.format(part instanceof Link link ? link.capacity() : ((Port) part).capacity())
        + " for "
        + part.label();
  }

  /**
   * Removes the word "guessed" from the links, with their members, and the ports of these labels.
   */
  private static Fix confirming(NetworkDecl network, Predicate<String> chosen, String label) {
    LinkedFile document = LinkedFile.of(network);
    Stream<Named> parts =
        Stream.concat(
            network.getLinks().stream().filter(link -> chosen.test("link " + link.getName())),
            network.getPorts().stream().filter(port -> chosen.test("port " + port.getName())));
    List<TextEdit> edits =
        parts
            .flatMap(part -> EcoreUtil2.getAllContentsOfType(part, Capacity.class).stream())
            .filter(Capacity::isGuessed)
            .map(capacity -> TextEdit.replace(document.locate(capacity), capacity.getRate()))
            .toList();
    return new Fix(label, edits).in(document.source());
  }
}
