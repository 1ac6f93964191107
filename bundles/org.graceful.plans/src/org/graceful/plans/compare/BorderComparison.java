package org.graceful.plans.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.network.AddressRange;
import org.graceful.engine.network.Leaking;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.StubArea;
import org.graceful.importers.config.ConfigPlatforms;
import org.graceful.importers.platform.ConfigPlatform;

/** Where two networks with areas or levels differ in what their common routers do between them. */
public record BorderComparison(Network ours, Network theirs, Comparison comparison) {
  /** For people, how their router differs from ours: "leaks both". */
  public List<String> ofRouter(Router own, Router other) {
    List<String> clauses = new ArrayList<>();
    if (!theirs.hierarchy().isBorder(other) && !ours.hierarchy().isBorder(own)) {
      return clauses;
    }
    if (ours.protocol().isIsis()) {
      if (own.leaking() != other.leaking()
          && theirs.hierarchy().isBorder(other)
          && !hasUnreadPolicy(own, other)) {
        clauses.add("leaks " + other.leaking().keyword());
      }
    } else {
      long home = theirs.hierarchy().homeAreaOf(other);
      if (ours.hierarchy().homeAreaOf(own) != home) {
        clauses.add("has its own address in area " + home);
      }
      if (own.effectiveBorderRule() != other.effectiveBorderRule()
          && platformOf(other).filter(ConfigPlatform::statesBorderRule).isPresent()) {
        clauses.add("is a border router by " + other.effectiveBorderRule());
      }
    }
    return clauses;
  }

  /** Where leaking is decided by policies that are not read, the user knows better. */
  private static boolean hasUnreadPolicy(Router own, Router other) {
    return own.leaking() != Leaking.UP
        && platformOf(other).filter(ConfigPlatform::readsLeaking).isEmpty();
  }

  private static Optional<ConfigPlatform> platformOf(Router router) {
    return Optional.ofNullable(router.platform()).map(ConfigPlatforms::of);
  }

  /** Our router with what theirs does between areas or levels. */
  public Router mended(Router own, Router other) {
    if (ofRouter(own, other).isEmpty()) {
      return own;
    }
    if (ours.protocol().isIsis()) {
      return own.with(Router.LEAKING, other.leaking());
    }
    return own.with(Router.AREA, Long.toString(theirs.hierarchy().homeAreaOf(other)))
        .with(Router.BORDER_RULE, other.borderRule());
  }

  /** The routers that share an IS-IS area with others than in our network. */
  public List<Router> inOtherAreas() {
    Map<String, Set<String>> own = areaMates(ours);
    Map<String, Set<String>> other = areaMates(theirs);
    return common()
        .filter(router -> !Objects.equals(own.get(router.name()), other.get(router.name())))
        .toList();
  }

  /** For each router in level 1, those outside its level-1 links that have its area address. */
  private Map<String, Set<String>> areaMates(Network network) {
    Map<String, Set<String>> mates = new HashMap<>();
    for (List<Router> area :
        network.protocol().isIsis()
            ? network.hierarchy().levelOneAreas()
            : List.<List<Router>>of()) {
      Set<String> addresses =
          area.stream()
              .flatMap(router -> Stream.ofNullable(router.area()))
              .collect(Collectors.toSet());
      Set<String> outside =
          network.routers().stream()
              .filter(router -> addresses.contains(router.area()) && !area.contains(router))
              .map(Router::name)
              .filter(name -> ours.isRouter(name) && theirs.isRouter(name))
              .collect(Collectors.toSet());
      area.stream()
          .filter(router -> !outside.isEmpty())
          .forEach(router -> mates.put(router.name(), outside));
    }
    return mates;
  }

  private Stream<Router> common() {
    return ours.routers().stream().filter(router -> theirs.isRouter(router.name()));
  }

  /** Whether a router that borders on an area in both networks sends other routes into it. */
  public boolean stubAreasDiffer() {
    return common()
        .anyMatch(
            own -> {
              Router other = theirs.router(own.name()).orElseThrow();
              return ours.hierarchy().isBorder(own)
                  && theirs.hierarchy().isBorder(other)
                  && ours.hierarchy().areasOf(own).stream()
                      .filter(theirs.hierarchy().areasOf(other)::contains)
                      .anyMatch(area -> !sent(ours, own, area).equals(sent(theirs, other, area)));
            });
  }

  /** What the router would send into the area as its border, without the names. */
  static Optional<StubArea> sent(Network network, Router border, long area) {
    return network
        .hierarchy()
        .stubAreaAt(border, area)
        .map(
            stub -> new StubArea("", stub.nssa(), List.of(), stub.defaultCost(), stub.summaries()));
  }

  /**
   * Whether the ranges differ in more than their names, their destinations, and what only one
   * network has.
   */
  public boolean rangesDiffer() {
    return !gist(ours.igp().ranges()).equals(gist(comparison.theirRanges()));
  }

  private Set<List<Object>> gist(List<AddressRange> ranges) {
    Set<String> links =
        comparison.pairs().stream().map(pair -> pair.ours().name()).collect(Collectors.toSet());
    Set<List<Object>> gist = new HashSet<>();
    for (AddressRange range : ranges) {
      Set<String> covered =
          range.covered().stream().filter(theirs::isRouter).collect(Collectors.toSet());
      Set<String> parts =
          range.links().stream().filter(links::contains).collect(Collectors.toSet());
      range.borders().stream()
          .filter(border -> !covered.isEmpty() && theirs.isRouter(border.router()))
          .forEach(border -> gist.add(List.of(border, covered, parts)));
      for (AddressRange later : ranges.subList(ranges.indexOf(range) + 1, ranges.size())) {
        if (!covered.isEmpty()
            && covered.equals(
                later.covered().stream().filter(theirs::isRouter).collect(Collectors.toSet()))) {
          // Of two ranges that cover the same, the first has the longer prefix.
          gist.add(List.of(covered, Set.copyOf(range.borders()), Set.copyOf(later.borders())));
        }
      }
    }
    return gist;
  }
}
