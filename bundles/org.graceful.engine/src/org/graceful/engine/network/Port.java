package org.graceful.engine.network;

import org.jspecify.annotations.Nullable;

/**
 * A physical port whose VLAN units share its capacity (per direction) and its fate.
 *
 * @param guessed whether the capacity is an importer's guess
 */
public record Port(
    String name, String router, @Nullable String interfaceName, double capacity, boolean guessed)
    implements Equipment {
  /** A port of known capacity. */
  public Port(String name, String router, @Nullable String interfaceName, double capacity) {
    this(name, router, interfaceName, capacity, false);
  }

  @Override
  public String kind() {
    return "port";
  }
}
