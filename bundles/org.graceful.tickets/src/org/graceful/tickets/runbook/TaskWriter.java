package org.graceful.tickets.runbook;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.graceful.engine.assess.IncompleteDrain;
import org.graceful.engine.assess.PhaseReport;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.Router;
import org.graceful.engine.procedure.Action;
import org.graceful.engine.routing.Loads;
import org.graceful.tickets.platform.Dialect;
import org.graceful.tickets.platform.RouterInterface;
import org.graceful.tickets.runbook.Expectation.Neighbour;
import org.graceful.tickets.runbook.Expectation.NewAdjacency;
import org.graceful.tickets.runbook.Expectation.NewCapacity;
import org.graceful.tickets.runbook.Expectation.NoErrors;
import org.graceful.tickets.runbook.Expectation.NoLinkInService;
import org.graceful.tickets.runbook.Expectation.Traffic;
import org.graceful.tickets.runbook.Expectation.UpAndDrained;
import org.graceful.tickets.runbook.Task.Kind;

/** Turns the engine's actions into tasks. It adds checks, but nothing that changes routing. */
final class TaskWriter {
  private final Network network;
  private final LinkEnds interfaces;
  private final Cautions cautions;
  private final List<IncompleteDrain> incompleteDrains;
  private final Set<Direction> reweighed = new HashSet<>();

  /** For one step, which starts from these loads. */
  TaskWriter(LinkEnds interfaces, Loads before, StepReport step) {
    incompleteDrains = IncompleteDrain.of(before, step);
    for (PhaseReport phase : step.phases()) {
      if (phase.action() instanceof Action.SetMetric set && !set.levelOne()) {
        reweighed.addAll(interfaces.network().weightStatements().setTogether(set.direction()));
      }
    }
    this.interfaces = interfaces;
    network = interfaces.network();
    cautions = new Cautions(interfaces);
  }

  /** The tasks for an action that leads from these loads to that state. */
  List<Task> tasks(Action action, Loads before, NetworkState after) {
    List<Task> tasks = write(action, before, after);
    return action instanceof Action.SetOverload || action instanceof Action.SwitchRouter
        ? tasks
        : tasks.stream().map(task -> task.warning(cautions.outOfService(task, after))).toList();
  }

  private List<Task> write(Action action, Loads before, NetworkState after) {
    return action.match(
        set -> List.of(new WeightTasks(interfaces).of(set, before.state(), after)),
        link ->
            isSwitchedWithAnother(link.link(), before.state(), after)
                ? List.<Task>of()
                : withChecks(switchLink(link, after), link.link(), before, after),
        member ->
            withChecks(
                withDerivedWeights(
                    switchMember(member, before.state(), after), member.bundle(), before, after),
                member.bundle(),
                before,
                after),
        overload -> List.of(new OverloadTasks(interfaces).of(overload, after)),
        router ->
            router.up()
                ? List.of(bringUp(router))
                : List.of(verifyDrained(router.router(), before), takeDown(router)),
        capacity ->
            List.of(withDerivedWeights(resize(capacity, after), capacity.link(), before, after)),
        setting -> List.of(new SettingTasks(interfaces, setting, before.state(), after).task()));
  }

  /** The links that an interface has in several areas are shut and enabled by one command. */
  private boolean isSwitchedWithAnother(Link link, NetworkState before, NetworkState after) {
    return network.linksOf(link).size() > 1 && before.isShut(link) == after.isShut(link);
  }

  /** A link is seen to be empty before it goes, and to be sound before traffic is let back. */
  private List<Task> withChecks(Task task, Link link, Loads before, NetworkState after) {
    List<Task> tasks = new ArrayList<>();
    if (before.state().isEnabled(link) && !after.isEnabled(link)) {
      tasks.addAll(otherWeights(link, true, before.state()));
      tasks.add(verifyDrained(link, before));
    }
    tasks.add(task);
    if (!before.state().isUp(link) && after.isUp(link)) {
      tasks.add(test(link));
    }
    if (!before.state().isEnabled(link) && after.isEnabled(link)) {
      tasks.addAll(otherWeights(link, false, after));
    }
    return tasks;
  }

  /** Other weights go with the end's own, unless that needs no drain. */
  private List<Task> otherWeights(Link link, boolean drains, NetworkState state) {
    return network.weightedDirections(link).stream()
        .filter(end -> !reweighed.contains(end))
        .flatMap(end -> new WeightTasks(interfaces).ofOthers(end, drains, state).stream())
        .toList();
  }

