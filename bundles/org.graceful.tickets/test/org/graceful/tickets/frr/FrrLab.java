package org.graceful.tickets.frr;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.assess.PhaseReport;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Lan;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Node;
import org.graceful.engine.network.Router;
import org.graceful.engine.routing.NextHops;
import org.graceful.tickets.frr.TicketReader.Part;
import org.graceful.tickets.frr.TicketReader.Visit;
import org.junit.jupiter.api.DynamicTest;

/** A network of real FRR routers, each in a namespace of its own. Closing it removes everything. */
public final class FrrLab implements AutoCloseable {
  private final Network network;
  private final LabConfig config;
  private final String prefix = "graceful-" + UUID.randomUUID().toString().substring(0, 8) + "-";
  private final Path folder;
  private final Deque<String> namespaces = new ConcurrentLinkedDeque<>();
  private final Map<String, FrrRouter> routers = new ConcurrentHashMap<>();
  private final Thread onInterrupt = new Thread(this::remove);

  /** Skips the test on a machine that cannot run a lab. */
  public FrrLab(Network network) throws IOException {
    assumeTrue(
        Files.isExecutable(FrrRouter.DAEMONS.resolve("zebra")),
        "FRR is not installed (Debian package frr)");
    assumeTrue(Shell.run("id", "-u").strip().equals("0"), "network namespaces need root");
    assumeTrue(
        !network.igp().ipv6() || Files.exists(Path.of("/proc/sys/net/ipv6")),
        "the kernel has no IPv6");
    this.network = network;
    config = new LabConfig(network);
    folder = Files.createTempDirectory("frr");
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  /** What is done with a lab. */
  public interface Rehearsal {
    void run() throws IOException;
  }

  /** A lab mostly waits for its routers, so the rehearsal starts at once, beside any others. */
  public static DynamicTest inBackground(String name, Rehearsal rehearsal) {
    FutureTask<Boolean> lab =
        new FutureTask<>(
            () -> {
              rehearsal.run();
              return true;
            });
    new Thread(lab, name).start();
    return DynamicTest.dynamicTest(
        name,
        () -> {
          try {
            lab.get();
          } catch (ExecutionException failed) {
            throw Objects.requireNonNullElse(failed.getCause(), failed);
          }
        });
  }

  /** Wires the routers up and starts them. */
  public void start() throws IOException {
    Shell.run("chmod", "755", folder.toString());
    for (Node node : network.nodes()) {
      addNamespace(prefix + node.name());
      ip(node.name(), node instanceof Lan ? "link add bridge0 up type bridge" : "link set lo up");
    }
    network.links().forEach(this::wire);
    for (Router router : network.routers()) {

      FrrRouter frr =
          new FrrRouter(prefix + router.name(), folder.resolve(router.name()), config.daemon());
      routers.put(router.name(), frr);

      frr.install(config.zebra(router), config.protocol(router));
      frr.start();
    }
  }

  public FrrRouter router(String name) {
    return Objects.requireNonNull(routers.get(name), name);
  }

  /** Types a part of a ticket, and has each router's outcome verified before going to the next. */
  public void carryOut(Part part, Consumer<Visit> verify) throws IOException {
    for (Visit visit : part.visits()) {
      FrrRouter router = router(visit.router());
      if (part.title().contains(" bring router ")) {
        router.start();
      }
      int entered = visit.blocks().size() - (visit.expectation().isPresent() ? 1 : 0);
      visit.blocks().subList(0, entered).forEach(router::type);
      if (visit.expectation().isPresent()) {
        verify.accept(visit);
      }
      if (part.title().contains(" take router ")) {
        router.stop();
      }
    }
  }

  /** Likewise a step. After each of its actions, the routes must be the engine's. */
  public void carryOut(List<Part> parts, StepReport step, BiConsumer<Visit, NetworkState> verify)
      throws IOException {
    Iterator<PhaseReport> phases = step.phases().iterator();
    for (Part part : parts) {
      boolean acts = !part.title().matches(".* (verify that|test) .*");
      NetworkState state = acts ? phases.next().loads().state() : step.loads().state();
      carryOut(part, visit -> verify.accept(visit, state));
      if (acts) {
        awaitRoutes(part.title(), state);
      }
    }
    assertFalse(phases.hasNext(), "the ticket lacks an action of " + step.operation().label());
    awaitRoutes("after " + step.operation().label(), step.loads().state());
  }

  /**
   * Waits until every running router has the engine's next hops towards every other router and
   * every destination.
   */
  public void awaitRoutes(String when, NetworkState state) {
    NextHops engine = new NextHops(state);
    Shell.awaitNoComplaint(
        when,
        () ->
            network.routers().stream()
                .filter(state::isUp)
                .map(router -> differences(router, state, engine).collect(Collectors.joining("\n")))
                .filter(complaint -> !complaint.isEmpty())
                .findFirst()
                .orElse(""));
  }

  private Stream<String> differences(Router source, NetworkState state, NextHops engine) {
    String router = source.name();
    UnaryOperator<String> blur = blur(source, state);
    Map<String, Set<String>> routes = router(router).routes(network.igp().ipv6());
    List<String> differences = new ArrayList<>();
    List<String> targets = new ArrayList<>(config.targets());
    targets.removeAll(config.targetsAt(router));
    for (String target : targets) {
      Set<String> expected =
          engine.from(router, target).stream()
              .map(hop -> blur.apply(spell(hop.out(), hop.neighbour())))
              .collect(Collectors.toSet());
      Set<String> actual =
          routes
              .getOrDefault(config.loopback(target), routes.getOrDefault("default", Set.of()))
              .stream()
              .map(blur)
              .collect(Collectors.toSet());
      if (!agrees(actual, expected)) {
        differences.add(router + " to " + target + ": FRR " + actual + ", engine " + expected);
      }
    }
    return differences.stream();
  }

  /**
   * FRR's IS-IS pairs the metrics of parallel links with their adjacencies in the order in which
   * those came up (FRRouting/frr issue 19470), and the ticket warns of it. So while the metrics
   * differ, which here is only inside a step, just the neighbour is compared.
   */
  private UnaryOperator<String> blur(Router router, NetworkState state) {
    List<Direction> up =
        config.endsOf(router).stream()
            .filter(end -> network.protocol().isIsis() && state.isUp(end.link()))
            .toList();
    Map<String, String> neighbours = new HashMap<>();
    for (Direction one : up) {
      if (up.stream()
          .anyMatch(
              other -> other.to().equals(one.to()) && state.weight(other) != state.weight(one))) {
        neighbours.put(spell(one, one.to()), one.to());
      }
    }
    return hop -> neighbours.getOrDefault(hop, hop);
  }

  /** FRR's OSPFv3 at times installs only some of the equal-cost next hops. */
  private boolean agrees(Set<String> actual, Set<String> expected) {
    boolean ospfv3 = network.igp().ipv6() && !network.protocol().isIsis();
    return ospfv3 && !actual.isEmpty() ? expected.containsAll(actual) : expected.equals(actual);
  }

  private String spell(Direction out, String neighbour) {
    return out.name() + " " + config.address(out.link(), neighbour);
  }

  private void addNamespace(String name) {
    try {
      Shell.run("ip", "netns", "add", name);
    } catch (IllegalStateException | UncheckedIOException refused) {
      abort("this machine does not allow network namespaces: " + refused.getMessage());
    }
    namespaces.push(name);
    if (network.igp().ipv6()) {
      // Only the link-local addresses that the lab gives, and usable at once.
      String settings =
          "cd /proc/sys/net/ipv6/conf/default && echo 0 >accept_dad && echo 1 >addr_gen_mode";
      Shell.run("ip", "netns", "exec", name, "sh", "-c", settings);
    }
  }

  private void wire(Link link) {
    String name = link.name();
    String second = link.second().node();
    ip(
        link.first().node(),
        "link add name " + name + " type veth peer name " + name + " netns " + prefix + second);
    if (!link.planned()) {
      ip(link.first().node(), "link set dev " + name + " up");
      ip(
          second,
          "link set dev " + name + " up" + (network.isRouter(second) ? "" : " master bridge0"));
    }
  }

  private void ip(String node, String arguments) {
    Shell.run(("ip -n " + prefix + node + " " + arguments).split(" "));
  }

  @Override
  public void close() {
    remove();
    Runtime.getRuntime().removeShutdownHook(onInterrupt);
  }

  private void remove() {
    routers.values().forEach(FrrRouter::stop);
    for (String name = namespaces.poll(); name != null; name = namespaces.poll()) {
      Shell.run("ip", "netns", "delete", name);
    }
    Shell.run("rm", "-rf", folder.toString());
  }
}
