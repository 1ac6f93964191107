package org.graceful.engine.network;

import org.jspecify.annotations.Nullable;

/**
 * One end of a link.
 *
 * @param weight the cost of sending from here; 0 at a LAN
 * @param defaultWeight whether the router has that weight without any statement
 * @param port the name of the port that this end shares with other links, if any
 * @param referenceBandwidth the rate from which the router derives its default weight, by dividing
 *     it by the link's capacity; 0 if the weight does not follow the capacity
 * @param levelOne on a link of both IS-IS levels, level 1's own weight; the other is then level 2's
 * @param setup what its commands depend on
 */
public record End(
    String node,
    @Nullable String interfaceName,
    int weight,
    boolean defaultWeight,
    @Nullable String port,
    double referenceBandwidth,
    @Nullable LevelOneWeight levelOne,
    InterfaceSetup setup) {

  public static final Field<End, String> NODE = new Field<>(End.class, "node");
  public static final Field<End, String> INTERFACE = new Field<>(End.class, "interfaceName");
  public static final Field<End, Integer> WEIGHT = new Field<>(End.class, "weight");
  public static final Field<End, Boolean> DEFAULT_WEIGHT = new Field<>(End.class, "defaultWeight");
  public static final Field<End, String> PORT = new Field<>(End.class, "port");
  public static final Field<End, Double> REFERENCE_BANDWIDTH =
      new Field<>(End.class, "referenceBandwidth");
  public static final Field<End, LevelOneWeight> LEVEL_ONE = new Field<>(End.class, "levelOne");
  public static final Field<End, InterfaceSetup> SETUP = new Field<>(End.class, "setup");

  /** An end with one weight for all its levels. */
  public End(
      String node,
      @Nullable String interfaceName,
      int weight,
      boolean defaultWeight,
      @Nullable String port,
      double referenceBandwidth) {
    this(
        node,
        interfaceName,
        weight,
        defaultWeight,
        port,
        referenceBandwidth,
        null,
        InterfaceSetup.NONE);
  }

  /** An end of which only node and weight are known. */
  public static End at(String node, int weight) {
    return new End(node, null, weight, false, null, 0);
  }

  /** With that weight, which is the router's default or else configured. */
  public End withWeight(int value, boolean isDefault) {
    return new End(
        node,
        interfaceName,
        value,
        isDefault,
        port,
        isDefault ? referenceBandwidth : 0,
        levelOne,
        setup);
  }

  /** With a statement for that weight, and so with a stanza of its own. */
  public End stating(int value) {
    End end = withWeight(value, false);
    return setup.form().kept().impliesDefaultWeight()
        ? end.with(SETUP, new InterfaceSetup(MetricForm.PLAIN, setup.otherWeights()))
        : end;
  }

  /** On the other's shared port, unless it has one: a port is shared once it has a second unit. */
  public End orPortOf(End other) {
    return port == null ? with(PORT, other.port) : this;
  }

  /** A copy with that value in the field. */
  public <V> End with(Field<End, V> field, @Nullable V value) {
    return field.set(this, value);
  }

  /** What it costs in level 1: that level's own weight, or else its only one. */
  public LevelOneWeight inLevelOne() {
    return levelOne == null ? new LevelOneWeight(weight, defaultWeight) : levelOne;
  }
}