  /**
   * Shuts a port whose links are all shut, or enables it ahead of them. One that is a link's own
   * interface needs neither.
   */
  Optional<Task> switchPort(Port port, boolean up) {
    Router router = network.router(port.router()).orElseThrow();
    String name = port.interfaceName();
    if (name != null
        && interfaces.sendingFrom(router).stream()
            .anyMatch(end -> name.equals(end.source().interfaceName()))) {
      return Optional.empty();
    }
    RouterInterface attachment = new RouterInterface(name, RouterInterface.Role.PORT);
    Instruction instruction =
        switchInterface(router, attachment, LinkEnds.describe(name, port), up)
            .expectSwitched(attachment, up);
    return Optional.of(
        Task.of(
            up ? Kind.ENABLE : Kind.SHUT,
            port.label(),
            (up ? "enable " : "shut ") + port.label(),
            List.of(instruction)));
  }

  /** Shuts or enables one interface by itself. */
  Task switchAlone(Direction end, RouterInterface attachment, boolean up) {
    String described = LinkEnds.describe(attachment.name(), end.link());
    String subject = described + " of " + end.from();
    return Task.of(
        up ? Kind.ENABLE : Kind.SHUT,
        subject,
        (up ? "enable " : "shut ") + subject,
        List.of(
            switchInterface(interfaces.router(end), attachment, described, up)
                .expectSwitched(attachment, up)));
  }

  /** The plan does not hold the bundle's protocol and its options, which a member must repeat. */
  Task joinBundle(Member member, boolean joins) {
    Link bundle = network.linksOf(member).get(0);
    String work =
        joins
            ? "Keep %s shut. Have it connected, and make it a member of %s with the same settings as the other members."
            : "Keep %s shut. Take it out of %s, and give it back the settings and the cable that it had.";
    List<Instruction> instructions =
        network.weightedDirections(bundle).stream()
            .map(
                end ->
                    interfaces
                        .at(end)
                        .inWords(
                            work.formatted(
                                LinkEnds.describe(member.interfaceAt(end), member),
                                LinkEnds.describe(end)))
                        .expect(List.of()))
            .toList();
    return Task.of(
        Kind.JOIN_BUNDLE,
        member.label(),
        (joins ? "join " : "remove ") + member.label() + (joins ? " to" : " from") + " its bundle",
        instructions);
  }

  /** Says which weights follow the link's new capacity. */
  private Task withDerivedWeights(Task task, Link link, Loads before, NetworkState after) {
    NetworkState was = before.state();
    // A link that returns is still drained, whatever its capacity.
    return task.noting(
        network.weightedDirections(link).stream()
            .filter(
                end -> was.isUp(link) && after.isUp(link) && after.weight(end) != was.weight(end))
            .map(
                end ->
                    "The %s of %s on %s follows the bandwidth: expect %s (was %s)."
                        .formatted(
                            interfaces.weightWord(),
                            LinkEnds.describe(end),
                            end.from(),
                            after.weight(end),
                            was.weight(end)))
            .toList());
  }

  private Task verifyDrained(Link link, Loads loads) {
    List<Instruction> checks =
        network.weightedDirections(link).stream()
            .map(end -> counters(end).expect(Traffic.of(end, loads)))
            .toList();
    return verifyDrained(link, checks)
        .warning(Cautions.remainingLoad(link, loads, incompleteDrains));
  }

  private Task verifyDrained(Router router, Loads loads) {
    Instruction.Builder check = interfaces.on(router);
    List<Expectation> expected = new ArrayList<>();
    for (Direction end : interfaces.inServiceFrom(router, loads.state())) {
      check.showCounters(interfaces.attachment(end));
      expected.add(Traffic.of(end, loads));
    }
    if (expected.isEmpty()) {
      check.show(Dialect::showNeighbours);
    }
    Task task =
        verifyDrained(
            router,
            List.of(check.expect(expected.isEmpty() ? List.of(new NoLinkInService()) : expected)));
    List<String> transit = cautions.remainingTransit(router, loads);
    return transit.isEmpty()
        ? task.noting(
            "Go on only when the transit traffic has left. The router's own traffic remains.")
        : task.warning(transit);
  }

  private static Task verifyDrained(Equipment part, List<Instruction> checks) {
    return Task.of(
        Kind.VERIFY_DRAINED, part.label(), "verify that " + part.label() + " is drained", checks);
  }

  private Instruction.Builder counters(Direction end) {
    return interfaces.at(end).showCounters(interfaces.attachment(end));
  }

  /** A plan holds no addresses, so the ping is given in words. */
  private Task test(Link link) {
    List<Instruction> checks = new ArrayList<>();
    for (Direction end : network.weightedDirections(link)) {
      Instruction.Builder check = counters(end);
      if (checks.isEmpty()) {
        check.inWords(
            "Send 1000 pings of the full MTU over this link, to %s. Read the counters at each end before and after."
                .formatted(
                    network.isRouter(end.to())
                        ? end.to() + "'s address on it"
                        : "a neighbour on " + end.to()));
      }
      checks.add(check.expect(new NoErrors(end, checks.isEmpty())));
    }
    return Task.of(
        Kind.TEST, link.label(), "test " + link.label() + " before traffic returns", checks);
  }

