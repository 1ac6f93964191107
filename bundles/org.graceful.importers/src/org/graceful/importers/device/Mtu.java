package org.graceful.importers.device;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * The largest packets of an interface. All sizes are in bytes and without the link's header,
 * whatever the platform counts.
 */
public record Mtu(Map<Limit, Long> limits) {
  public static final Mtu UNKNOWN = new Mtu(Map.of());

  /** What Ethernet carries unless it is told otherwise. */
  public static final Mtu ETHERNET = UNKNOWN.with(Limit.DEFAULT, OptionalLong.of(1500));

  public static final int ETHERNET_HEADER = 14;
  public static final int VLAN_TAG = 4;

  /** What IS-IS packets have in front of them on Ethernet. */
  public static final int LLC_HEADER = 3;

  /** No platform takes a higher value. */
  public static final long LARGEST = 65_535;

  /** What a size applies to. */
  public enum Limit {
    /** The port's, unless something outside the interface's section changes it. */
    DEFAULT,
    PORT,
    IPV4,
    IPV6,
    /** That of IS-IS, with its {@link #LLC_HEADER}. */
    ISIS
  }

  /** A size, and whether the config states it. */
  public record Size(long bytes, boolean stated) {}

  public Mtu {
    limits = Collections.unmodifiableMap(limits);
  }

  /** With that limit, or without any of its kind. */
  public Mtu with(Limit limit, OptionalLong bytes) {
    return with(limit, bytes, 0);
  }

  /** The same for a value that counts a header too, or lacks one if that is negative. */
  public Mtu with(Limit limit, OptionalLong value, int header) {
    Map<Limit, Long> changed = new EnumMap<>(Limit.class);
    changed.putAll(limits);
    changed.compute(limit, (key, old) -> value.isPresent() ? value.getAsLong() - header : null);
    return new Mtu(changed);
  }

  /** The value of that limit, if there is one. */
  public OptionalLong stated(Limit limit) {
    Long bytes = limits.get(limit);
    return bytes == null ? OptionalLong.empty() : OptionalLong.of(bytes);
  }

  /** The size that counts for a protocol, which never exceeds its port's. */
  public Optional<Size> of(Limit protocol) {
    Long own = limits.get(protocol);
    Long port = limits.get(Limit.PORT);
    if (own != null) {
      return Optional.of(new Size(port == null ? own : Math.min(own, port), true));
    }
    return port != null
        ? Optional.of(new Size(port, true))
        : Optional.ofNullable(limits.get(Limit.DEFAULT)).map(bytes -> new Size(bytes, false));
  }
}
