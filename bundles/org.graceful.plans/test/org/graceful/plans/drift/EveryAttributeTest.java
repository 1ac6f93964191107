package org.graceful.plans.drift;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.print.NetworkAttributes;
import org.graceful.dsl.print.NetworkPrinter;
import org.graceful.dsl.source.Sources;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.Progress;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Field;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.Router;
import org.graceful.plans.PlanChecker;
import org.graceful.plans.approval.Fingerprint;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.graceful.plans.compare.NetworkDifference;
import org.graceful.plans.compare.Transition;
import org.graceful.plans.history.MeaningChanges;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Varies each attribute in turn, and sees that whatever compares networks notices. */
class EveryAttributeTest {
  private static final Path FILE = Path.of("plan.gnl").toAbsolutePath();

  /** Router b is a border router. Link bd is the one that varies. */
  private static final String PLAN =
      """
      network n {
        protocol PROTOCOL
        router a platform frr
        router b platform iosxr
        router c platform frr
        router d platform frr
        port p on b "Te0/0/0/9" capacity 40G
        link ab a "eth1" -- b "Te0/0/0/1" capacity 10G weight 10
        link bc b "Te0/0/0/2" -- c "eth1" capacity 10G weight 10 in INNER
        link ad a "eth2" -- d "eth2" capacity 10G weight 10
        link bd b "Te0/0/0/3" -- d "eth1" capacity 20G weight 5
      }
      traffic t for n { a -> d 1G }
      change work on n { traffic t maintain link ad }
      """;

  private enum Reader {
    DRIFT,
    DIFF,
    IMPORT,
    FINGERPRINT,
    REVIEW
  }

  /** Two versions of the plan, which have these words in place of the original ones. */
  private record Variation(
      Field<?, ?> field,
      boolean isis,
      String original,
      String was,
      String now,
      Set<Reader> unmoved) {
    Variation inIsis() {
      return new Variation(field, true, original, was, now, unmoved);
    }

    Variation unnoticedBy(Reader... readers) {
      return new Variation(field, isis, original, was, now, Set.of(readers));
    }

    String text(String words) {
      return PLAN.replace(original, words)
          .replace("PROTOCOL", isis ? "isis" : "ospf")
          .replace("INNER", isis ? "level 1" : "area 1");
    }

    @Override
    public String toString() {
      return was + " to " + now;
    }
  }

  private static Variation replacing(Field<?, ?> field, String original, String was, String now) {
    return new Variation(field, false, original, was, now, Set.of());
  }

  private static Variation ofRouter(Field<Router, ?> field, String was, String now) {
    return replacing(field, "platform iosxr", "platform iosxr " + was, "platform iosxr " + now);
  }

  private static Variation ofLink(Field<?, ?> field, String was, String now) {
    return replacing(field, "weight 5", "weight 5 " + was, "weight 5 " + now);
  }

  private static Stream<Variation> ofRoutersAndPorts() {
    return Stream.of(
        replacing(Router.PLATFORM, "iosxr", "iosxr", "ios"),
        ofRouter(Router.LOCATION, "at 50, 4", "at 51, 4").unnoticedBy(Reader.values()),
        ofRouter(Router.PROCESS, "process 1", "process 2"),
        ofRouter(Router.MAX_PATHS, "paths 2", "paths 4"),
        ofRouter(Router.METRIC_STYLE, "narrow", "").inIsis(),
        ofRouter(Router.TRANSITION, "transition", "narrow").inIsis(),
        replacing(
                Router.SUCCESSOR,
                "router d",
                "router x replaced by a router d",
                "router x replaced by b router d")
            .unnoticedBy(Reader.DRIFT, Reader.DIFF, Reader.IMPORT),
        ofRouter(Router.UNMODELLED, "", "unmodelled \"SR policies\""),
        ofRouter(Router.AREA, "in area 0", "in area 1"),
        ofRouter(Router.LEAKING, "", "leaks both").inIsis(),
        replacing(
            Router.BORDER_RULE, "platform iosxr", "platform frr", "platform frr border rfc2328"),
        ofRouter(Router.OVERLOADED, "", "overloaded"),
        ofRouter(Router.PASSING, "overloaded", "overloaded passes routes"),
        replacing(Router.PLANNED, "router c", "router c planned", "router c"),
        ofRouter(
            Router.SETUP, "keeps overload \"on-startup 300\"", "keeps overload \"on-startup 60\""),
        replacing(Port.ROUTER, "on b", "on b", "on c")
            .unnoticedBy(Reader.DRIFT, Reader.DIFF, Reader.IMPORT),
        // The name says that it is the same port, and the user's spelling stays.
        replacing(Port.INTERFACE, "Te0/0/0/9", "Te0/0/0/9", "TenGigE0/0/0/9")
            .unnoticedBy(Reader.DRIFT, Reader.DIFF, Reader.IMPORT),
        replacing(Port.CAPACITY, "40G", "40G", "100G"),
        // A guess is a doubt, so no approval hides one.
        replacing(Port.GUESSED, "40G", "40G guessed", "40G")
            .unnoticedBy(Reader.DRIFT, Reader.DIFF, Reader.FINGERPRINT, Reader.REVIEW));
  }