  private Task switchLink(Action.SwitchLink action, NetworkState after) {
    List<Direction> ends = network.weightedDirections(action.link());
    List<Instruction> instructions = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (Direction end : ends) {
      RouterInterface attachment = interfaces.attachment(end);
      Instruction.Builder instruction =
          switchInterface(interfaces.router(end), attachment, LinkEnds.describe(end), action.up());
      boolean last = instructions.size() == ends.size() - 1;
      instructions.add(
          action.up() && last && after.isUp(action.link())
              ? instruction
                  .show(Dialect::showNeighbours)
                  .expect(new NewAdjacency(end, Neighbour.of(end, network)))
              : instruction.expectSwitched(attachment, action.up()));
      if (!action.up()) {
        warnings.addAll(cautions.undeclaredUnits(end, after));
      }
    }
    return Task.of(action, instructions).warning(warnings);
  }

  private Task switchMember(Action.SwitchMember action, NetworkState before, NetworkState after) {
    Member member = action.member();
    List<Instruction> instructions = new ArrayList<>();
    for (Direction end : network.weightedDirections(action.bundle())) {
      RouterInterface port =
          new RouterInterface(member.interfaceAt(end), RouterInterface.Role.MEMBER);
      instructions.add(
          switchInterface(
                  interfaces.router(end), port, LinkEnds.describe(port.name(), member), action.up())
              .show(dialect -> dialect.showInterface(interfaces.attachment(end)))
              .expectSwitched(port, action.up()));
    }
    Task task =
        Task.of(action, instructions).warning(cautions.costFollowsBandwidth(action.bundle()));
    Link bundle = action.bundle();
    NetworkState without = action.up() ? before : after;
    if (without.capacity(bundle.forward()) == 0 && !without.membersUp(bundle).isEmpty()) {
      return task.noting(belowMinimum(bundle, before, after));
    }
    return action.up()
        ? task.manual(
            "A member takes its share of the bundle's traffic at once. Watch its error counters at both ends, and shut it again if they rise.")
        : task;
  }

  private static String belowMinimum(Link bundle, NetworkState before, NetworkState after) {
    String minimum = "its minimum of " + bundle.minimum().label();
    if (after.capacity(bundle.forward()) > 0) {
      return "This brings bundle %s back to %s. Expect it up again, and wait for its adjacency."
          .formatted(bundle.name(), minimum);
    }
    return before.capacity(bundle.forward()) > 0
        ? "This takes bundle %s below %s, which is why it is drained first. Expect the whole bundle down, and its adjacency lost."
            .formatted(bundle.name(), minimum)
        : "Bundle %s stays down, since it is below %s.".formatted(bundle.name(), minimum);
  }

  private Instruction.Builder switchInterface(
      Router router, RouterInterface attachment, String described, boolean up) {
    return interfaces
        .on(router)
        .enter(
            dialect -> List.of(dialect.setEnabled(attachment, up)),
            (up ? "Enable " : "Shut ") + described + ".")
        .show(dialect -> dialect.showInterface(attachment));
  }

  private Task takeDown(Action.SwitchRouter action) {
    return Task.of(action, interfaces.on(action.router()).save().stream().toList())
        .manual(
            "With the drain saved, the router starts drained next time. Now take it out of service.");
  }

  private Task bringUp(Action.SwitchRouter action) {
    Instruction instruction =
        interfaces
            .on(action.router())
            .inWords("Put the router into service, still drained.")
            .show(Dialect::showNeighbours)
            .show(Dialect::showOverload)
            .expect(new UpAndDrained());
    return Task.of(action, List.of(instruction))
        .manual("Go on only when its other protocols, such as BGP, have converged too.");
  }

  private Task resize(Action.SetCapacity action, NetworkState after) {
    boolean up = after.isUp(action.link());
    List<Instruction> checks =
        network.weightedDirections(action.link()).stream()
            .map(
                end ->
                    interfaces
                        .at(end)
                        .show(dialect -> dialect.showInterface(interfaces.attachment(end)))
                        .expect(new NewCapacity(end, action, up)))
            .toList();
    return Task.of(action, checks)
        .manual(
            "Have the capacity changed%s. How depends on the circuit, so no command is given."
                .formatted(up ? "" : " while the link stays down"))
        .warning(up ? List.of(Cautions.resizeInService(action.link())) : List.of())
        .warning(cautions.costFollowsBandwidth(action.link()));
  }
}
