package org.graceful.importers.config;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graceful.engine.network.Member;
import org.graceful.importers.Matching;
import org.graceful.importers.Names;
import org.graceful.importers.device.Interface;
import org.graceful.importers.device.Speed;
import org.jspecify.annotations.Nullable;

/**
 * What a link carries, from what its ends say.
 *
 * @param members empty unless it is a bundle that the link has to itself; they name no link yet
 */
record Capacity(Speed speed, List<Member> members) {

  /** For the link of one router to a LAN. */
  static Capacity of(Interface via) {
    return new Capacity(via.capacity(), members(via, null, true));
  }

  /** For a link between two routers: that of the slower end. */
  static Capacity of(Interface first, Interface second) {
    Speed speed = first.capacity().orSlower(second.capacity());
    Optional<Capacity> narrowed =
        narrowed(first, second, true).or(() -> narrowed(second, first, false));
    if (narrowed.isPresent() && narrowed.get().speed().rate() < speed.rate()) {
      return narrowed.get();
    }
    boolean firstHasMembers = first.capacity().equals(speed) && !first.port().members().isEmpty();
    boolean useFirst = firstHasMembers || !second.capacity().equals(speed);
    return new Capacity(
        speed, useFirst ? members(first, second, true) : members(second, first, false));
  }

  /** For an end that does not tell its speed, but has fewer members than the other. */
  private static Optional<Capacity> narrowed(Interface near, Interface far, boolean nearIsFirst) {
    Speed speed = far.speedTowards(near);
    if (!near.capacity().guessed() || speed.equals(far.speed())) {
      return Optional.empty();
    }
    List<Member> members = members(near, far, nearIsFirst);
    return Optional.of(
        new Capacity(
            speed,
            members.stream()
                .map(
                    member ->
                        new Member(
                            member.name(),
                            "",
                            member.firstInterface(),
                            member.secondInterface(),
                            speed.rate() / members.size()))
                .toList()));
  }

  private static List<Member> members(
      Interface near, @Nullable Interface far, boolean nearIsFirst) {
    List<Interface> own = near.port().members();
    if (own.isEmpty() || near.capacity().rate() != near.speed().rate()) {
      return List.of();
    }
    Map<String, String> opposites = opposites(own, far == null ? List.of() : far.port().members());
    Names names = new Names();
    List<Member> members = new ArrayList<>();
    for (Interface member :
        own.stream().sorted(Comparator.comparing(Interface::name, Names.NATURAL)).toList()) {
      String opposite = opposites.get(member.name());
      members.add(
          new Member(
              names.claim(Names.word(member.name())),
              "",
              nearIsFirst ? member.name() : opposite,
              nearIsFirst ? opposite : member.name(),
              member.capacity().rate()));
    }
    return members;
  }

  /**
   * Configs do not say how members are cabled, and a wrong pair would shut two circuits for one.
   */
  private static Map<String, String> opposites(List<Interface> own, List<Interface> others) {
    boolean single = own.size() == 1 && others.size() == 1;
    Map<String, String> names = new HashMap<>();
    new Matching<>(new ArrayList<>(own), new ArrayList<>(others))
        .pairUnique(
            (one, other) -> single || DescribedLinks.nameEachOther(one, other),
            (one, other) -> names.put(one.name(), other.name()));
    return names;
  }
}
