package org.graceful.engine.network;

import org.jspecify.annotations.Nullable;

/**
 * One circuit of a bundle.
 *
 * @param link the bundle's name
 * @param firstInterface its interface at the bundle's first end, if known
 * @param secondInterface its interface at the second end, if known
 * @param carrier who provides it, if known and not only stated for the bundle
 * @param planned whether it is out of service until a change adds it
 * @param circuit the carrier's name for it, if known
 */
public record Member(
    String name,
    String link,
    @Nullable String firstInterface,
    @Nullable String secondInterface,
    double capacity,
    @Nullable String carrier,
    @Nullable String circuit,
    boolean planned)
    implements Equipment {
  /** One of which no carrier is known. */
  public Member(
      String name,
      String link,
      @Nullable String firstInterface,
      @Nullable String secondInterface,
      double capacity) {
    this(name, link, firstInterface, secondInterface, capacity, null, null, false);
  }

  /** Whether it states a carrier or a circuit. */
  public boolean isLeased() {
    return carrier != null || circuit != null;
  }

  /** The same member with the carrier and circuit of another, if that states either. */
  public Member leasedAs(Member other) {
    return !other.isLeased()
        ? this
        : new Member(
            name,
            link,
            firstInterface,
            secondInterface,
            capacity,
            other.carrier,
            other.circuit,
            planned);
  }

  /** The same circuit in the bundle of that name. */
  public Member of(String bundle) {
    return new Member(
        name, bundle, firstInterface, secondInterface, capacity, carrier, circuit, planned);
  }

  /** The same circuit, in service or out of it. */
  public Member withPlanned(boolean value) {
    return new Member(
        name, link, firstInterface, secondInterface, capacity, carrier, circuit, value);
  }

  /** Its interface at the end that the direction of its bundle leaves from, if known. */
  public @Nullable String interfaceAt(Direction end) {
    return end.forward() ? firstInterface : secondInterface;
  }

  Member reversed() {
    return new Member(
        name, link, secondInterface, firstInterface, capacity, carrier, circuit, planned);
  }

  @Override
  public String kind() {
    return "member";
  }

  @Override
  public String label() {
    return "member " + name + " of " + link;
  }
}
