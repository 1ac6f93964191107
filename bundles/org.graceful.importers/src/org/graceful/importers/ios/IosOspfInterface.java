package org.graceful.importers.ios;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.graceful.importers.device.Address;
import org.graceful.importers.device.Area;
import org.graceful.importers.device.Hellos;
import org.graceful.importers.device.Interface;
import org.graceful.importers.device.MtuCheck;
import org.graceful.importers.device.NetworkType;
import org.graceful.importers.syntax.ConfigStatement;
import org.graceful.importers.syntax.Feature;
import org.graceful.importers.syntax.UnreadStatements;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.jspecify.annotations.Nullable;

/** What an {@code interface} section says about one version of OSPF. */
final class IosOspfInterface {
  private static final UnreadStatements OTHERS =
      new UnreadStatements(
          "OSPF",
          """
          adjacency-sid advertise advertise-subnet authentication authentication-key bfd capability
          database-filter dead-interval demand-circuit encryption fast-reroute flood-reduction
          graceful-restart hello-interval ifmtu lls message-digest-key mpls mtu-ignore name-lookup
          neighbor neighbor-filter network prefix-suppression priority resync-timeout
          retransmit-interval retransmit-window transmit-delay ttl-security
          """,
          "point-to-multipoint dynamic");

  /** An area that the interface itself names; the process is empty where it names none. */
  record NamedArea(String process, String id, OptionalLong cost, Place place) {}

  /** A cost that is stated for one address. */
  record AddressCost(String address, long cost) {}

  private final Consumer<InputProblem> warnings;
  @Nullable NamedArea area;
  final List<NamedArea> furtherAreas = new ArrayList<>();

  /** By the words before "cost", if they begin with "ospfv3"; the newest is the last. */
  private final Map<String, Long> costs = new LinkedHashMap<>();

  /** FRR's costs for one IPv4 address of the interface, by that address. */
  private final Map<Integer, Long> addressCosts = new LinkedHashMap<>();

  /** Whether any statement begins with "ospfv3". */
  private boolean saysOspfv3;

  Optional<Boolean> passive = Optional.empty();
  Hellos hellos = Hellos.DEFAULT;
  boolean shut;

  IosOspfInterface(Consumer<InputProblem> warnings) {
    this.warnings = warnings;
  }

  /** Reads what follows {@code ip ospf} or the like, which may begin with a process number. */
  void read(ConfigStatement whole, boolean on) {
    boolean numbered = whole.number(0, 0, Integer.MAX_VALUE).isPresent();
    read(numbered ? whole.word(0) : "", numbered ? whole.after(1) : whole, on);
  }

  /** Reads what follows {@code ospfv3}, where a cost may be for one process or address family. */
  void readOspfv3(ConfigStatement whole, boolean on) {
    saysOspfv3 |= on;
    int at = whole.number(0, 0, 65_535).isPresent() ? 1 : 0;
    at += whole.word(at).equals("ipv6") ? 1 : 0;
    if (!readCost(
        String.join(" ", "ospfv3", String.join(" ", whole.words().subList(0, at))).strip(),
        whole.after(at),
        on)) {
      read(whole, on);
    }
  }

  /** Whether the statement is a cost. */
  private boolean readCost(String spelling, ConfigStatement rest, boolean on) {
    OptionalLong cost = rest.number(1, 1, 65_535);
    if (!rest.is("cost") || (on && cost.isEmpty())) {
      return false;
    }
    OptionalInt address = Address.bits(rest.word(cost.isPresent() ? 2 : 1));
    if (address.isPresent()) {
      addressCosts.compute(address.getAsInt(), (key, old) -> on ? cost.getAsLong() : null);
      return true;
    }
    costs.remove(spelling);
    if (on) {
      costs.put(spelling, cost.getAsLong());
    }
    return true;
  }

