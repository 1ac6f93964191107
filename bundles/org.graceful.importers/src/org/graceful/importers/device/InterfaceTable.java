package org.graceful.importers.device;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.network.BundleMinimum;
import org.graceful.importers.Names;
import org.graceful.importers.syntax.Feature;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.graceful.text.spelling.Excerpt;

/** The interfaces of one router, and how units, ports and bundles depend on each other. */
public final class InterfaceTable {
  private final Map<String, InterfaceDraft> drafts = new LinkedHashMap<>();
  private final Map<String, String> riskGroupNumbers = new HashMap<>();
  private final Map<String, Set<String>> services = new HashMap<>();

  /** Notes something on a port that is no routed interface, such as a layer-2 circuit. */
  public void addService(String port, String name) {
    services.computeIfAbsent(port, key -> new LinkedHashSet<>()).add(name);
  }

  /**
   * By port or bundle, what it carries in any VRF and is not shut: itself if it has an address, its
   * units and its services.
   */
  public Map<String, List<String>> unitsByPort() {
    Map<String, Set<String>> units = new TreeMap<>(Names.NATURAL);
    services.forEach((port, names) -> units.put(port, new LinkedHashSet<>(names)));
    for (InterfaceDraft draft : drafts.values()) {
      boolean isUnit = !draft.parent.isEmpty();
      Set<String> onPort =
          units.computeIfAbsent(isUnit ? draft.parent : draft.name, key -> new LinkedHashSet<>());
      if (!draft.shut && (isUnit || !draft.addresses.isEmpty() || !draft.donor.isEmpty())) {
        onPort.add(draft.name);
      }
    }
    Map<String, List<String>> inService = new LinkedHashMap<>();
    units.forEach(
        (port, names) -> {
          boolean idle =
              declared(port)
                  .filter(draft -> draft.shut || draft.kind == Interface.Kind.LOCAL)
                  .isPresent();
          inService.put(port, idle ? List.of() : names.stream().sorted(Names.NATURAL).toList());
        });
    return inService;
  }

  /** Routers agree on the number of a shared-risk group; its name is each router's own. */
  public void numberRiskGroup(String name, String number) {
    riskGroupNumbers.put(name, number);
  }

  /** The draft of that name, if the config has declared it. */
  public Optional<InterfaceDraft> declared(String name) {
    return Optional.ofNullable(drafts.get(name));
  }

  /** The draft of that name; a new one is first handed to {@code defaults}. */
  public InterfaceDraft draft(String name, Place place, Consumer<InterfaceDraft> defaults) {
    return drafts.computeIfAbsent(
        name,
        key -> {
          InterfaceDraft draft = new InterfaceDraft(name, place);
          defaults.accept(draft);
          return draft;
        });
  }

  /** The interface that a protocol names, with a warning if the config does not have it. */
  public Optional<Interface> find(
      Map<String, Interface> resolved, String name, Place place, Consumer<InputProblem> warnings) {
    if (!drafts.containsKey(name)) {
      warnings.accept(
          InputProblem.Kind.LEFT_OUT
              .at(
                  place,
                  "interface "
                      + Excerpt.of(name)
                      + " is left out: it is inactive or not configured")
              .withCause("an IGP names an interface that is not configured"));
    }
    return Optional.ofNullable(resolved.get(name));
  }

  /** The finished interfaces of the default VRF, by name. */
  public Map<String, Interface> resolve(Consumer<InputProblem> warnings) {
    Map<String, List<InterfaceDraft>> members =
        drafts.values().stream()
            .filter(draft -> !draft.bundle.isEmpty())
            .collect(Collectors.groupingBy(draft -> draft.bundle));
    Map<String, Interface> ports = new HashMap<>();
    drafts.forEach(
        (name, draft) -> ports.put(name, port(draft, members.getOrDefault(name, List.of()))));
    Map<String, Interface> resolved = new LinkedHashMap<>();
    drafts.forEach(
        (name, draft) -> {
          Interface parent = ports.get(draft.parent);
          reviewBundle(draft, Objects.requireNonNull(ports.get(name)), warnings);
          if (!draft.inOtherVrf) {
            resolved.put(
                name,
                parent == null ? Objects.requireNonNull(ports.get(name)) : unit(draft, parent));
          }
        });
    return resolved;
  }

