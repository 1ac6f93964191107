package org.graceful.importers.assembly;

import java.util.List;
import java.util.Map;
import org.graceful.engine.network.Router;
import org.graceful.importers.device.Area;
import org.graceful.importers.device.BorderPolicy;
import org.graceful.importers.device.Summary;

/**
 * What a source knows of how routes pass between areas or levels. It may tell of routers that are
 * no border routers in the network; {@link BorderRules} keeps what counts.
 *
 * @param routers by name, each with its own area, its border rule and its leaking
 */
public record KnownBorders(Map<String, Router> routers, List<Stub> stubs, List<Range> ranges) {
  public static final KnownBorders NONE = new KnownBorders(Map.of(), List.of(), List.of());

  /**
   * An OSPF stub area or NSSA.
   *
   * @param area as the source spells it
   * @param senders what each router sends into it, as far as that is known
   */
  public record Stub(String area, boolean nssa, Map<String, BorderPolicy> senders) {}

  /**
   * One router's summary of an OSPF area, or of its level-1 area.
   *
   * @param covered the routers whose addresses it stands for
   */
  public record Range(
      String name, Area area, String border, Summary summary, List<String> covered) {}
}
