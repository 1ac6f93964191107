package org.graceful.engine.network;

import java.util.List;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A link between two routers, or from a router to a LAN.
 *
 * @param capacity per direction; for a bundle, the sum of its members in service
 * @param guessed whether the capacity is an importer's guess
 * @param members empty unless it is a bundle
 * @param minimum below which the bundle is down
 * @param planned whether it is out of service until a change adds it
 * @param carrier who provides the circuit, if known
 * @param circuit the carrier's name for it, if known
 * @param area its OSPF area, where that is not the network's
 * @param levels its IS-IS levels, where they are not the network's
 */
public record Link(
    String name,
    End first,
    End second,
    double capacity,
    boolean guessed,
    List<String> riskGroups,
    List<Member> members,
    BundleMinimum minimum,
    boolean planned,
    @Nullable String carrier,
    @Nullable String circuit,
    @Nullable String area,
    @Nullable Levels levels)
    implements Equipment {

  public static final Field<Link, String> NAME = new Field<>(Link.class, "name");
  public static final Field<Link, End> FIRST = new Field<>(Link.class, "first");
  public static final Field<Link, End> SECOND = new Field<>(Link.class, "second");
  public static final Field<Link, Double> CAPACITY = new Field<>(Link.class, "capacity");
  public static final Field<Link, Boolean> GUESSED = new Field<>(Link.class, "guessed");
  public static final Field<Link, List<String>> RISK_GROUPS = new Field<>(Link.class, "riskGroups");
  public static final Field<Link, List<Member>> MEMBERS = new Field<>(Link.class, "members");
  public static final Field<Link, BundleMinimum> MINIMUM = new Field<>(Link.class, "minimum");
  public static final Field<Link, Boolean> PLANNED = new Field<>(Link.class, "planned");
  public static final Field<Link, String> CARRIER = new Field<>(Link.class, "carrier");
  public static final Field<Link, String> CIRCUIT = new Field<>(Link.class, "circuit");
  public static final Field<Link, String> AREA = new Field<>(Link.class, "area");
  public static final Field<Link, Levels> LEVELS = new Field<>(Link.class, "levels");

  public Link {
    riskGroups = List.copyOf(riskGroups);
    members = List.copyOf(members);
    if (first.node().equals(second.node())) {
      throw new IllegalArgumentException("link " + name + " joins a node to itself");
    }
    if (!(capacity > 0 && Double.isFinite(capacity))) {
      throw new IllegalArgumentException("link " + name + " needs a positive capacity");
    }
  }

  /** A plain link in service. */
  public static Link between(String name, End first, End second, double capacity) {
    return new Link(
        name,
        first,
        second,
        capacity,
        false,
        List.of(),
        List.of(),
        BundleMinimum.NONE,
        false,
        null,
        null,
        null,
        null);
  }

  /** The first end, then the second. */
  public List<End> ends() {
    return List.of(first, second);
  }

  public boolean endsAt(String node) {
    return first.node().equals(node) || second.node().equals(node);
  }

  /** From the first end to the second. */
  public Direction forward() {
    return new Direction(this, true);
  }

  /** From the second end to the first. */
  public Direction backward() {
    return new Direction(this, false);
  }

  /** The direction that one of its two nodes sends on. */
  public Direction leaving(String node) {
    return new Direction(this, first.node().equals(node));
  }

  /** Forward, then backward. */
  public List<Direction> directions() {
    return List.of(forward(), backward());
  }

  @Override
  public String kind() {
    return "link";
  }

  /** Links are map keys on hot paths, and their names already tell them apart. */
  @Override
  public int hashCode() {
    return name.hashCode();
  }

  /** A copy with that value in the field. */
  public <V> Link with(Field<Link, V> field, @Nullable V value) {
    return field.set(this, value);
  }

  /** The members that are not planned. */
  public List<Member> membersInService() {
    return members.stream().filter(member -> !member.planned()).toList();
  }

  /** The bundle with these members, and the capacity of those in service. */
  public Link withMembers(List<Member> value) {
    Link bundle = with(MEMBERS, value);
    return bundle.with(
        CAPACITY,
        bundle.membersInService().stream().map(Member::capacity).reduce(0.0, Double::sum));
  }

  /** The same link under another name. */
  public Link named(String value) {
    return with(NAME, value).with(MEMBERS, members.stream().map(each -> each.of(value)).toList());
  }

  /** The same link with its ends the other way round. */
  public Link reversed() {
    return FIRST.swap(this, SECOND).with(MEMBERS, members.stream().map(Member::reversed).toList());
  }

  /** A copy with each end made from itself and from that of a link which runs the same way. */
  public Link withEnds(Link other, BinaryOperator<End> combination) {
    return with(FIRST, combination.apply(first, other.first))
        .with(SECOND, combination.apply(second, other.second));
  }
}
