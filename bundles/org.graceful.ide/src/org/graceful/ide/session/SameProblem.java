package org.graceful.ide.session;

import java.util.List;
import java.util.stream.IntStream;
import org.graceful.engine.calendar.Overlaps;
import org.graceful.engine.calendar.ScheduledChange;
import org.graceful.engine.change.Change;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.plans.check.CheckedChange;

/** Tells whether a change that was read again still asks for the same search. */
final class SameProblem {
  private SameProblem() {}

  /** False for a file without changes, which has no figures to keep. */
  static boolean test(List<CheckedChange> saved, List<CheckedChange> edited) {
    return !saved.isEmpty()
        && saved.size() == edited.size()
        && IntStream.range(0, saved.size())
            .allMatch(i -> test(saved.get(i).change(), edited.get(i).change()));
  }

  /** Beside the same other changes, and whatever the written orders. */
  static boolean test(CheckedChange one, CheckedChange other) {
    return test(one.change(), other.change()) && same(one.overlaps(), other.overlaps());
  }

  static boolean test(Change one, Change other) {
    // Networks and matrices compare by identity; all else in a change compares by value.
    return same(one.network(), other.network())
        && one.traffic().size() == other.traffic().size()
        && IntStream.range(0, one.traffic().size())
            .allMatch(i -> same(one.traffic().get(i), other.traffic().get(i)))
        && one.equals(
            other.with(Change.NETWORK, one.network()).with(Change.TRAFFIC, one.traffic()));
  }

  private static boolean same(Overlaps one, Overlaps other) {
    return one.active().equals(other.active())
        && one.unknown().equals(other.unknown())
        && one.others().size() == other.others().size()
        && IntStream.range(0, one.others().size())
            .allMatch(i -> same(one.others().get(i), other.others().get(i)));
  }

  private static boolean same(ScheduledChange one, ScheduledChange other) {
    return one.order().equals(other.order())
        && one.active().equals(other.active())
        && test(one.change(), other.change());
  }

  private static boolean same(Network one, Network other) {
    return one == other
        || one.igp().equals(other.igp())
            && one.nodes().equals(other.nodes())
            && one.links().equals(other.links())
            && one.ports().equals(other.ports())
            && one.destinations().equals(other.destinations());
  }

  private static boolean same(TrafficMatrix one, TrafficMatrix other) {
    int nodes = one.network().nodes().size();
    return one == other
        || IntStream.range(0, nodes * one.network().targetCount())
            .allMatch(i -> one.rate(i % nodes, i / nodes) == other.rate(i % nodes, i / nodes));
  }
}
