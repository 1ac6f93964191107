package org.graceful.plans.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.graceful.dsl.parser.antlr.internal.InternalGnlParser;
import org.graceful.dsl.syntax.Quoting;
import org.graceful.engine.change.AcceptedLoss;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.Operation;
import org.graceful.engine.network.End;
import org.graceful.engine.network.GeoPosition;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Platform;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.plans.InlinePlans;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GrammarTest {
  /** Uses the name $ for everything, in every place where a name can stand. */
  private static final String EVERYWHERE =
      """
      network $ { protocol ospf
        router $ process $ router other router third
        port $ on $ capacity 1G
        link $ $--other weight 1 srlg $ port $ { member $ capacity 1G }
        link second other "x"--$ "y" capacity 1G weight 1/2 srlg duct, $ port $
        port last on other capacity 1G
      }
      traffic $ for $ { $->other 1M other->$ 1M $->third 0 }
      weights $ for $ { $->other via $ weight 5 other->$ via $ weight 5 }
      change $ on $ { traffic $ migrate to $
        maintain link $ maintain router $ maintain srlg $ maintain port $ maintain member $ of $
        limit link $ 50% require migrate to $ before maintain link $ require apart link $, srlg $
        accept loss $->other accept loss of $ accept loss from $ accept loss to $
        order { set $->other via $ set other->$ via $ down link $ up link $ down router $ up router $
          down srlg $ up srlg $ down port $ up port $ down member $ of $ up member $ of $ }
      }
      """;

  static Stream<String> keywords() {
    return Arrays.stream(InternalGnlParser.tokenNames)
        .filter(name -> name.matches("'[a-z]+'"))
        .map(name -> name.replace("'", ""));
  }

  @ParameterizedTest
  @MethodSource("keywords")
  @ValueSource(
      strings = {
        "lon-core1",
        "xe0.ams.example.net",
        "10.0.0.1",
        "0_NY54",
        "100G",
        "7",
        "1-2-3",
        "link-1",
        "Zürich",
        "Zu\u0308rich",
        "東京",
        "𠮷田",
        "दिल्ली",
        "\"ams core 1\"",
        "\"a--b\"",
        "\"a//b\"",
        "\"order\"",
        "\"q\\\"\\\\\""
      })
  void anyWordCanNameAnything(String name) {
    CheckedChange change = InlinePlans.valid(EVERYWHERE.replace("$", name)).changes().get(0);

    assertEquals(Quoting.nameValue(name), change.name());
    assertEquals(Quoting.nameValue(name), change.change().network().links().get(0).first().node());
    assertEquals(12, change.writtenOrder().orElseThrow().size());
  }

  @Test
  void aQuotedNameIsTheSameAsThePlainOne() {
    Network network =
        InlinePlans.valid(InlinePlans.network("link x \"a\" \"b\" -- \"b\" capacity 1G weight 1"))
            .networks()
            .get(0);

    assertEquals(End.at("a", 1).with(End.INTERFACE, "b"), network.links().get(0).first());
    assertEquals(End.at("b", 1), network.links().get(0).second());
  }

  @Test
  void readsEverySettingOfANetwork() {
    Network network = InlinePlans.valid(InlinePlans.TOUR).networks().get(0);

    assertEquals(new Igp(Protocol.ISIS_NARROW, null, 2), network.igp());
    assertEquals(
        Router.named("lon-core1")
            .with(Router.PLATFORM, Platform.JUNOS)
            .with(Router.LOCATION, new GeoPosition(51.51, -0.13))
            .with(Router.PROCESS, "CORE")
            .with(Router.MAX_PATHS, 4),
        network.routers().get(0));
    assertTrue(network.routers().get(1).overloaded());
    assertEquals(
        Link.between("C2", End.at("lon-core1", 10).withWeight(10, true), End.at("par1", 30), 2.5e9)
            .with(Link.GUESSED, true)
            .with(Link.RISK_GROUPS, List.of("channel", "duct7")),
        network.link("C2").orElseThrow());
    assertEquals("et3", network.link("V1").orElseThrow().first().port());
    assertEquals(20e9, network.link("B1").orElseThrow().capacity());
    assertEquals(
        new Member("m2", "B1", null, "c", 10e9), network.link("B1").orElseThrow().members().get(1));
    assertEquals(End.at("ix1", 0), network.link("X2").orElseThrow().first());
    assertEquals(20, network.link("X2").orElseThrow().second().weight());
  }

  @Test
  void readsEverySettingOfAChange() {
    CheckedChange checked = InlinePlans.valid(InlinePlans.TOUR).changes().get(0);
    Change change = checked.change();

    assertEquals("peak ft", change.objective().label());
    assertEquals(
        List.of(
            new Limit.Mlu(0.85),
            new Limit.OnLink(change.network().links().get(0), 0.605),
            new Limit.FailureMlu(1),
            new Limit.FailureLoss(1e9)),
        change.limits());
    assertEquals(5, change.rules().size());
    assertEquals(
        List.of(
            new AcceptedLoss("new1", null),
            new AcceptedLoss(null, "new1"),
            new AcceptedLoss("par1", "lon-core1"),
            new AcceptedLoss("par1", null),
            new AcceptedLoss(null, "par1")),
        change.acceptedLosses());
    assertTrue(change.avoidsMicroLoops() && change.reportsFailures());
    assertEquals("A \"title\"", checked.details().title());
    assertEquals(
        Instant.parse("2027-01-12T05:00:00Z"), checked.details().window().end().toInstant());
    assertEquals(
        Set.of(Duration.ofMinutes(90), Duration.ofSeconds(90)),
        Set.copyOf(checked.details().durations().values()));
    assertEquals("reviewer", checked.approvals().get(0).reviewer());
  }

  @Test
  void withoutAnOrderBlockTheOrderIsTheJobsAsListed() {
    CheckedChange change =
        InlinePlans.plannable(InlinePlans.change("maintain link ac migrate to next add link ad"));

    assertEquals(
        List.of("down link ac", "up link ac", "set a -> b (ab)", "set c -> d (cd1)", "add link ad"),
        change.writtenOrder().orElseThrow().stream().map(Operation::label).toList());
  }

  @Test
  void declarationsMayComeInAnyOrder() {
    CheckedFile file =
        InlinePlans.valid(
            "change c on n { maintain member m of l traffic t } traffic t for n { a -> b 1M }"
                + " network n { link l a -- b { member m capacity 1G } weight 1 router a router b protocol isis }");

    assertEquals(Protocol.ISIS_WIDE, file.changes().get(0).change().network().protocol());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n", "// nothing yet", "/* */"})
  void anEmptyFileIsValid(String text) {
    assertEquals(List.of(), InlinePlans.check(text).diagnostics());
  }
}
