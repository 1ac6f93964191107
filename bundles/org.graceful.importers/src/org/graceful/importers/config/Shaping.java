package org.graceful.importers.config;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graceful.engine.network.Member;
import org.graceful.importers.assembly.GuessedCapacity;
import org.graceful.importers.device.Interface;
import org.graceful.importers.device.Shaper;
import org.graceful.importers.device.Speed;
import org.jspecify.annotations.Nullable;

/**
 * What the shapers at the ends of a link leave of its line.
 *
 * @param line the link as it would be without them
 * @param ends the first and the second, or the only one towards a LAN
 */
record Shaping(Capacity line, List<Interface> ends) {
  /** The lowest that an end lets through. It is a guess wherever the line is one. */
  Capacity capacity() {
    Speed speed = line.speed();
    double rate = Math.min(speed.rate(), ends.stream().mapToDouble(this::rate).min().orElseThrow());
    boolean guessed = speed.guessed() || guess().isPresent();
    if (rate == speed.rate()) {
      return new Capacity(new Speed(rate, guessed), line.members());
    }
    double sum = line.members().stream().mapToDouble(this::rate).sum();
    List<Member> members =
        line.members().stream()
            .map(
                member ->
                    new Member(
                        member.name(),
                        "",
                        member.firstInterface(),
                        member.secondInterface(),
                        rounded(rate(member) * Math.min(1, rate / sum))))
            .toList();
    double total =
        members.isEmpty() ? rounded(rate) : members.stream().mapToDouble(Member::capacity).sum();
    return new Capacity(new Speed(total, guessed), members);
  }

  /** Whether the capacity is below that of the line. */
  boolean lowers() {
    return ends.stream().anyMatch(via -> rate(via) < line.speed().rate());
  }

  /** Whether the capacity is a rate that a config states, whatever the speed of the line. */
  boolean statesTheRate() {
    return lowers()
        && guess().isEmpty()
        && ends.stream().flatMap(Shaping::shapers).allMatch(shaper -> shaper.share() == 1);
  }

  /** Why the shapers leave the capacity in doubt, if they do. */
  Optional<GuessedCapacity> guess() {
    return ends.stream()
        .flatMap(via -> doubt(via).map(reason -> new GuessedCapacity(via.place(), reason)).stream())
        .findFirst();
  }

  private Optional<String> doubt(Interface via) {
    Shaper whole = whole(via);
    if (shapers(via).anyMatch(Shaper::uncertain)) {
      return Optional.of(via.name() + " may have a shaper or policer whose rate cannot be read");
    }
    if (via.port().members().size() > 1 && whole.rate() < line.speed().rate()) {
      return Optional.of(
          "the shaper of " + via.name() + " may hold for the whole bundle or for each member");
    }
    return whole.share() < 1 && via.capacity().rate() != via.speed().rate()
        ? Optional.of(
            "the shaper of " + via.name() + " may take its share of the bandwidth or of the speed")
        : Optional.empty();
  }

  private double rate(Interface via) {
    List<Interface> members = via.port().members();
    double own = via.capacity().guessed() ? line.speed().rate() : via.capacity().rate();
    if (members.stream().anyMatch(member -> !member.shaper().equals(Shaper.NONE))) {
      double each = own / members.size();
      own =
          Math.min(
              own,
              members.stream()
                  .mapToDouble(
                      member ->
                          member
                              .shaper()
                              .limit(member.capacity().guessed() ? each : member.capacity().rate()))
                  .sum());
    }
    return whole(via).limit(own);
  }

  private double rate(Member member) {
    return Math.min(
        ofMember(ends.get(0), member.firstInterface()).limit(member.capacity()),
        ofMember(ends.get(ends.size() - 1), member.secondInterface()).limit(member.capacity()));
  }

  private static Shaper ofMember(Interface via, @Nullable String name) {
    return via.port().members().stream()
        .filter(member -> member.name().equals(name))
        .map(Interface::shaper)
        .findAny()
        .orElse(Shaper.NONE);
  }

  /** A unit is held by the shaper of its port too. */
  private static Shaper whole(Interface via) {
    return via.parent() == null ? via.shaper() : via.port().shaper().and(via.shaper());
  }

  private static Stream<Shaper> shapers(Interface via) {
    return Stream.concat(
        Stream.of(whole(via)), via.port().members().stream().map(Interface::shaper));
  }

  /** To whole kbit/s, which a network file holds exactly. */
  private static double rounded(double rate) {
    return Math.max(1, Math.round(rate / 1e3)) * 1e3;
  }
}
