package org.graceful.tickets.runbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graceful.engine.change.RouterJob;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Leaking;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.OtherIgp;
import org.graceful.engine.network.Passing;
import org.graceful.engine.network.Platform;
import org.graceful.engine.network.Router;
import org.graceful.engine.procedure.Action;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Units;
import org.graceful.tickets.platform.ConfigLines;
import org.graceful.tickets.platform.Dialect;
import org.graceful.tickets.runbook.Expectation.Overload;
import org.graceful.tickets.runbook.Expectation.ProcessSetting;
import org.graceful.tickets.runbook.Expectation.Weights;

/** The task that changes a setting of a whole router, and so leads from one state to the other. */
record SettingTasks(
    LinkEnds interfaces, Action.Reconfigure action, NetworkState before, NetworkState after) {
  private static final String BOTH_STYLES = "both styles of metrics sent and accepted";

  Task task() {
    return action
        .job()
        .matchSetting(this::overload, this::reference, this::transition, this::wide, this::move);
  }

  private Task overload(RouterJob.Overload job) {
    Router router = job.target();
    boolean on = after.isOverloaded(router);
    Passing passing = (on ? after : before).settings(router.name()).passing();
    // One that never leaks has nothing to pass, whatever its statement.
    boolean border =
        interfaces.network().hierarchy().isBorder(router) && router.leaking() != Leaking.NONE;
    boolean likeADrain =
        !border || passing.equals(Passing.underDrain(router, interfaces.network()));
    boolean clearsOwn = !job.on() && action.applies();
    Overload outcome = new Overload(interfaces.network().protocol(), on, List.of(), false);
    Instruction instruction =
        interfaces
            .on(router)
            .enter(
                dialect ->
                    List.of(
                        clearsOwn ? dialect.noLevelOverloads() : ConfigLines.NONE,
                        likeADrain ? dialect.overload(on) : dialect.borderOverload(passing, on)),
                outcome.work()
                    + (on && border ? " See to it that the router " + effectOf(passing) + "." : ""))
            .show(Dialect::showOverload)
            .expect(outcome);
    Optional<Instruction> announcements =
        new OverloadTasks(interfaces).announcements(new Action.SetOverload(router, on));
    Task task =
        Task.of(action, Stream.concat(Stream.of(instruction), announcements.stream()).toList());
    if (clearsOwn) {
      task =
          task.warning(
              List.of(
                  "Copy the overload statements of %s from its config first. The back-out gives back only what the simulation needs of them. One that a configuration group sets outlasts these commands."
                      .formatted(router.name())));
    }
    List<OtherIgp> others = router.setup().otherIgps();
    return on && !others.isEmpty()
        ? task.noting(
            "No command is given for its "
                + Prose.allOf(others.stream().map(OtherIgp::label).toList())
                + ".")
        : task;
  }

  private static String effectOf(Passing passing) {
    return switch (passing.kind()) {
      case USUAL, NOTHING -> "also turns traffic between areas or levels away";
      case ROUTES -> "still passes routes between areas or levels";
      case AT_COST -> "gives its summaries the cost " + passing.cost();
    };
  }

  private Task reference(RouterJob.Reference job) {
    double rate = action.applies() ? job.after() : job.before();
    Instruction.Builder instruction =
        interfaces
            .on(job.target())
            .enter(
                dialect -> List.of(dialect.referenceBandwidth(rate)),
                "Set the reference bandwidth to " + Units.rate(rate) + ".");
    return verified(instruction, "a reference bandwidth of " + Units.rate(rate))
        .noting(
            "All default weights of the process move at once, also on interfaces that the plan does not have.");
  }

  private Task transition(RouterJob.Transition job) {
    boolean on = action.applies();
    Instruction.Builder instruction =
        interfaces
            .on(job.target())
            .enter(
                dialect -> List.of(dialect.transitionStyle(on)),
                on
                    ? "Let IS-IS send and accept both narrow and wide metrics."
                    : "Let IS-IS send and accept narrow metrics alone.");
    return styled(instruction, on ? BOTH_STYLES : "narrow metrics alone");
  }

  private Task wide(RouterJob.Wide job) {
    Router router = job.target();
    boolean on = action.applies();
    Instruction.Builder instruction =
        new Instruction.Builder(router, () -> interfaces.dialects().ofLevels(router))
            .enter(
                dialect -> List.of(dialect.wideStyle(on)),
                on
                    ? "Let IS-IS send wide metrics alone."
                    : "Let IS-IS send narrow metrics again, and still accept both styles.");
    Task task = styled(instruction, on ? "wide metrics sent" : styleBeforeWide(router));
    return on
        ? task.warning(
            List.of(
                "Every IS-IS router that shares a level with these must accept wide metrics by now, also one that the plan does not have."))
        : task.warning(
            List.of(
                "A shut interface may still have a metric above 63 from its drain. Remove that first, or the router may refuse the style."));
  }

  private static String styleBeforeWide(Router router) {
    Platform platform = router.platform();
    return platform != null && (platform.needsTransitionStyle() || platform.sendsBothStyles())
        ? BOTH_STYLES
        : "narrow metrics sent, and both styles accepted";
  }

  private Task styled(Instruction.Builder instruction, String outcome) {
    return verified(instruction, outcome)
        .manual("Confirm that this router and its neighbours have as many IS-IS routes as before.");
  }

  /** Shows the setting, and each weight that has moved with it. */
  private Task verified(Instruction.Builder instruction, String outcome) {
    instruction.show(Dialect::showProcess);
    List<Weights.AtEnd> moved = new ArrayList<>();
    for (Direction end : interfaces.inServiceFrom(action.job().target(), after)) {
      if (before.weight(end) != after.weight(end)) {
        instruction.show(dialect -> dialect.showMetric(interfaces.attachment(end)));
        moved.add(new Weights.AtEnd(end, after.weight(end), after.levelOneWeight(end)));
      }
    }
    Expectation setting = new ProcessSetting(outcome);
    return Task.of(
        action,
        List.of(
            instruction.expect(
                moved.isEmpty()
                    ? List.of(setting)
                    : List.of(setting, new Weights(interfaces.network().protocol(), moved)))));
  }

  private Task move(RouterJob.MoveTraffic job) {
    Router from = action.applies() ? job.target() : job.successor();
    Router to = action.applies() ? job.successor() : job.target();
    Instruction instruction =
        interfaces
            .on(to)
            .inWords(
                "Move the customers, peers and services %s to this router, with their routes. The plan does not hold them, so no command is given."
                    .formatted(
                        action.applies()
                            ? "of " + from.name()
                            : "that came to " + from.name() + " back"))
            .expect(List.of());
    return Task.of(action, List.of(instruction))
        .manual("Go on only when that traffic enters and leaves at " + to.name() + ".");
  }
}