  /**
   * The words before "cost" in the statement that counts in a process, or that would. One for the
   * address family goes before one for the process, and that before one for all.
   */
  String spellingIn(String process) {
    ToIntFunction<String> rank =
        words -> (words.endsWith(" ipv6") ? 2 : 0) + (words.matches(".* \\d.*") ? 1 : 0);
    return costs.keySet().stream()
        .filter(words -> List.of("", process).contains(words.replaceAll("\\S*[a-z]\\S*| ", "")))
        .reduce((older, newer) -> rank.applyAsInt(older) > rank.applyAsInt(newer) ? older : newer)
        .orElse(saysOspfv3 ? "ospfv3" : "");
  }

  OptionalLong costIn(String process) {
    Long cost = costs.get(spellingIn(process));
    return cost == null ? OptionalLong.empty() : OptionalLong.of(cost);
  }

  /**
   * The address whose cost counts, if one has a cost of its own: that goes before the interface's.
   * Each address has its own adjacencies, so with several it is not known which is the link's.
   */
  Optional<AddressCost> addressCost(Interface via) {
    List<Address> own = via.addresses().stream().filter(address -> !address.isIpv6()).toList();
    List<Integer> costed =
        addressCosts.keySet().stream()
            .filter(bits -> own.isEmpty() || own.stream().anyMatch(each -> each.matches(bits, -1)))
            .toList();
    if (costed.size() > 1 || (costed.size() == 1 && own.size() > 1)) {
      warnings.accept(Feature.ADDRESS_COSTS.at(via.place()));
    }
    return costed.stream()
        .findFirst()
        .map(
            bits ->
                new AddressCost(
                    Address.dotted(bits), Objects.requireNonNull(addressCosts.get(bits))));
  }

  void read(String process, ConfigStatement whole, boolean on) {
    if (whole.word(0).equals("ipv4")) {
      // OSPFv3 for IPv4 is reported at its process.
      return;
    }
    ConfigStatement rest = whole.word(0).equals("ipv6") ? whole.after(1) : whole;
    ConfigStatement extra = rest.word(1).equals("area") ? rest.after(2) : rest.after(1);
    if (rest.is("area") && (!on || Area.ospf(rest.word(1)).isPresent())) {
      area = on ? new NamedArea(process, rest.word(1), OptionalLong.empty(), rest.place()) : null;
    } else if (rest.is("multi-area") && Area.ospf(extra.word(0)).isPresent()) {
      readFurtherArea(process, extra, on);
    } else if (rest.is("passive-interface")) {
      passive = Optional.of(on);
    } else if (rest.is("shutdown") || rest.is("disabled")) {
      shut = on;
    } else if (!readCost("", rest, on)) {
      readHellos(rest, on);
    }
  }

  /** The area and its cost may stand on lines of their own. */
  private void readFurtherArea(String process, ConfigStatement rest, boolean on) {
    Predicate<NamedArea> same = other -> Area.ospf(other.id()).equals(Area.ospf(rest.word(0)));
    boolean aboutCost = rest.after(1).is("cost");
    if (on && !aboutCost && furtherAreas.stream().anyMatch(same)) {
      return;
    }
    boolean known = furtherAreas.removeIf(same);
    if (on || (aboutCost && known)) {
      furtherAreas.add(
          new NamedArea(
              process,
              rest.word(0),
              on ? rest.number(2, 1, 65_535) : OptionalLong.empty(),
              rest.place()));
    }
  }

  private void readHellos(ConfigStatement rest, boolean on) {
    OptionalLong seconds = on ? rest.number(1, 1, Hellos.LONGEST_INTERVAL) : OptionalLong.empty();
    if (rest.is("network")) {
      hellos = hellos.withType(Optional.of(NetworkType.named(rest.word(1))).filter(type -> on));
    } else if (rest.is("mtu-ignore")) {
      hellos = hellos.checkingMtu(MtuCheck.onlyIf(!on || rest.word(1).equals("disable")));
    } else if (rest.is("hello-interval")) {
      hellos = hellos.withInterval(seconds);
    } else if (rest.is("dead-interval minimal") && on) {
      hellos = hellos.withInterval(OptionalLong.of(0)).withDeadInterval(OptionalLong.of(1));
    } else if (rest.is("dead-interval")) {
      hellos = hellos.withDeadInterval(seconds);
    }
    if (on) {
      OTHERS.review(rest.words(), rest.place()).ifPresent(warnings);
    }
  }
}
