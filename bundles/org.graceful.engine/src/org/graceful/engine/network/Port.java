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
  public static final Field<Port, String> NAME = new Field<>(Port.class, "name");
  public static final Field<Port, String> ROUTER = new Field<>(Port.class, "router");
  public static final Field<Port, String> INTERFACE = new Field<>(Port.class, "interfaceName");
  public static final Field<Port, Double> CAPACITY = new Field<>(Port.class, "capacity");
  public static final Field<Port, Boolean> GUESSED = new Field<>(Port.class, "guessed");

  /** A port of known capacity. */
  public Port(String name, String router, @Nullable String interfaceName, double capacity) {
    this(name, router, interfaceName, capacity, false);
  }

  @Override
  public String kind() {
    return "port";
  }

  /** A copy with that value in the field. */
  public <V> Port with(Field<Port, V> field, @Nullable V value) {
    return field.set(this, value);
  }
}
