package org.graceful.cli.report;

import java.util.Locale;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Failure;
import org.graceful.engine.assess.Finding;
import org.graceful.engine.assess.Headroom;
import org.graceful.engine.assess.MicroLoops;
import org.graceful.engine.assess.PhaseReport;
import org.graceful.engine.assess.Reroute;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.assess.Violation;
import org.graceful.engine.assess.WorstFailures;
import org.graceful.engine.change.Operation;
import org.graceful.engine.network.Channel;
import org.graceful.engine.network.Demand;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Exit;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.PortSide;
import org.graceful.engine.procedure.Action;
import org.jspecify.annotations.Nullable;

/** A simulated order as JSON. Scripts rely on these fields: add to them, but change none. */
public final class OrderJson {
  private OrderJson() {}

  /** Adds the order's figures and steps to what the object already holds. */
  public static JsonFields addTo(JsonFields json, Assessment order) {

    return json.put("cost", order.cost())
        .put("mean", order.mean())
        .put("peak", order.peak())
        .put("peakMlu", order.peakMlu())
        .mbps("strandedMbps", order.stranded())
        .put("mostDown", order.mostDown())
        .put("outageSeconds", (double) order.outage().toSeconds())
        .put(
            "overloads",
            order.overloads(),
            overload ->
                new JsonFields()
                    .put("step", overload.step())
                    .put("on", channel(overload.channel()))
                    .put("utilisation", overload.utilisation())
                    .put("message", overload.message()))
        .put("headroom", Headroom.of(order).map(Headroom::growth).orElse(Double.NaN))
        .put("feasible", order.feasible())
        .mbps("interruptedMbps", order.interrupted())
        .put("durationSeconds", (double) order.timetable().total().toSeconds())
        .put("findings", order.verdict().findings(), OrderJson::finding)
        .put("steps", order.steps(), OrderJson::step)
        .put(
            "pathChoices",
            order.pathChoices(),
            choice ->
                new JsonFields()
                    .put("router", choice.router().name())
                    .put("step", choice.step())
                    .put("destination", choice.destination())
                    .put("available", choice.available()));
  }

  private static JsonFields finding(Finding finding) {
    return new JsonFields()
        .put("code", finding.kind().id())
        .put("severity", finding.severity().name().toLowerCase(Locale.ROOT))
        .put("step", finding.step())
        .put("message", finding.message());
  }

  private static JsonFields step(StepReport step) {
    JsonFields json =
        operation(step.operation(), step.loads().state())
            .put("cost", step.cost())
            .put("mlu", step.mlu())
            .put("hottest", channel(step.loads().hottest().orElse(null)))
            .mbps("strandedMbps", step.loads().stranded())
            .put("stranded", step.stranded(), OrderJson::demand)
            .mbps("movedMbps", step.movedTraffic())
            .put("reroutes", step.reroutes(), OrderJson::reroute)
            .put(
                "exitShifts",
                step.routing().exitShifts(),
                shift ->
                    new JsonFields()
                        .put("destination", shift.destination())
                        .put("from", shift.from())
                        .put("to", shift.to())
                        .mbps("mbps", shift.rate()))
            .put("phases", step.phases(), OrderJson::phase)
            .put("microLoops", microLoops(step.microLoops()));
    WorstFailures failures = step.failures();
    if (failures != null) {
      json.put(
          "failures",
          new JsonFields()
              .put("highestMlu", failure(failures.highestMlu()))
              .put("largestLoss", failure(failures.largestLoss())));
    }
    return json.put("violations", step.violations(), OrderJson::violation);
  }

  private static JsonFields operation(Operation operation, NetworkState after) {
    Network network = after.network();
    Equipment target = operation.job().target();
    JsonFields json =
        new JsonFields().put("op", operation.verb()).put(target.kind(), target.name());
    if (target instanceof Member) {
      json.put("link", network.linksOf(target).get(0).name());
    }
    return operation
        .job()
        .match(
            set ->
                json.put("from", set.direction().from())
                    .put("to", set.direction().to())
                    .put("weight", set.weight()),
            maintain -> json,
            add -> json,
            retire -> json,
            resize -> json.mbps("capacityMbps", resize.capacity()),
            temporary ->
                json.put("from", temporary.direction().from())
                    .put("to", temporary.direction().to())
                    .put("weight", after.weight(temporary.direction()))
                    .put("temporary", true),
            router ->
                router.matchSetting(
                    overload -> json.put("setting", router.setting()),
                    reference ->
                        json.put("setting", router.setting())
                            .mbps("referenceMbps", reference.after()),
                    transition -> json.put("setting", router.setting()),
                    wide -> json.put("setting", router.setting()),
                    move -> json.put("successor", move.successor().name())));
  }

