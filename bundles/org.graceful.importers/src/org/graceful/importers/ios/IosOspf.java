package org.graceful.importers.ios;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.graceful.engine.network.MetricForm;
import org.graceful.importers.device.Address;
import org.graceful.importers.device.Area;
import org.graceful.importers.device.Cost;
import org.graceful.importers.device.IgpInterface;
import org.graceful.importers.device.Instance;
import org.graceful.importers.device.Interface;
import org.graceful.importers.syntax.ConfigStatement;
import org.graceful.importers.syntax.Feature;
import org.graceful.importers.syntax.UnreadStatements;
import org.graceful.text.InputProblem;
import org.graceful.text.config.KeptClause;
import org.graceful.text.config.KeptConfig;

/** One process of OSPF or OSPFv3, and the interfaces that it takes. */
final class IosOspf extends IosProcess {

  private static final long MOST_REFERENCE = 100_000_000;
  private static final UnreadStatements OTHERS =
      new UnreadStatements(
          "OSPF",
          """
          adjacency aggregation area bfd capability compatible default-information default-metric
          description discard-route distance distribute domain-id domain-tag event-log fast-reroute
          graceful-restart ignore interface-id ispf limit log-adjacency-changes max-lsa max-metric
          microloop mpls mpls-te neighbor nsf nsr ospf point-to-point prefix-priority
          prefix-suppression proactive-arp queue-depth redistribute refresh router-id router-info
          segment-routing snmp socket summary-address timers traffic-engineering ttl-security
          write-multiplier dn-bit-ignore graceful-restart-helper local-rib-criteria
          retransmission-threshold address-family exit-address-family flush-routes
          name-lookup ospf6 rfc1583compatibility log-adjacency down-bit-ignore interface
          """,
          "virtual-link sham-link distribute-list table-map flex-algo");

  /**
   * A {@code network} statement: the addresses that equal {@code bits} wherever the mask is set.
   */
  private record Range(int bits, int mask, String area) {}

  private final List<Range> ranges = new ArrayList<>();
  private final Map<Area, List<IgpInterface>> attachments = new TreeMap<>();
  private final Map<Area, String> spellings = new HashMap<>();
  private final IosOspfBorder border;

  /** The areas that older versions of FRR give to interfaces in the OSPFv3 process. */
  private final Map<String, String> areasByName = new HashMap<>();

  private final boolean ipv6;
  private Cost defaultCost;

  /** "ospfv3" if its section is called that, with "ipv6" if that family holds an overload. */
  String spelling = "";

  IosOspf(String id, boolean ipv6, IosFamily dialect, Consumer<InputProblem> warnings) {
    super(id, dialect, ipv6 ? dialect.ospfv3Paths() : dialect.paths, warnings);
    this.ipv6 = ipv6;
    border = new IosOspfBorder(dialect, ipv6);
    defaultCost = dialect.ospfCost;
  }

  @Override
  void readOwn(ConfigStatement statement, boolean on) {
    border.read(statement, on);
    Optional<Range> range = statement.is("network") ? range(statement) : Optional.empty();
    OptionalLong reference = statement.number(2, 1, MOST_REFERENCE);
    if (range.isPresent()) {
      ranges.removeIf(old -> old.bits() == range.get().bits() && old.mask() == range.get().mask());
      range.filter(added -> on).ifPresent(ranges::add);
    } else if (statement.is("auto-cost") && (!on || statement.words().size() == 1)) {
      defaultCost = dialect.ospfCost;
    } else if (statement.is("auto-cost reference-bandwidth") && reference.isPresent()) {
      double unit = statement.after(3).is("gbps") ? 1e9 : 1e6;
      defaultCost = new Cost.ByBandwidth(reference.getAsLong() * unit, dialect == IosFamily.FRR);
    } else if (on) {
      readOption(statement);
    }
  }

  private void readOption(ConfigStatement statement) {
    if (statement.is("interface") && Area.ospf(statement.word(3)).isPresent()) {
      areasByName.put(statement.word(1), statement.word(3));
    } else if (statement.is("neighbor") && statement.words().contains("cost")) {
      warnings.accept(Feature.MULTIPOINT.at(statement.place()));
    } else {
      OTHERS.review(statement.words(), statement.place()).ifPresent(warnings);
    }
  }

