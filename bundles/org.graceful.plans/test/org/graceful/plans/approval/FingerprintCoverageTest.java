package org.graceful.plans.approval;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.text.config.KeptClause;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A new value in the model must not escape the fingerprint by being overlooked. */
class FingerprintCoverageTest {
  @ParameterizedTest
  @CsvSource({
    "change.Change, name network traffic jobs objective limits rules acceptedLosses avoidsMicroLoops reportsFailures workTimes pairs barred acceptsOwnLoss window",
    "change.SetWeight, direction weight uncovers",
    "change.TemporaryWeight, direction weight",
    "change.Maintain, target",
    "change.Add, target",
    "change.Retire, target",
    "change.Resize, target capacity",
    "change.RouterJob$Overload, target on passing",
    "change.RouterJob$Reference, target before after weights",
    "change.RouterJob$Transition, target",
    "change.RouterJob$Wide, target weights",
    "change.RouterJob$MoveTraffic, target successor",
    "network.DefaultWeight, value reference",
    "network.Igp, protocol area level ipv6 stubAreas ranges",
    "network.Router, name platform location process maxPaths overloaded passing planned successor metricStyle transition unmodelled area leaking borderRule setup",
    "network.Link, name first second capacity guessed riskGroups members minimum planned carrier circuit area levels",
    "network.End, node interfaceName weight defaultWeight port referenceBandwidth levelOne setup",
    "network.RouterSetup, kept otherIgps",
    "network.OtherIgp, isis ipv6 process kept",
    "network.InterfaceSetup, form otherWeights",
    "network.MetricForm, secondary kept",
    "network.OtherWeight, igp weight isDefault form",
    "network.LevelOneWeight, value isDefault",
    "network.StubArea, area nssa borders defaultCost summaries",
    "network.AddressRange, name borders covered links",
    "network.Exit, destination router capacity",
    "network.Port, name router interfaceName capacity guessed",
    "network.BundleMinimum, members capacity",
    "network.Member, name link firstInterface secondInterface capacity carrier circuit planned",
    "review.ChangeDetails, title owner reason contact window durations notified confirmWithin carrier"
  })
  void everyValueHasBeenConsidered(String type, String considered) throws ClassNotFoundException {
    assertEquals(
        considered,
        Stream.of(Class.forName("org.graceful.engine." + type).getRecordComponents())
            .map(RecordComponent::getName)
            .collect(Collectors.joining(" ")),
        "Add the new value to the fingerprint, with a case in FingerprintTest, and then list it here.");
  }

  @Test
  void everyKeptClauseHasBeenConsidered() {
    assertEquals(
        "[UNTAGGED, SINGLE_TOPOLOGY, SEPARATE_TOPOLOGY, INACTIVE, PROTECTED, OVERLOAD, OVERLOAD_GROUP, LEVELLESS, INHERITS, INHERITS_ALL, SERVICE, SPELT]",
        List.of(KeptClause.values()).toString(),
        "Add the new clause to SetupDigest, and then list it here.");
  }
}
