package org.graceful.plans.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.graceful.engine.change.InterfaceUse;
import org.graceful.engine.network.BundleMinimum;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Network;
import org.graceful.importers.Matching;
import org.graceful.importers.Names;
import org.graceful.importers.config.ConfigPlatforms;
import org.graceful.importers.device.Device;
import org.graceful.importers.device.Interface;
import org.graceful.text.spelling.Units;
import org.jspecify.annotations.Nullable;

/**
 * The members of bundles as configs have them, at each end by itself. A network cannot tell that:
 * it names a member's far interface only where the cabling is known.
 */
public final class BundleMembers {
  private final Map<String, Device> devices = new HashMap<>();

  public BundleMembers(List<Device> devices) {
    devices.forEach(device -> this.devices.put(device.name(), device));
  }

  /**
   * For people, how the configs differ from the members that the link declares: "has the member X
   * at a".
   */
  public List<String> differences(Link declared, Link counterpart) {
    Link link = declared.with(Link.MEMBERS, declared.membersInService());
    List<String> clauses = new ArrayList<>();
    for (Direction direction :
        link.members().isEmpty() ? List.<Direction>of() : link.directions()) {
      End end = direction.source();
      at(end).ifPresent(configured -> clauses.addAll(differences(link, direction, configured)));
    }
    if (clauses.isEmpty()) {
      counterpart.members().forEach(member -> recabled(link, member).ifPresent(clauses::add));
    }
    return clauses;
  }

  /** With a wrong pair of interfaces, a ticket would shut two circuits for one. */
  private Optional<String> recabled(Link link, Member other) {
    return link.members().stream()
        .filter(member -> namedEnds(member) == 2 && namedEnds(other) == 2)
        .filter(
            member ->
                isSameAt(link.forward(), member, other) != isSameAt(link.backward(), member, other))
        .findFirst()
        .map(
            member ->
                "has %s at %s cabled to %s at %s"
                    .formatted(
                        other.firstInterface(),
                        link.first().node(),
                        other.secondInterface(),
                        link.second().node()));
  }

  /** Whether the configs give a member an interface at an end where the link names none. */
  public boolean tellsFarEnds(Link link, Link counterpart) {
    return link.members().stream()
        .anyMatch(
            member ->
                counterpart.members().stream()
                    .anyMatch(
                        other ->
                            namedEnds(other) > namedEnds(member) && isSame(link, member, other)));
  }

  private static int namedEnds(Member member) {
    return (member.firstInterface() == null ? 0 : 1) + (member.secondInterface() == null ? 0 : 1);
  }

  private List<String> differences(Link link, Direction direction, List<String> configured) {
    End end = direction.source();
    List<String> declared =
        link.members().stream()
            .flatMap(member -> Stream.ofNullable(member.interfaceAt(direction)))
            .toList();
    List<String> clauses = new ArrayList<>();
    for (Member member : link.members()) {
      String name = member.interfaceAt(direction);
      if (name != null && !contains(end, configured, name)) {
        clauses.add(
            "no longer has member %s (%s at %s)".formatted(member.name(), name, end.node()));
      }
    }
    if (declared.size() == link.members().size()) {
      configured.stream()
          .filter(name -> !contains(end, declared, name))
          .forEach(name -> clauses.add("has a new member, %s at %s".formatted(name, end.node())));
    } else if (configured.size() < link.members().size()) {
      // An end with more members than the other gains nothing by them.
      clauses.add(
          "has only %s at %s".formatted(Units.count(configured.size(), "member"), end.node()));
    }
    return clauses;
  }

  /** The members at that end which the other configs do not have there. */
  List<String> notIn(BundleMembers other, End end) {
    List<String> theirs = other.at(end).orElse(List.of());
    return at(end).orElse(List.of()).stream().filter(name -> !theirs.contains(name)).toList();
  }

  /**
   * For people, the member ports that the plan does not name although the other configs use them
   * for another link. No order and no command could then take care of them.
   */
  List<String> unnamedButReused(Network plan, BundleMembers other, Network theirs) {
    List<String> clauses = new ArrayList<>();
    for (Link link : plan.links()) {
      for (Direction end : plan.weightedDirections(link)) {
        List<String> named =
            link.members().stream()
                .flatMap(member -> Stream.ofNullable(member.interfaceAt(end)))
                .toList();
        for (String port : notIn(other, end.source())) {
          if (!contains(end.source(), named, port)) {
            other
                .userOf(port, end.from(), theirs)
                .ifPresent(
                    user ->
                        clauses.add(
                            "%s of %s changes between %s and the bundle %s, and the configs do not tell which port it is cabled to as a member. Name the far router and port in each member's description"
                                .formatted(port, end.from(), user.label(), link.name())));
          }
        }
      }
    }
    return clauses;
  }

  /** The link that is on the port or a unit of it, or has it as a member. */
  private Optional<Link> userOf(String port, String router, Network network) {
    return network.router(router).stream()
        .flatMap(each -> network.linksOf(each).stream())
        .filter(
            link -> {
              End end = link.leaving(router).source();
              List<String> ports = new ArrayList<>(at(end).orElse(List.of()));
              Stream.ofNullable(end.interfaceName()).map(InterfaceUse::portOf).forEach(ports::add);
              return contains(end, ports, port);
            })
        .findFirst();
  }