  private static Optional<Range> range(ConfigStatement network) {
    ConfigStatement rest = network.after(network.word(1).contains("/") ? 2 : 3);
    String area = rest.word(1);
    if (Area.ospf(area).isEmpty() || !rest.is("area")) {
      return Optional.empty();
    }
    if (network.word(1).contains("/")) {
      return Address.parse(network.word(1), "")
          .filter(prefix -> !prefix.isIpv6())
          .map(
              prefix ->
                  new Range(
                      prefix.host().toIPv4().intValue(),
                      Address.mask(prefix.prefixLength()),
                      area));
    }
    OptionalInt bits = Address.bits(network.word(1));
    OptionalInt wildcard = Address.bits(network.word(2));
    if (bits.isEmpty() || wildcard.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Range(bits.getAsInt(), maskOf(bits.getAsInt(), wildcard.getAsInt()), area));
  }

  /** IOS also takes a subnet mask in place of the wildcard, and all zeros for every address. */
  private static int maskOf(int bits, int wildcard) {
    boolean subnetMask = wildcard < -1 && wildcard == Address.mask(Integer.bitCount(wildcard));
    return subnetMask || (bits == 0 && wildcard == 0) ? wildcard : ~wildcard;
  }

  /** The area into which the most specific {@code network} statement puts the interface. */
  Optional<IosOspfInterface.NamedArea> areaOf(Interface candidate) {
    return ranges.stream()
        .filter(
            range ->
                candidate.addresses().stream()
                    .anyMatch(
                        address ->
                            !address.isSecondary() && address.matches(range.bits(), range.mask())))
        .max(Comparator.comparingInt(range -> Integer.bitCount(range.mask())))
        .map(Range::area)
        .or(() -> Optional.ofNullable(areasByName.get(candidate.name())))
        .map(
            area ->
                new IosOspfInterface.NamedArea(id, area, OptionalLong.empty(), candidate.place()));
  }

  void attach(Interface via, IosOspfInterface settings, IosOspfInterface.NamedArea named) {
    // NX-OS has one cost for all areas of an interface.
    boolean secondary = settings.furtherAreas.contains(named) && dialect != IosFamily.NXOS;
    Optional<IosOspfInterface.AddressCost> ofAddress = settings.addressCost(via);
    OptionalLong configured =
        ofAddress
            .map(own -> OptionalLong.of(own.cost()))
            .orElse(named.cost().isPresent() ? named.cost() : settings.costIn(id));
    List<String> spelt =
        ofAddress
            .map(own -> List.of(KeptClause.FOR_ADDRESS + own.address()))
            .orElse(dialect.unusual(settings.spellingIn(id)));
    Cost cost =
        configured.isPresent()
            ? Cost.of(configured.getAsLong(), !secondary || named.cost().isPresent())
            : defaultCost;
    MetricForm form = new MetricForm(false, KeptConfig.NONE.with(KeptClause.SPELT, spelt));
    boolean passive = settings.shut || settings.passive.orElse(isPassive(via.name(), 2));
    Area area = Area.ospf(named.id()).orElseThrow();
    spellings.putIfAbsent(area, named.id());
    attachments
        .computeIfAbsent(area, key -> new ArrayList<>())
        .add(
            new IgpInterface(
                via,
                via.place(),
                cost,
                passive,
                settings.hellos.withMissingPart(missingPart),
                secondary ? MetricForm.SECONDARY : form));
  }

  List<Instance> instances() {
    return attachments.entrySet().stream()
        .map(
            area ->
                Instance.ospf(
                        area.getKey().withIpv6(ipv6),
                        spellings.getOrDefault(area.getKey(), ""),
                        border.typeOf(area.getKey()),
                        settings().spelt(dialect.unusual(spelling)),
                        area.getValue())
                    .withBorder(border.policyOf(area.getKey())))
        .toList();
  }
}
