package org.graceful.tickets.runbook;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.graceful.engine.assess.PhaseReport;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.Router;
import org.graceful.engine.procedure.Action;
import org.graceful.engine.review.OtherUnits.OnPort;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Units;
import org.jspecify.annotations.Nullable;

/** The units that share equipment with what some steps take down, and that are not simulated. */
public final class Bystanders {
  private final LinkEnds interfaces;

  /** By "ROUTER PORT", like the next one. */
  private final Map<String, List<String>> stopped = new LinkedHashMap<>();

  private final Map<String, List<String>> spared = new LinkedHashMap<>();
  private final Map<String, List<String>> onRouters = new LinkedHashMap<>();
  private final Set<String> unknown = new LinkedHashSet<>();
  private final Set<String> unchecked = new LinkedHashSet<>();

  private Bystanders(LinkEnds interfaces) {
    this.interfaces = interfaces;
  }

  /** Those of these steps. */
  public static Bystanders of(List<StepReport> steps, LinkEnds interfaces) {
    Bystanders found = new Bystanders(interfaces);
    steps.forEach(found::add);
    found.spared.keySet().removeAll(found.stopped.keySet());
    return found;
  }

  /**
   * Those that go down with a port, each port as "2 other units of r1 eth0 (eth0.7 and eth0.8)".
   */
  public List<String> stopped() {
    return spell(stopped, "other unit");
  }

  /** Likewise those that stay up, since only a link's own unit is shut. */
  public List<String> spared() {
    return spell(spared, "other unit");
  }

  /** Likewise the interfaces that go down with a router. */
  public List<String> onRouters() {
    return spell(onRouters, "other interface");
  }

  /** The shared ports, and what the configs lack, whose other units are not known. */
  public List<String> unknown() {
    return List.copyOf(unknown);
  }

  /** The links and routers that carry nothing else by the plan's word, since it has no configs. */
  public List<String> unchecked() {
    return List.copyOf(unchecked);
  }

  /** What the operator must know before starting on the steps. */
  List<String> warnings() {
    return Stream.concat(
            stopped().stream()
                .map("This step cuts off %s. Go on only if that outage is agreed."::formatted),
            unknown.stream()
                .map(
                    "This step cuts off whatever else uses %s. Look that up on the router, and go on only if its outage is agreed."
                        ::formatted))
        .toList();
  }

  private void add(StepReport step) {
    NetworkState after = step.loads().state();
    if (step.operation().applies()
        && step.operation().job() instanceof Maintain maintain
        && maintain.target() instanceof Port port) {
      stop(port.router(), port.interfaceName(), after);
      if (interfaces.otherUnits().beside(port.router(), port.interfaceName()).isEmpty()) {
        unknown.add(port.label());
      }
    }
    for (PhaseReport phase : step.phases()) {
      if (phase.action() instanceof Action.SwitchLink action && !action.up()) {
        shut(action.link(), false, after);
      } else if (phase.action() instanceof Action.SwitchMember action
          && !action.up()
          && after.capacity(action.bundle().forward()) == 0) {
        shut(action.bundle(), true, after);
      } else if (phase.action() instanceof Action.SwitchRouter action && !action.up()) {
        takeDown(action.router());
      }
    }
  }

  private void shut(Link link, boolean withItsPorts, NetworkState after) {
    for (Direction end : interfaces.network().weightedDirections(link)) {
      String name = end.source().interfaceName();
      Optional<OnPort> port = interfaces.otherUnits().beside(end.from(), name);
      boolean whole = withItsPorts || interfaces.isShutAtItsPort(end);
      if (whole) {
        stop(end.from(), name, after);
      } else {
        port.ifPresent(known -> note(spared, end.from() + " " + known.port(), known.units()));
      }
      if (port.isEmpty() && whole && !interfaces.otherUnits().hasConfigs()) {
        unchecked.add(link.label());
      } else if (port.isEmpty() && whole) {
        unknown.add(LinkEnds.describe(end) + " on " + end.from());
      }
    }
  }

  /** Links of the plan count too, where the simulation has them stay up. */
  private void stop(String router, @Nullable String name, NetworkState after) {
    Optional<OnPort> known = interfaces.otherUnits().beside(router, name);
    String port = known.map(OnPort::port).orElse(LinkEnds.portOf(name));
    List<String> units = new ArrayList<>(known.map(OnPort::units).orElse(List.of()));
    for (Direction end :
        interfaces.sendingFrom(interfaces.network().router(router).orElseThrow())) {
      String other = end.source().interfaceName();
      if (other != null
          && after.isUp(end.link())
          && (LinkEnds.portOf(other).equals(LinkEnds.portOf(name))
              || known.filter(same -> same.namesInPlan().contains(other)).isPresent())) {
        units.add(other + " of " + end.link().label());
      }
    }
    note(stopped, router + " " + port, units);
  }

  private void takeDown(Router router) {
    Optional<List<OnPort>> ports = interfaces.otherUnits().on(router.name());
    if (ports.isPresent()) {
      ports.get().forEach(port -> note(onRouters, router.label(), port.units()));
    } else {
      (interfaces.otherUnits().hasConfigs() ? unknown : unchecked).add(router.label());
    }
  }

  private static void note(Map<String, List<String>> byPlace, String place, List<String> units) {
    if (!units.isEmpty()) {
      byPlace.merge(
          place,
          units,
          (old, more) -> Stream.concat(old.stream(), more.stream()).distinct().toList());
    }
  }

  private static List<String> spell(Map<String, List<String>> byPlace, String noun) {
    return byPlace.entrySet().stream()
        .map(
            each ->
                "%s of %s (%s)"
                    .formatted(
                        Units.count(each.getValue().size(), noun),
                        each.getKey(),
                        Prose.allOf(each.getValue())))
        .toList();
  }
}
