package org.graceful.importers.device;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.graceful.engine.network.Passing;
import org.graceful.importers.syntax.ConfigNode;
import org.graceful.importers.syntax.ConfigStatement;
import org.graceful.text.config.KeptClause;
import org.graceful.text.config.KeptConfig;

/**
 * What one IGP process of a router does in one area or level, for one address family.
 *
 * @param areaId the OSPF area as the config spells it; empty for IS-IS
 * @param isisAreas the area addresses, of which level-1 neighbours must share one
 * @param style wide for OSPF
 * @param ownTopology whether it routes IPv6 by a path computation apart from that of IPv4
 */
public record Instance(
    Area area,
    String areaId,
    AreaType areaType,
    Set<String> isisAreas,
    MetricStyle style,
    boolean ownTopology,
    Settings settings,
    List<IgpInterface> attachments,
    BorderPolicy border) {
  /** No platform takes a higher limit on equal-cost paths. */
  public static final int MOST_PATHS = 1024;

  private static final int SELECTOR = 2;
  private static final int SYSTEM_ID_AND_SELECTOR = 14;

  /** The kinds of OSPF area. Neighbours must agree on it. */
  public enum AreaType {
    NORMAL,
    STUB,
    NSSA;

    /** That of an area's section, on the platforms that nest their configs. */
    public static AreaType of(ConfigNode area) {
      return area.has("stub") ? STUB : area.has("nssa") ? NSSA : NORMAL;
    }

    /** For people: "a stub area". */
    public String label() {
      return this == NSSA ? "an NSSA" : "a " + name().toLowerCase(Locale.ROOT) + " area";
    }
  }

  /** What a router does about traffic that only passes through it. */
  public enum Transit {
    NORMAL,
    /** It sets the IS-IS overload bit, or OSPF's maximum metric. */
    OVERLOADED,
    /** It advertises the highest IS-IS metric on all links, and so stays a last resort. */
    HIGH_METRICS;

    public static Transit overloadedIf(boolean overloaded) {
      return overloaded ? OVERLOADED : NORMAL;
    }
  }

  /**
   * What holds for the router as a whole.
   *
   * @param process its number or tag; empty if it has none
   * @param routerId its OSPF router ID or IS-IS system ID; empty if the config states none
   * @param overload the overload statements that a drain must not lose
   * @param overloadedByGroup whether a configuration group overloads it
   */
  public record Settings(
      String process,
      int maxPaths,
      Transit transit,
      Passing passing,
      String routerId,
      KeptConfig overload,
      boolean overloadedByGroup) {
    /** Those of a process that states no ID. */
    public static Settings of(String process, int maxPaths, Transit transit) {
      return new Settings(process, maxPaths, transit, Passing.USUAL, "", KeptConfig.NONE, false);
    }

    /** With what its overload does at a border, if it has one. */
    public Settings withPassing(Passing value) {
      return new Settings(
          process,
          maxPaths,
          transit,
          transit == Transit.NORMAL ? Passing.USUAL : value,
          routerId,
          overload,
          overloadedByGroup);
    }

    /** For the platforms on which any overload stops the leaking, unless an option allows it. */
    public Settings leakingIf(boolean allowed) {
      Passing stopped = transit == Transit.HIGH_METRICS ? Passing.NOTHING : Passing.USUAL;
      return withPassing(allowed ? Passing.ROUTES : stopped);
    }

    /** With the words that its statements begin with, if a ticket would choose others. */
    public Settings spelt(List<String> words) {
      return new Settings(
          process,
          maxPaths,
          transit,
          passing,
          routerId,
          overload.with(KeptClause.SPELT, words),
          overloadedByGroup);
    }

    public Settings withRouterId(String id) {
      return new Settings(process, maxPaths, transit, passing, id, overload, overloadedByGroup);
    }

    /**
     * With overload statements that have these options. A router that is overloaded is never
     * drained.
     */
    public Settings keeping(List<String> options, Optional<String> group) {
      if (transit == Transit.OVERLOADED) {
        return new Settings(
            process,
            maxPaths,
            transit,
            passing,
            routerId,
            overload,
            overloadedByGroup || group.isPresent());
      }
      KeptConfig own = KeptConfig.NONE.with(KeptClause.OVERLOAD, options);
      KeptConfig kept =
          group.map(name -> own.with(KeptClause.OVERLOAD_GROUP, List.of(name))).orElse(own);
      return own.equals(KeptConfig.NONE)
          ? this
          : new Settings(process, maxPaths, transit, passing, routerId, kept, false);
    }

    /** With the statements that pass through an overload keyword. */
    public Settings keeping(ConfigNode keyword) {
      return keeping(
          keyword.statements().stream().map(ConfigStatement::text).toList(), keyword.group());
    }
  }

  public Instance {
    attachments = List.copyOf(attachments);
  }

  /** An area of OSPF, or of OSPFv3 if it is one for IPv6. */
  public static Instance ospf(
      Area area, String areaId, AreaType type, Settings settings, List<IgpInterface> attachments) {
    return new Instance(
        area,
        areaId,
        type,
        Set.of(),
        MetricStyle.WIDE,
        area.ipv6(),
        settings,
        attachments,
        BorderPolicy.USUAL);
  }

  /** An IS-IS level, for IPv4, of a router with the given network entity titles. */
  public static Instance isis(
      int level,
      Collection<String> titles,
      MetricStyle style,
      Settings settings,
      List<IgpInterface> attachments) {
    Set<String> areas = new HashSet<>();
    String systemId = "";
    for (String title : titles) {
      String digits = title.replace(".", "").toLowerCase(Locale.ROOT);
      int areaLength = digits.length() - SYSTEM_ID_AND_SELECTOR;
      if (areaLength > 0) {
        areas.add(digits.substring(0, areaLength));
        systemId = digits.substring(areaLength, digits.length() - SELECTOR);
      }
    }
    // All zeros stand for an ID that the router derives.
    Settings identified = settings.withRouterId(systemId.matches("0*") ? "" : systemId);
    return new Instance(
        Area.level(level),
        "",
        AreaType.NORMAL,
        Set.copyOf(areas),
        style,
        false,
        identified,
        attachments,
        BorderPolicy.USUAL);
  }

  /** The same IS-IS level for IPv6, in a topology of its own (RFC 5120) or in the standard one. */
  public Instance forIpv6(boolean multiTopology) {
    return new Instance(
        area.withIpv6(true),
        areaId,
        areaType,
        isisAreas,
        style,
        multiTopology,
        settings,
        attachments,
        border);
  }

  public Instance withBorder(BorderPolicy policy) {
    return new Instance(
        area, areaId, areaType, isisAreas, style, ownTopology, settings, attachments, policy);
  }

  /** Whether the two belong to one process, for one address family. */
  public boolean sharesProcess(Instance other) {
    return area.isis() == other.area.isis()
        && area.ipv6() == other.area.ipv6()
        && settings.process().equals(other.settings.process());
  }

  /** Whether IS-IS metrics end at 63. */
  public boolean narrow() {
    return style.isNarrow();
  }

  /** Whether it looks for neighbours on any interface. */
  public boolean isActive() {
    return attachments.stream().anyMatch(IgpInterface::isActive);
  }

  /** Whether the two are in one area or level, as neighbours must be. */
  public boolean canMeet(Instance other) {
    return area.equals(other.area)
        && (!area.isis()
            || area.number() != 1
            || isisAreas.isEmpty()
            || other.isisAreas.isEmpty()
            || !Collections.disjoint(isisAreas, other.isisAreas));
  }
}