  private static @Nullable JsonFields channel(@Nullable Channel channel) {
    if (channel instanceof Direction direction) {
      return direction(direction);
    }
    if (channel instanceof Exit exit) {
      return new JsonFields().put("destination", exit.destination()).put("router", exit.router());
    }
    if (channel instanceof PortSide side) {
      return new JsonFields()
          .put("port", side.name())
          .put("direction", side.outbound() ? "out" : "in");
    }
    return null;
  }

  /** A link and which way it is crossed. */
  public static JsonFields direction(Direction direction) {
    return new JsonFields()
        .put("link", direction.name())
        .put("from", direction.from())
        .put("to", direction.to());
  }

  private static JsonFields demand(Demand demand) {
    return new JsonFields()
        .put("from", demand.from())
        .put("to", demand.to())
        .mbps("mbps", demand.rate());
  }

  private static JsonFields reroute(Reroute reroute) {
    return demand(reroute.demand())
        .mbps("movedMbps", reroute.rate())
        .strings("before", reroute.before())
        .strings("after", reroute.after());
  }

  private static JsonFields phase(PhaseReport phase) {
    JsonFields json = new JsonFields().put("action", phase.action().label());
    if (phase.action() instanceof Action.SetMetric set) {
      json.put("link", set.direction().name())
          .put("from", set.direction().from())
          .put("to", set.direction().to())
          .put("weight", set.after())
          .put("intermediate", set.purpose() == Action.Purpose.INTERMEDIATE);
    }
    return json.put("mlu", phase.loads().mlu());
  }

  private static JsonFields microLoops(MicroLoops loops) {
    return new JsonFields()
        .mbps("exposedMbps", loops.exposedTraffic())
        .put("expanded", loops.expanded())
        .put("routerWide", loops.routerWide())
        .put(
            "loops",
            loops.loops(),
            loop ->
                new JsonFields()
                    .put("destination", loop.destination())
                    .strings("routers", loop.routers())
                    .mbps("exposedMbps", loop.exposedTraffic()));
  }

  private static @Nullable JsonFields failure(@Nullable Failure failure) {
    if (failure == null) {
      return null;
    }
    return new JsonFields()
        .put(failure.failed().kind(), failure.failed().name())
        .put("mlu", failure.mlu())
        .put("hottest", channel(failure.hottest()))
        .mbps("cutOffMbps", failure.cutOff());
  }

  /** One broken limit or rule, with its cause. */
  public static JsonFields violation(Violation violation) {
    JsonFields json = new JsonFields();
    return violation
        .match(
            OrderJson::overLimit,
            over -> json.put("kind", "failure-limit").put("failure", failure(over.failure())),
            stranding ->
                json.put("kind", "stranded")
                    .mbps("mbps", stranding.rate())
                    .put("demands", stranding.demands(), OrderJson::demand),
            inside ->
                json.put("kind", "loss-inside")
                    .put("inside", inside.loss().action().label())
                    .mbps("mbps", inside.loss().rate())
                    .put("demands", inside.loss().demands(), OrderJson::demand),
            overrun ->
                json.put("kind", "window")
                    .put("windowSeconds", (double) overrun.window().toSeconds()),
            broken -> json.put("kind", "rule"))
        .put("message", violation.message());
  }

  private static JsonFields overLimit(Violation.OverLimit over) {
    Action inside = over.inside();
    return new JsonFields()
        .put("kind", "limit")
        .put("limit", over.limit().utilisation())
        .put("utilisation", over.utilisation())
        .put("on", channel(over.channel()))
        .put("inside", inside == null ? null : inside.label())
        .put("causes", over.causes(), OrderJson::reroute);
  }
}