  /** False only if the config shows the members at that end, and this is none of them. */
  boolean mayHave(End end, String name) {
    return at(end).map(all -> contains(end, all, name)).orElse(true);
  }

  /**
   * The link with the members of its counterpart in the configs. They keep the names, the far
   * interfaces, the circuits and the confirmed capacities that the user has given them.
   */
  public Link mended(Link own, Link configured) {
    List<Member> gone = new ArrayList<>(own.members());
    List<Member> fresh = new ArrayList<>(configured.members());
    Map<Member, Member> known = new HashMap<>();
    // A recabled member matches two. Its name stays with the first end's port, which it may bear.
    for (Direction direction : own.directions()) {
      new Matching<>(fresh, gone)
          .pairFirst((member, old) -> isSameAt(direction, old, member), known::put);
    }
    List<Member> planned = gone.stream().filter(Member::planned).toList();
    gone.removeAll(planned);
    if (gone.size() == 1 && fresh.size() == 1) {
      known.put(fresh.get(0), gone.get(0));
    }
    Names names = new Names();
    Map<Member, String> keptNames = new HashMap<>();
    known.forEach(
        (member, old) -> {
          if (!fresh.contains(member) || !isNamedAfterItsPort(old)) {
            keptNames.put(member, names.claim(old.name()));
          }
        });
    List<Member> members = new ArrayList<>();
    for (Member member : configured.members()) {
      Member old = known.getOrDefault(member, member);
      members.add(
          new Member(
                  Objects.requireNonNullElseGet(
                      keptNames.get(member), () -> names.claim(member.name())),
                  own.name(),
                  interfaceOf(configured, member, old, own.forward()),
                  interfaceOf(configured, member, old, own.backward()),
                  configured.guessed() ? old.capacity() : member.capacity())
              .leasedAs(old));
    }
    double capacity =
        members.isEmpty()
            ? configured.capacity()
            : members.stream().map(Member::capacity).reduce(0.0, Double::sum);
    planned.stream()
        .filter(member -> !configured.members().isEmpty() && !known.containsValue(member))
        .map(
            member ->
                new Member(
                        names.claim(member.name()),
                        own.name(),
                        member.firstInterface(),
                        member.secondInterface(),
                        member.capacity())
                    .leasedAs(member)
                    .withPlanned(true))
        .forEach(members::add);
    return own.with(Link.MEMBERS, members)
        .with(Link.CAPACITY, capacity)
        .with(
            Link.GUESSED,
            configured.guessed() && (own.guessed() || members.isEmpty() || !fresh.isEmpty()));
  }

  /** Such a name would mislead once the member is on another port. */
  private static boolean isNamedAfterItsPort(Member member) {
    return Stream.of(member.firstInterface(), member.secondInterface())
        .filter(Objects::nonNull)
        .map(Names::word)
        .anyMatch(member.name()::equals);
  }

  private boolean isSame(Link link, Member one, Member other) {
    return link.directions().stream().anyMatch(direction -> isSameAt(direction, one, other));
  }

  private boolean isSameAt(Direction direction, Member one, Member other) {
    String own = one.interfaceAt(direction);
    String theirs = other.interfaceAt(direction);
    return own != null && theirs != null && contains(direction.source(), List.of(theirs), own);
  }

  private @Nullable String interfaceOf(
      Link counterpart, Member member, Member old, Direction direction) {
    String configured = member.interfaceAt(direction);
    String declared = old.interfaceAt(direction);
    End end = direction.source();
    boolean stillThere =
        declared != null && at(end).map(all -> contains(end, all, declared)).orElse(true);
    boolean taken =
        counterpart.members().stream().anyMatch(other -> isSameAt(direction, old, other));
    return configured == null && stillThere && !taken ? declared : configured;
  }

  /** Empty where the config does not show any members, as FRR's does not. */
  private Optional<List<String>> at(End end) {
    String name = end.interfaceName();
    return Stream.ofNullable(devices.get(end.node()))
        .flatMap(device -> device.interfaces().stream())
        .filter(each -> name != null && contains(end, List.of(each.name()), name))
        .findFirst()
        .map(each -> each.port().members().stream().map(Interface::name).toList())
        .filter(members -> !members.isEmpty());
  }

  private boolean contains(End end, List<String> interfaces, String name) {
    Device device = devices.get(end.node());
    return device != null
        && interfaces.stream()
            .anyMatch(
                each ->
                    ConfigPlatforms.of(device.platform()).isSameInterface(name, each)
                        || ConfigPlatforms.of(device.platform()).isSameInterface(each, name));
  }

  /**
   * The minimum that the configs set. Where they set none the user's stays, if the bundle can meet
   * it: the user may know that of an end whose files are missing.
   */
  public static BundleMinimum minimum(Link own, Link configured) {
    boolean canBeMet =
        configured.members().isEmpty()
            || own.minimum()
                .isMetBy(
                    configured.members().size(),
                    configured.guessed() ? own.capacity() : configured.capacity());
    return configured.minimum().equals(BundleMinimum.NONE) && canBeMet
        ? own.minimum()
        : configured.minimum();
  }
}
