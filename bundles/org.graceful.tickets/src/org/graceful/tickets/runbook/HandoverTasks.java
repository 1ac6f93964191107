package org.graceful.tickets.runbook;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.graceful.engine.change.Add;
import org.graceful.engine.change.InterfaceHandover;
import org.graceful.engine.change.InterfaceUse;
import org.graceful.engine.change.Job;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.NetworkState;
import org.graceful.tickets.platform.RouterInterface;
import org.graceful.tickets.runbook.Task.Kind;

/**
 * Passes ports on to what a job adds, or back in a back-out. A port is shut, moved, drained and
 * enabled; these are the tasks for whichever of that the jobs' own commands leave undone.
 *
 * @param idle the state in which neither the old use nor the new one is in service
 */
record HandoverTasks(LinkEnds interfaces, TaskWriter writer, NetworkState idle) {
  /** A use, and whether a job of its own shuts and enables it. */
  private record Side(InterfaceUse use, boolean hasJob) {}

  /** The tasks of the step that adds the equipment or undoes that, with these among them. */
  List<Task> around(List<Task> own, Add add, boolean forward, List<Job> jobs) {
    List<Task> shuts = new ArrayList<>();
    List<Task> moves = new ArrayList<>();
    List<Task> enables = new ArrayList<>();
    for (InterfaceHandover handover : InterfaceHandover.of(add, interfaces.network(), jobs)) {
      Side old = new Side(handover.held(), handover.retiresUser());
      Side added = new Side(handover.needed(), handover.needed().user().equals(add.target()));
      Side from = forward ? old : added;
      Side to = forward ? added : old;
      shuts.addAll(shuts(from, to));
      moves.add(move(from.use, to.use, staysUp(from, to)));
      enables.addAll(enables(from, to));
    }
    if (add.target() instanceof Member member) {
      moves = List.of(writer.joinBundle(member, forward));
    }
    // Forward, the drains come before the first enable. Backward, they come after the last shut.
    List<Kind> kinds = own.stream().map(Task::kind).toList();
    int moveAt = forward ? 0 : kinds.lastIndexOf(Kind.SHUT) + 1;
    int enableAt = forward && kinds.contains(Kind.ENABLE) ? kinds.indexOf(Kind.ENABLE) : own.size();
    return Stream.of(
            own.subList(0, moveAt),
            shuts.stream().distinct().toList(),
            moves,
            own.subList(moveAt, enableAt),
            enables.stream().distinct().toList(),
            own.subList(enableAt, own.size()))
        .flatMap(List::stream)
        .toList();
  }

  private List<Task> shuts(Side from, Side to) {
    List<Task> tasks = new ArrayList<>();
    if (staysUp(from, to)) {
      return tasks;
    }
    if (!from.hasJob) {
      tasks.add(switchUse(from.use, false));
    }
    if (!isWholePort(from.use) && isWholePort(to.use)) {
      tasks.add(switchPort(from.use, false));
    }
    return tasks;
  }

  private List<Task> enables(Side from, Side to) {
    List<Task> tasks = new ArrayList<>();
    if (isWholePort(from.use) && !isWholePort(to.use)) {
      tasks.add(switchPort(to.use, true));
    }
    if (!to.hasJob) {
      tasks.add(switchUse(to.use, true));
    }
    return tasks;
  }

  /** Whether its commands shut and enable the port itself. */
  private boolean isWholePort(InterfaceUse use) {
    return use.isMember() || interfaces.isShutAtItsPort(use.end());
  }

  /** Whether the port is still to be shut, but that would stop other links or other units. */
  private boolean staysUp(Side from, Side to) {
    Direction end = from.use.end();
    boolean toBeShut = isWholePort(from.use) ? !from.hasJob : isWholePort(to.use);
    return toBeShut
        && !from.use.isMember()
        && (interfaces.hasOtherUnits(end)
            || interfaces.units(end).stream().anyMatch(other -> idle.isUp(other.link())));
  }

  private Task switchUse(InterfaceUse use, boolean up) {
    RouterInterface attachment =
        use.isMember()
            ? new RouterInterface(use.name(), RouterInterface.Role.MEMBER)
            : interfaces.attachment(use.end());
    return writer.switchAlone(use.end(), attachment, up);
  }

  private Task switchPort(InterfaceUse unit, boolean up) {
    return writer.switchAlone(
        unit.end(), new RouterInterface(unit.port(), RouterInterface.Role.PORT), up);
  }

  private Task move(InterfaceUse from, InterfaceUse to, boolean staysUp) {
    String oldLink = from.end().link().label();
    String newLink = to.end().link().label();
    boolean sameName = from.name().equals(to.name());
    List<String> work = new ArrayList<>();
    work.add(
        staysUp
            ? "The port stays up for its other units, so let it form no adjacency until it is drained."
            : "Keep the interface shut.");
    if (from.isMember()) {
      work.add("Take %s out of %s.".formatted(from.name(), LinkEnds.describe(from.end())));
    } else if (!sameName || to.isMember()) {
      work.add("Take the addresses and IGP settings of %s off %s.".formatted(oldLink, from.name()));
    }
    work.add(
        "Have it connected to %s, and %s."
            .formatted(
                to.end().to(),
                to.isMember()
                    ? "make %s a member of %s".formatted(to.name(), LinkEnds.describe(to.end()))
                    : "give %s the addresses and IGP settings of %s"
                        .formatted(sameName ? "it" : to.name(), newLink)));
    work.add("The plan holds no addresses, so no command is given.");
    String renamed = sameName ? "" : " as " + to.name();
    return Task.of(
            Kind.MOVE_INTERFACE,
            from.label() + renamed,
            "move %s from %s to %s%s".formatted(from.label(), oldLink, newLink, renamed),
            List.of())
        .manual(String.join(" ", work));
  }
}