  private static Stream<Variation> ofLinks() {
    String members = "{ member m1 capacity 10G member m2 capacity 10G }";
    Reader[] ofConfigs = {Reader.DRIFT, Reader.DIFF, Reader.IMPORT};
    return Stream.of(
        replacing(End.NODE, "-- d \"eth1\"", "-- d \"eth1\"", "-- c \"eth3\""),
        replacing(End.INTERFACE, "Te0/0/0/3", "Te0/0/0/3", "Te0/0/0/4"),
        replacing(Link.CAPACITY, "20G", "20G", "30G"),
        replacing(Link.GUESSED, "20G", "20G guessed", "20G").unnoticedBy(Reader.DRIFT, Reader.DIFF),
        ofLink(End.WEIGHT, "", "/ 6"),
        ofLink(End.DEFAULT_WEIGHT, "default", ""),
        ofLink(End.REFERENCE_BANDWIDTH, "default reference 100G", "default reference 110G")
            .unnoticedBy(Reader.DIFF),
        ofLink(Link.AREA, "", "in area 1"),
        ofLink(Link.LEVELS, "", "in level 1-2").inIsis(),
        ofLink(End.LEVEL_ONE, "in level 1-2", "in level 1-2 with level 1 weight 7").inIsis(),
        ofLink(Link.RISK_GROUPS, "", "srlg duct").unnoticedBy(Reader.DIFF),
        // The change's network has the port from the start.
        ofLink(End.PORT, "", "port p").unnoticedBy(Reader.DIFF),
        ofLink(Link.CARRIER, "carrier \"One\"", "carrier \"Two\"").unnoticedBy(ofConfigs),
        ofLink(Link.CIRCUIT, "circuit \"C1\"", "").unnoticedBy(ofConfigs),
        ofLink(Link.PLANNED, "planned", ""),
        ofLink(End.SETUP, "on b also ipv6 area 0 weight 3", "on b also ipv6 area 0 weight 4"),
        ofLink(Link.MINIMUM, members, "minimum members 2 " + members),
        replacing(
            Link.MEMBERS,
            "capacity 20G weight 5",
            "weight 5 " + members,
            "weight 5 { member m1 capacity 10G }"));
  }

  static Stream<Variation> variations() {
    return Stream.concat(ofRoutersAndPorts(), ofLinks());
  }

  private static CheckedFile check(String text) {
    CheckedFile file =
        new PlanChecker()
            .check(FILE, Sources.overlay(Map.of(FILE, text)), Depth.QUICK, Progress.NONE);
    assertEquals(List.of(), file.diagnostics().stream().filter(Diagnostic::isError).toList());
    return file;
  }

  private static Network network(CheckedFile file) {
    return file.networks().get(0);
  }

  @Test
  void everyAttributeIsVaried() {
    Variation any = ofLink(Link.PLANNED, "", "");

    assertEquals(
        network(check(any.text(any.was()))).parts().stream()
            .flatMap(part -> NetworkAttributes.of(part).stream())
            .map(attribute -> attribute.field().component().getAccessor())
            .collect(Collectors.toSet()),
        variations()
            .map(each -> each.field().component().getAccessor())
            .collect(Collectors.toSet()));
  }

  @ParameterizedTest
  @MethodSource("variations")
  void everyReaderNoticesUnlessItHasAReason(Variation variation) {
    CheckedFile old = check(variation.text(variation.was()));
    CheckedFile next = check(variation.text(variation.now()));
    assertTrue(differs(variation.field(), network(old), network(next)));

    Map<Reader, Boolean> noticed =
        Map.of(
            Reader.DRIFT,
            drifts(old, network(next)),
            Reader.DIFF,
            hasTransition(network(old), network(next)),
            Reader.IMPORT,
            !differs(variation.field(), updated(old, network(next)), network(next)),
            Reader.FINGERPRINT,
            !Fingerprint.ofWritten(old.changes().get(0))
                .equals(Fingerprint.ofWritten(next.changes().get(0))),
            Reader.REVIEW,
            MeaningChanges.between(old.changes().get(0), next.changes().get(0)).stream()
                .anyMatch(change -> change.subject().matches("(router|port|link) .*")));

    assertEquals(
        variation.unmoved(),
        Stream.of(Reader.values())
            .filter(reader -> !noticed.get(reader))
            .collect(Collectors.toSet()));
  }

  @ParameterizedTest
  @MethodSource("variations")
  void whatIsPrintedReadsTheSame(Variation variation) {
    for (String words : List.of(variation.was(), variation.now())) {
      Network network = network(check(variation.text(words)));

      assertEquals(network.parts(), network(check(NetworkPrinter.network(network))).parts());
    }
  }

  private static boolean differs(Field<?, ?> field, Network one, Network other) {
    return NetworkDifference.between(one, other).stream()
        .flatMap(difference -> difference.ofPart().stream())
        .anyMatch(difference -> difference.has(field));
  }

  private static boolean drifts(CheckedFile file, Network configured) {
    NetworkText text = new NetworkText(file.declarationOf(network(file)));
    return !new NetworkDrift(text, network(file), configured, List.of()).all().isEmpty()
        || MissingDetails.of(text, network(file), configured).warning().isPresent();
  }

  private static boolean hasTransition(Network before, Network after) {
    Transition transition = Transition.between(before, after, List.of(), List.of());
    return !transition.jobs().isEmpty()
        || !transition.omissions().isEmpty()
        || !transition.remarks().isEmpty();
  }

  private static Network updated(CheckedFile file, Network imported) {
    CheckedFile current = file;
    for (int round = 0; round < 10; round++) {
      Network declared = network(current);
      List<TextEdit> edits =
          new NetworkUpdate(current.declarationOf(declared), declared, imported, List.of())
              .nextEdits();
      if (edits.isEmpty()) {
        return declared;
      }
      current = check(TextEdit.apply(current.source().text(), edits));
    }
    throw new AssertionError("the update does not end");
  }
}
