package org.graceful.importers.config;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Router;
import org.graceful.importers.assembly.Domain;
import org.graceful.importers.device.Area;
import org.graceful.text.InputException;

/** Finds what configs now make of a network that was written earlier. */
public record Counterparts(Configs configs) {
  /**
   * All parts of its area or level that hold one of its routers. If it names no area or level, the
   * one with most of its routers counts. One with several areas or levels gets the {@link #whole}.
   */
  public Optional<Domain> of(Network network) throws InputException {
    if (!network.hierarchy().isFlat()) {
      return whole(network);
    }
    Igp igp = network.igp();
    Optional<Area> stated =
        Optional.ofNullable(igp.level())
            .map(Area::level)
            .or(() -> Optional.ofNullable(igp.area()).flatMap(Area::ospf))
            .map(area -> area.withIpv6(igp.ipv6()));
    Map<Area, List<Domain>> candidates =
        configs.parts().stream()
            .filter(
                domain ->
                    domain.area().isis() == igp.protocol().isIsis()
                        && domain.area().ipv6() == igp.ipv6()
                        && stated.map(domain.area()::equals).orElse(true))
            .filter(domain -> domain.routersSharedWith(network) > 0)
            .collect(Collectors.groupingBy(Domain::area, TreeMap::new, Collectors.toList()));
    return candidates.values().stream()
        .map(Domain::union)
        .max(Comparator.comparingLong(domain -> domain.routersSharedWith(network)));
  }

  /** All areas or levels of each domain that holds one of its routers. */
  public Optional<Domain> whole(Network network) throws InputException {
    Predicate<Endpoint> ofRouter =
        end ->
            network.isRouter(end.device.name())
                && end.instance.area().isis() == network.protocol().isIsis()
                && end.instance.area().ipv6() == network.igp().ipv6();
    // A router's other processes are other domains, unless its own has been renamed.
    Predicate<Endpoint> ofProcess =
        ofRouter.and(
            end ->
                network
                    .router(end.device.name())
                    .map(Router::process)
                    .map(end.instance.settings().process()::equals)
                    .orElse(true));
    List<Segment> all = configs.segments();
    Predicate<Endpoint> shared =
        all.stream().flatMap(Segment::allEnds).anyMatch(ofProcess) ? ofProcess : ofRouter;
    List<Segment> segments =
        Segment.byDomain(all).stream()
            .filter(connected -> connected.stream().flatMap(Segment::allEnds).anyMatch(shared))
            .flatMap(List::stream)
            .toList();
    return segments.isEmpty() ? Optional.empty() : Optional.of(configs.domainOf(segments));
  }
}
