package org.graceful.importers.config;

import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.InterfaceSetup;
import org.graceful.engine.network.MetricForm;
import org.graceful.engine.network.OtherIgp;
import org.graceful.engine.network.OtherWeight;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.RouterSetup;
import org.graceful.importers.device.Area;
import org.graceful.importers.device.Cost;
import org.graceful.importers.device.Device;
import org.graceful.importers.device.IgpInterface;
import org.graceful.importers.device.Instance;
import org.graceful.importers.device.Interface;
import org.graceful.importers.device.Speed;
import org.graceful.importers.platform.ConfigPlatform;
import org.graceful.text.config.KeptClause;
import org.graceful.text.config.KeptConfig;

/**
 * Works out what drains and restores must know of the routers in one network.
 *
 * @param simulated the interfaces whose weights the network has
 */
record Setups(Set<IgpInterface> simulated) {
  /** A metric statement of an interface. Several levels, areas or families may share one. */
  private record Statement(boolean isis, boolean ipv6, String process, int scope) {
    static Statement of(Endpoint end) {
      Area area = end.instance.area();
      ConfigPlatform platform = ConfigPlatforms.of(end.device.platform());
      boolean ipv6 =
          end.instance.ownTopology() && (!area.isis() || platform.hasMetricPerTopology());
      boolean common = end.device.platform().hasOneWeightPerInterface(area.isis());
      return new Statement(
          area.isis(), ipv6, end.instance.settings().process(), common ? 0 : area.number());
    }
  }

  static Setups of(Stream<Endpoint> ends) {
    Set<IgpInterface> simulated = Collections.newSetFromMap(new IdentityHashMap<>());
    ends.forEach(end -> simulated.add(end.attachment));
    return new Setups(simulated);
  }

  /** The setup of a router, given all its ends in the network. */
  RouterSetup ofRouter(Device device, Instance own, List<Endpoint> ends) {
    Map<String, OtherIgp> others = new TreeMap<>();
    ends.stream()
        .flatMap(Setups::onSameInterface)
        .map(end -> end.instance)
        .filter(other -> isApart(other, own))
        .map(
            other ->
                new OtherIgp(
                    other.area().isis(),
                    other.area().ipv6(),
                    other.settings().process().isEmpty() ? null : other.settings().process(),
                    other.settings().overload()))
        .forEach(other -> others.putIfAbsent(other.label(), other));
    boolean isis = own.area().isis();
    boolean untagged =
        ConfigPlatforms.of(device.platform()).allowsUntaggedProcess()
            && (isis
                ? own.settings().process().isEmpty()
                : others.values().stream()
                    .anyMatch(other -> other.isis() && other.process() == null));
    KeptConfig kept =
        own.settings()
            .overload()
            .withIf(untagged, KeptClause.UNTAGGED)
            .withIf(
                isis && own.area().ipv6(),
                own.ownTopology() ? KeptClause.SEPARATE_TOPOLOGY : KeptClause.SINGLE_TOPOLOGY)
            .with(KeptClause.INACTIVE, marked(KeptClause.INACTIVE, device, ends))
            .with(KeptClause.PROTECTED, marked(KeptClause.PROTECTED, device, ends));
    return new RouterSetup(kept, List.copyOf(others.values()));
  }

  /** Those that are about the router as a whole, or about an interface of its links. */
  private static List<String> marked(KeptClause mark, Device device, List<Endpoint> ends) {
    Set<String> words =
        ends.stream()
            .map(Endpoint::via)
            .flatMap(
                via -> Stream.concat(Stream.of(via, via.port()), via.port().members().stream()))
            .map(Interface::name)
            .collect(Collectors.toSet());
    return device.marked().texts(mark).stream()
        .filter(
            statement ->
                !statement.matches(".*interfaces? .*")
                    || Stream.of(statement.split(" ")).anyMatch(words::contains))
        .toList();
  }

  /** Whether the other computes its paths by itself. One that is overloaded must stay so. */
  private static boolean isApart(Instance other, Instance own) {
    return other.settings().transit() != Instance.Transit.OVERLOADED
        && (other.area().isis() != own.area().isis() || other.ownTopology() != own.ownTopology());
  }

  InterfaceSetup ofEnd(Endpoint end, List<Endpoint> segment) {
    List<Endpoint> siblings = onSameInterface(end).toList();
    Set<Statement> covered =
        siblings.stream()
            .filter(each -> simulated.contains(each.attachment))
            .map(Statement::of)
            .collect(Collectors.toCollection(HashSet::new));
    Map<String, OtherWeight> others = new TreeMap<>();
    for (Endpoint other : siblings) {
      if (mayCarryTraffic(other, end, segment) && covered.add(Statement.of(other))) {
        OtherWeight found = weightOf(other);
        others.putIfAbsent(found.label(), found);
      }
    }
    return new InterfaceSetup(end.attachment.form(), List.copyOf(others.values()));
  }

  /** Many routers run a second level by default, and without a neighbour there it is idle. */
  private static boolean mayCarryTraffic(Endpoint other, Endpoint end, List<Endpoint> segment) {
    boolean sameScope =
        other.instance.area().withIpv6(false).equals(end.instance.area().withIpv6(false));
    return sameScope || segment.stream().flatMap(Setups::onSameInterface).anyMatch(other::canMeet);
  }

  private static OtherWeight weightOf(Endpoint other) {
    Instance instance = other.instance;
    Protocol protocol = Weights.protocolOf(instance);
    Igp igp = instance.area().withIpv6(Statement.of(other).ipv6()).igp(protocol, instance.areaId());
    Cost cost = other.attachment.cost();
    long weight =
        Math.max(
            1,
            Math.min(
                cost.at(other.via().bandwidthForCost(Speed.UNKNOWN).rate()), protocol.maxWeight()));
    // The service is the interface's, and is stated once for the end.
    MetricForm form = other.attachment.form();
    return new OtherWeight(
        igp,
        (int) weight,
        !(cost instanceof Cost.Configured),
        new MetricForm(form.secondary(), form.kept().with(KeptClause.SERVICE, List.of())));
  }

  /**
   * Every IGP that looks for neighbours on that interface, but not at a metric that bars the link.
   */
  private static Stream<Endpoint> onSameInterface(Endpoint end) {
    return end.device.allInstances().stream()
        .flatMap(
            instance ->
                instance.attachments().stream()
                    .filter(each -> each.via().name().equals(end.via().name()) && each.isActive())
                    .map(each -> new Endpoint(end.device, instance, each)))
        .filter(each -> !each.hasUnusableMetric());
  }
}
