package org.graceful.plans.drift;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.dsl.gnl.NetworkDecl;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.source.SourceText;
import org.graceful.dsl.source.Sources;
import org.graceful.dsl.source.TextEdit;
import org.graceful.dsl.syntax.GnlSyntax;
import org.graceful.engine.Progress;
import org.graceful.engine.Tolerance;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.assess.Footprint;
import org.graceful.engine.calendar.Overlaps;
import org.graceful.engine.network.Channel;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Router;
import org.graceful.engine.routing.Loads;
import org.graceful.plans.check.CheckPipeline;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.graceful.plans.doubts.UnmodelledCheck;

/**
 * Works out which differences from the configs bear on a change. It simulates the written order
 * again on the network as the configs have it, and compares the commands and every state's loads.
 */
final class DriftBearing {
  /** Each costs a simulation. Of more, none is ruled out unless all are. */
  private static final int MOST_TRIED_ALONE = 8;

  private static final double SAME_UTILISATION = 1e-6;

  private final CheckPipeline pipeline = new CheckPipeline(GnlSyntax.standard(), List.of());
  private final CheckedFile file;
  private final Assessment written;
  private final Overlaps overlaps;
  private final NetworkDecl network;
  private final Progress progress;

  /** For a change whose order has been simulated. */
  DriftBearing(CheckedFile file, CheckedChange change, Progress progress) {
    this.file = file;
    network = change.declaration().getNetwork();
    written = change.assessment().orElseThrow();
    overlaps = change.overlaps();
    this.progress = progress;
  }

  /**
   * Those about what the change operates, and enough others to explain all that would be different.
   */
  List<DriftFinding> among(List<DriftFinding> all) {
    if (all.isEmpty()) {
      return all;
    }
    Footprint footprint = new Footprint(written);
    Predicate<DriftFinding> operated =
        difference ->
            difference.part() instanceof Link link && footprint.operates(link)
                || difference.part() instanceof Router router && footprint.operates(router);
    Optional<Assessment> real =
        all.stream().allMatch(operated) ? Optional.empty() : simulatedWith(all);
    if (real.isEmpty()) {
      return all;
    } else if (isAlike(real.get(), written)) {
      return all.stream().filter(operated).toList();
    }
    List<DriftFinding> needed = all;
    for (DriftFinding difference : all.size() <= MOST_TRIED_ALONE ? all : List.<DriftFinding>of()) {
      List<DriftFinding> rest = needed.stream().filter(other -> other != difference).toList();
      if (!operated.test(difference)
          && !rest.isEmpty()
          && simulatedWith(rest).filter(other -> isAlike(real.get(), other)).isPresent()) {
        needed = rest;
      }
    }
    return needed;
  }

  /** Empty if the change no longer fits the network. */
  private Optional<Assessment> simulatedWith(List<DriftFinding> differences) {
    Map<Path, String> texts = new HashMap<>();
    Stream.concat(Stream.of(file.document()), file.document().imports().stream())
        .forEach(document -> texts.put(document.source().file(), document.source().text()));
    SourceText source = LinkedFile.of(network).source();

    texts.put(
        source.file(), TextEdit.apply(source.text(), new NetworkText(network).edits(differences)));
    return pipeline
        .run(file.file(), Sources.overlay(texts), Depth.QUICK, progress)
        .change(written.change().name())
        .flatMap(
            change ->
                change
                    .writtenOrder()
                    .map(order -> new Assessor(change.change(), progress).assess(order)))
        .map(order -> overlaps.judge(order, progress).order());
  }

  private static boolean isAlike(Assessment one, Assessment other) {
    if (!one.actionLabels().equals(other.actionLabels())
        || one.feasible() != other.feasible()
        || !one.filledBesideOthers().equals(other.filledBesideOthers())
        || !UnmodelledCheck.bearingOn(one).equals(UnmodelledCheck.bearingOn(other))) {
      return false;
    }
    return carriesTheLoadsOf(one, other) && carriesTheLoadsOf(other, one);
  }

  /** Whether each channel that the other loads is as full here, in every state. */
  private static boolean carriesTheLoadsOf(Assessment one, Assessment other) {
    Map<String, Channel> byLabel = new HashMap<>();
    one.change().network().channels().forEach(channel -> byLabel.put(channel.label(), channel));
    List<Loads> own = one.states().toList();
    List<Loads> theirs = other.states().toList();
    for (Channel channel : other.change().network().channels()) {
      Channel twin = byLabel.get(channel.label());
      for (int state = 0; state < own.size(); state++) {
        Loads expected = theirs.get(state);
        if (expected.load(channel) > 0
            && (twin == null || !isAsFull(own.get(state), twin, expected, channel))) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean isAsFull(Loads own, Channel twin, Loads theirs, Channel channel) {
    return Math.abs(own.utilisation(twin) - theirs.utilisation(channel)) <= SAME_UTILISATION
        && IntStream.range(0, own.traffic().size())
            .allMatch(
                matrix ->
                    Math.abs(own.load(matrix, twin) - theirs.load(matrix, channel))
                        <= Tolerance.RATIO * own.traffic().get(matrix).total());
  }
}