  private static void reviewBundle(
      InterfaceDraft draft, Interface bundle, Consumer<InputProblem> warnings) {
    if (bundle.members().size() > draft.mostActiveMembers) {
      warnings.accept(Feature.STANDBY_MEMBERS.at(draft.place));
    }
    if (!bundle.members().stream()
        .allMatch(member -> bundle.riskGroups().containsAll(member.riskGroups()))) {
      warnings.accept(
          Feature.PARTIAL_RISK_GROUP.from(
              InputProblem.Kind.LEFT_OUT.at(
                  draft.place,
                  "a shared-risk group of only some members of this bundle is not taken over")));
    }
  }

  /** Its own groups, and those that all of the parts are in. */
  private List<String> riskGroups(InterfaceDraft draft, List<Interface> parts) {
    Stream<String> common =
        parts.stream()
            .flatMap(part -> part.riskGroups().stream())
            .filter(group -> parts.stream().allMatch(part -> part.riskGroups().contains(group)));
    Stream<String> own =
        draft.riskGroups.stream().map(group -> riskGroupNumbers.getOrDefault(group, group));
    return Stream.concat(own, common).distinct().toList();
  }

  private Interface port(InterfaceDraft draft, List<InterfaceDraft> memberDrafts) {
    List<Interface> members =
        memberDrafts.stream()
            .filter(member -> !member.shut)
            .map(member -> port(member, List.of()))
            .toList();
    Speed speed =
        members.isEmpty()
            ? draft.speed()
            : new Speed(
                members.stream().mapToDouble(member -> member.capacity().rate()).sum(),
                members.stream().anyMatch(member -> member.capacity().guessed()));
    double rate = speed.guessed() ? draft.minimum.capacity() : speed.rate();
    boolean up =
        !draft.shut && (memberDrafts.isEmpty() || draft.minimum.isMetBy(members.size(), rate));
    return new Interface(
        draft.name,
        draft.place,
        draft.kind,
        up,
        addresses(draft),
        !draft.donor.isEmpty(),
        draft.description,
        speed,
        draft.bandwidth,
        draft.shaper,
        draft.nominal,
        draft.mtu,
        draft.medium,
        draft.vlan,
        riskGroups(draft, members),
        members,
        draft.minimum,
        null);
  }

  private Interface unit(InterfaceDraft draft, Interface parent) {
    OptionalDouble ofUnits = Objects.requireNonNull(drafts.get(draft.parent)).bandwidthOfUnits;
    OptionalDouble inherited = ofUnits.isPresent() ? ofUnits : parent.bandwidth();
    return new Interface(
        draft.name,
        draft.place,
        draft.kind == Interface.Kind.UNROUTED ? draft.kind : parent.kind(),
        !draft.shut && parent.up(),
        addresses(draft),
        !draft.donor.isEmpty(),
        draft.description + " " + parent.description(),
        parent.members().isEmpty()
            ? parent.speed().refinedBy(parent.description() + " " + draft.description)
            : parent.speed(),
        draft.bandwidth.isPresent() ? draft.bandwidth : inherited,
        parent.kind() == Interface.Kind.WIRED ? draft.shaper : parent.shaper().and(draft.shaper),
        parent.nominal(),
        draft.mtu,
        draft.medium == NetworkType.BROADCAST ? parent.medium() : draft.medium,
        draft.vlan,
        riskGroups(draft, List.of(parent)),
        List.of(),
        BundleMinimum.NONE,
        parent.kind() == Interface.Kind.WIRED ? parent : null);
  }

  /** Only IPv4 addresses are borrowed. */
  private List<Address> addresses(InterfaceDraft draft) {
    return Stream.concat(
            drafts.getOrDefault(draft.donor, draft).addresses.stream()
                .filter(address -> !address.isIpv6()),
            draft.addresses.stream().filter(Address::isIpv6))
        .toList();
  }
}
