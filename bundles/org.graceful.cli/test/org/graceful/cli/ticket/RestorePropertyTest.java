package org.graceful.cli.ticket;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.dsl.print.NetworkPrinter;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.PhaseReport;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.SetWeight;
import org.graceful.engine.change.TemporaryWeight;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Platform;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.procedure.Action;
import org.graceful.importers.config.Configs;
import org.graceful.importers.config.Counterparts;
import org.graceful.importers.device.Instance;
import org.graceful.text.InputException;
import org.graceful.tickets.runbook.Runbook;
import org.graceful.tickets.runbook.RunbookStep;
import org.graceful.tickets.runbook.Task;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Types the commands of tickets into generated configs, and imports these again after every action.
 */
class RestorePropertyTest {
  private static final int SEEDS = Integer.getInteger("restore.seeds", 2);

  @TempDir Path folder;
  private final Map<String, String> saved = new HashMap<>();

  static Stream<Arguments> labs() {
    return Stream.of(Platform.values())
        .flatMap(
            platform ->
                Stream.of(GeneratedLab.Igps.values()).map(igps -> Arguments.of(platform, igps)));
  }

  @ParameterizedTest
  @MethodSource("labs")
  void drainsDrainAndRestoresGiveTheConfigsBack(Platform platform, GeneratedLab.Igps igps)
      throws IOException, InputException {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random((platform + " " + igps + seed).hashCode() * 1_000_003L);
      boolean migrates = seed % 2 == 1;
      typeTicket(
          new GeneratedLab(platform, igps, random),
          network -> anywhere(network, migrates, random),
          random);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"IOS", "IOSXR", "NXOS"})
  void theWeightsOfAnInterfaceInTwoAreasAreTheSimulatedOnes(Platform platform)
      throws IOException, InputException {
    for (int seed = 0; seed < 6 * SEEDS; seed++) {
      Random random = new Random((platform + " " + seed).hashCode() * 1_000_003L);
      typeTicket(
          new GeneratedLab(platform, GeneratedLab.Igps.OSPF, random),
          network -> onOneInterface(network, random),
          random);
    }
  }

  private void typeTicket(
      GeneratedLab lab, Function<Network, List<Operation>> orders, Random random)
      throws IOException, InputException {

    Map<String, RouterPrompt> routers = lab.routers();
    Map<String, String> original = running(routers);
    Configs configs = read(routers);
    Network network = (lab.isWhole() ? configs.domains() : configs.parts()).get(0).network();
    assertEquals(3, network.routers().size(), original::toString);
    String text = NetworkPrinter.network(network);
    assertFalse(text.contains("SECRET"), text);

    List<Operation> order = orders.apply(network);
    boolean migrates = order.stream().anyMatch(operation -> operation.job() instanceof SetWeight);
    Runbook runbook = runbook(network, order, random);
    assertEquals(Map.of(), runbook.gaps(), text);
    List<String> ids =
        runbook.steps().stream().flatMap(step -> step.tasks().stream().map(step::idOf)).toList();
    assertEquals(ids.stream().distinct().toList(), ids);
    for (RunbookStep step : runbook.steps()) {
      follow(step, routers);
      Map<String, RouterPrompt> backedOut = new TreeMap<>();
      routers.forEach((name, router) -> backedOut.put(name, router.copy()));
      runbook
          .backOuts()
          .after(step.report().number())
          .procedures()
          .forEach(undo -> undo.tasks().forEach(task -> type(task, backedOut)));
      assertEquals(
          original,
          running(backedOut),
          "after the back-out of step " + step.report().number() + " on\n" + text);
    }
    assertEquals(!migrates, original.equals(running(routers)), text);
  }

  /** A maintenance, a new weight and a temporary one on r1's multi-area interface, in any order. */
  private static List<Operation> onOneInterface(Network network, Random random) {
    List<Link> links = network.linksBetween("r1", "r3");
    Supplier<Link> any = () -> links.get(random.nextInt(links.size()));
    List<Operation> order = new ArrayList<>();
    for (Job job :
        List.of(
            new Maintain(any.get()),
            new SetWeight(any.get().forward(), 55),
            new TemporaryWeight(any.get().forward(), 60))) {
      int at = -1;
      for (Operation operation : job.operations()) {
        at += 1 + random.nextInt(order.size() - at);
        order.add(at, operation);
      }
    }
    return order;
  }

  /**
   * A link's maintenance, with a temporary weight around it, and a router's maintenance and a new
   * weight anywhere.
   */
  private static List<Operation> anywhere(Network network, boolean migrates, Random random) {
    Link link = network.links().get(random.nextInt(network.links().size()));
    Link detour =
        network.links().stream()
            .filter(other -> !network.linksOf(link).contains(other))
            .findFirst()
            .orElseThrow();
    Job maintenance = new Maintain(link);
    Job temporary = new TemporaryWeight(detour.backward(), 60);
    Job reload = new Maintain(network.routers().get(random.nextInt(3)));
    List<Operation> order =
        new ArrayList<>(
            List.of(
                new Operation(temporary, true),
                new Operation(maintenance, true),
                new Operation(maintenance, false),
                new Operation(temporary, false)));
    if (migrates) {
      // A weight at the drain's own value needs no drain, though the interface's other weights do.
      int weight = random.nextInt(3) == 0 ? network.protocol().drainWeight() : 55;
      order.add(
          random.nextInt(order.size()), new Operation(new SetWeight(link.forward(), weight), true));
    }
    order.addAll(
        random.nextInt(order.size()),
        List.of(new Operation(reload, true), new Operation(reload, false)));
    return order;
  }

  private static Runbook runbook(Network network, List<Operation> order, Random random) {
    TrafficMatrix traffic = TrafficMatrix.builder("t", network).add(0, 1, 1e6).build();
    Change change =
        Change.of("CHG1", network, List.of(traffic))
            .with(Change.JOBS, order.stream().map(Operation::job).distinct().toList())
            .with(Change.AVOIDS_MICRO_LOOPS, random.nextBoolean());
    return DraftRunbook.of(change, order);
  }

  private void follow(RunbookStep step, Map<String, RouterPrompt> routers)
      throws IOException, InputException {
    Deque<PhaseReport> phases = new ArrayDeque<>(step.report().phases());
    // The links of a multi-area interface have one task between them.
    phases.removeIf(
        phase ->
            phase.action() instanceof Action.SwitchLink link
                && phase.loads().state().network().linksOf(link.link()).indexOf(link.link()) > 0);
    for (Task task : step.tasks()) {
      PhaseReport phase =
          !phases.isEmpty() && phases.peek().action().label().equals(task.title())
              ? phases.pop()
              : null;
      if (phase != null && phase.action() instanceof Action.SwitchLink link && !link.up()) {
        assertDrained(link.link(), read(routers));
      }
      type(task, routers);
      if (phase != null) {
        Configs configs = read(routers);
        assertState(phase.loads().state(), configs, task.title() + "\n" + running(routers));
        if (phase.action() instanceof Action.SetOverload drain && drain.on()) {
          assertDrained(drain.router(), configs);
        }
      }
    }
    assertEquals(List.of(), List.copyOf(phases));
  }

  private static void type(Task task, Map<String, RouterPrompt> routers) {
    task.instructions()
        .forEach(
            instruction ->
                Objects.requireNonNull(routers.get(instruction.router().name()))
                    .paste(
                        Stream.concat(
                                instruction.edit().lines().stream(),
                                instruction.edit().confirmation().stream())
                            .toList()));
  }

  private static Map<String, String> running(Map<String, RouterPrompt> routers) {
    Map<String, String> configs = new TreeMap<>();
    routers.forEach((name, router) -> configs.put(name, router.running()));
    return configs;
  }

  private Configs read(Map<String, RouterPrompt> routers) throws IOException, InputException {
    for (Map.Entry<String, String> config : running(routers).entrySet()) {
      if (!config.getValue().equals(saved.put(config.getKey(), config.getValue()))) {
        Files.writeString(folder.resolve(config.getKey() + ".cfg"), config.getValue());
      }
    }
    return Configs.read(List.of(folder), Progress.NONE);
  }

  private static Stream<Instance> instances(Configs configs, String router) {
    return configs.devices().stream()
        .filter(device -> device.name().equals(router))
        .flatMap(device -> device.allInstances().stream());
  }

  /** In every protocol, family, area and level. */
  private static void assertDrained(Link link, Configs configs) {
    for (End end : List.of(link.first(), link.second())) {
      instances(configs, end.node())
          .forEach(
              instance ->
                  instance.attachments().stream()
                      .filter(
                          each -> each.isActive() && each.via().name().equals(end.interfaceName()))
                      .forEach(
                          each ->
                              assertTrue(
                                  each.cost().at(1e10)
                                      >= (instance.area().isis() ? 16_777_214 : 65_534),
                                  instance.area().label() + " at " + end)));
    }
  }

  private static void assertDrained(Router router, Configs configs) {
    instances(configs, router.name())
        .forEach(
            instance ->
                assertTrue(
                    instance.settings().transit() == Instance.Transit.OVERLOADED
                        || instance.attachments().stream()
                            .allMatch(each -> each.cost().at(1e10) >= 65_534),
                    instance.area().label() + " on " + router));
  }

  private static void assertState(NetworkState state, Configs configs, String context)
      throws InputException {
    Network network = state.network();
    Network imported = new Counterparts(configs).of(network).orElseThrow().network();
    NetworkState actual = new NetworkState(imported);
    // FRR's OSPFv3 is drained by its costs.
    boolean byCosts =
        network.routers().get(0).platform() == Platform.FRR
            && network.igp().ipv6()
            && !network.protocol().isIsis();
    for (Router router : network.routers()) {
      assertEquals(
          state.isOverloaded(router) && !byCosts,
          imported.router(router.name()).orElseThrow().overloaded(),
          context);
    }
    Set<String> expected = new TreeSet<>();
    for (Link link : network.links()) {
      if (state.isEnabled(link)) {
        link.directions()
            .forEach(
                way ->
                    expected.add(
                        byCosts && state.isOverloaded(network.nodeIndex(way.from()))
                            ? describe(way, 65_535, 65_535, network)
                            : describe(
                                way, state.weight(way), state.levelOneWeight(way), network)));
      }
    }
    Set<String> found =
        imported.links().stream()
            .flatMap(link -> link.directions().stream())
            .map(way -> describe(way, actual.weight(way), actual.levelOneWeight(way), imported))
            .collect(Collectors.toCollection(TreeSet::new));
    assertEquals(expected, found, context);
  }

  private static String describe(Direction way, int weight, int levelOne, Network network) {
    return "%s %s in area %s: %s, %s"
        .formatted(
            way.from(),
            way.source().interfaceName(),
            network.hierarchy().areaOf(way.link()),
            weight,
            levelOne);
  }
}
