package org.graceful.dsl.print;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.change.AcceptedLoss;
import org.graceful.engine.change.BuildWork;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.RouterJob;
import org.graceful.engine.change.Rule;
import org.graceful.engine.change.SetWeight;
import org.graceful.engine.change.TemporaryWeight;
import org.graceful.engine.network.DefaultWeight;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.text.spelling.Rates;
import org.jspecify.annotations.Nullable;

/** Writes operations, weights and changes. Declarations end in a line feed, statements do not. */
public final class ChangePrinter {
  private ChangePrinter() {}

  /** A step of an order: "set a -> b via C1". */
  public static String operation(Network network, Operation operation) {
    String target = target(operation.job().target());
    return operation.verb()
        + " "
        + operation
            .job()
            .match(
                set -> hop(network, set.direction()),
                maintain -> target,
                add -> target,
                retire -> target,
                resize -> target,
                temporary -> hop(network, temporary.direction()),
                ChangePrinter::subject);
  }

  private static String subject(RouterJob job) {
    return job instanceof RouterJob.MoveTraffic move
        ? "traffic from "
            + Words.name(move.target().name())
            + " to "
            + Words.name(move.successor().name())
        : target(job.target()) + " " + job.setting();
  }

  /**
   * A step among those of its change: "set temporary a -> b" where a migration sets that direction
   * too.
   */
  public static String step(Network network, List<Operation> all, Operation operation) {
    return operation.job() instanceof TemporaryWeight temporary
            && operation.applies()
            && all.stream()
                .anyMatch(
                    other ->
                        other.job() instanceof SetWeight set
                            && set.direction().equals(temporary.direction()))
        ? "set temporary " + hop(network, temporary.direction())
        : operation(network, operation);
  }

  /** The statement of a temporary weight. */
  public static String temporary(Network network, TemporaryWeight job) {
    return "temporary " + hop(network, job.direction()) + " weight " + job.weight();
  }

  /** "a -> b", with "via" only between parallel links. */
  public static String hop(Network network, Direction direction) {
    String hop = Words.name(direction.from()) + " -> " + Words.name(direction.to());
    return network.linksBetween(direction.from(), direction.to()).size() > 1
        ? hop + " via " + Words.name(direction.name())
        : hop;
  }

  /** "link C1", or "member m1 of B1". */
  public static String target(Equipment equipment) {
    return new StatementBuilder(equipment.kind(), equipment.name())
        + (equipment instanceof Member member ? " of " + Words.name(member.link()) : "");
  }

  /** A weights block with one weight a line. */
  public static String weights(String name, Network network, List<SetWeight> weights) {

    return new StatementBuilder("weights", name)
        .add("for " + Words.name(network.name()))
        .withBlock(List.of(weights.stream().map(set -> weight(network, set)).toList()));
  }

  private static String weight(Network network, SetWeight set) {
    DefaultWeight uncovered = set.uncovers();
    return hop(network, set.direction())
        + " weight "
        + set.weight()
        + (uncovered == null
            ? ""
            : " default"
                + (uncovered.reference() > 0
                    ? " reference " + Rates.format(uncovered.reference())
                    : ""));
  }

  /** Each thing that a change says but its order: its weights, traffic, jobs and conditions. */
  public static List<String> statements(Change change) {
    Network network = change.network();
    return Stream.of(
            weightsOf(change).stream().map(set -> weight(network, set)),
            Stream.of(traffic(change)),
            jobs(change),
            conditions(change).stream())
        .flatMap(lines -> lines)
        .distinct()
        .toList();
  }

  private static List<SetWeight> weightsOf(Change change) {
    return change.jobs().stream()
        .filter(SetWeight.class::isInstance)
        .map(SetWeight.class::cast)
        .toList();
  }

  private static String traffic(Change change) {
    return "traffic " + list(change.traffic().stream().map(TrafficMatrix::name).map(Words::name));
  }

  /**
   * A change without an order block. Its new weights, if it has any, precede it in a block of the
   * given name and are listed first. The network and the traffic are named, not declared.
   */
  public static String change(Change change, @Nullable String title, String weightsName) {
    Network network = change.network();
    List<SetWeight> weights = weightsOf(change);
    List<String> work = new ArrayList<>(List.of(traffic(change)));
    if (!weights.isEmpty()) {
      work.add("migrate to " + Words.name(weightsName));
    }
    jobs(change).forEach(work::add);
    String declaration =
        new StatementBuilder("change", change.name())
            .addIfKnown(title, Words::string)
            .add("on " + Words.name(network.name()))
            .withBlock(List.of(work, conditions(change)));
    return weights.isEmpty()
        ? declaration
        : weights(weightsName, network, weights) + "\n" + declaration;
  }

  /** The statements of its jobs. One that stands for several is in the place of the first. */
  public static Stream<String> jobs(Change change) {
    List<BuildWork> built = BuildWork.among(change.network(), change.jobs());
    return change.jobs().stream()
        .filter(
            job ->
                !(job instanceof RouterJob.Transition
                    && change.protocolAt(job.target().name()) == Protocol.ISIS_WIDE))
        .flatMap(
            job ->
                built.stream()
                    .filter(
                        work ->
                            work.jobs().contains(job)
                                && change.rules().contains(work.routerFirst()))
                    .findFirst()
                    .map(work -> Stream.of(statement(work)))
                    .orElseGet(() -> job(change.network(), job)))
        .distinct();
  }

  private static String statement(BuildWork work) {
    return work.retired() instanceof Router old
        ? "replace " + target(old) + " by " + Words.name(work.added().name())
        : "insert " + target(work.added()) + " into " + target(work.retired());
  }

  private static String setting(Network network, RouterJob job) {
    String step = operation(network, new Operation(job, true));
    return job.matchSetting(
        overload -> step + overload.value(),
        reference ->
            "%s from %s to %s%s"
                .formatted(
                    step,
                    Rates.format(reference.before()),
                    Rates.format(reference.after()),
                    inBraces(network, job.target(), reference.weights())),
        transition -> step,
        wide -> step + inBraces(network, job.target(), wide.weights()),
        move -> step);
  }

  private static String inBraces(Network network, Router router, Map<String, Integer> weights) {
    return weights.isEmpty()
        ? ""
        : network.linksOf(router).stream()
            .filter(link -> weights.containsKey(link.name()))
            .map(
                link ->
                    hop(network, link.leaving(router.name()))
                        + " weight "
                        + weights.get(link.name()))
            .collect(Collectors.joining(" ", " { ", " }"));
  }

  /** A weight has no statement of its own. */
  private static Stream<String> job(Network network, Job job) {
    String target = target(job.target());
    return job.match(
        set -> Stream.empty(),
        maintain -> Stream.of("maintain " + target),
        add -> Stream.of("add " + target),
        retire -> Stream.of("retire " + target),
        resize -> Stream.of("resize " + target + " to " + Rates.format(resize.capacity())),
        temporary -> Stream.of(temporary(network, temporary)),
        router -> Stream.of(setting(network, router)));
  }

  private static List<String> conditions(Change change) {
    List<String> lines = new ArrayList<>();
    if (change.objective().stated()) {
      lines.add("minimize " + change.objective().label());
    }
    change.limits().forEach(limit -> lines.add("limit " + bound(limit)));
    if (change.reportsFailures() && !change.limitsFailures()) {
      lines.add("report failures");
    }
    if (change.avoidsMicroLoops()) {
      lines.add("avoid microloops");
    }
    if (!change.barred().isEmpty()) {
      lines.add(
          "avoid temporary weights on "
              + list(change.barred().stream().map(ChangePrinter::target)));
    }
    List<Rule> implied =
        BuildWork.among(change.network(), change.jobs()).stream()
            .map(BuildWork::routerFirst)
            .toList();
    change.rules().stream()
        .filter(rule -> !implied.contains(rule))
        .flatMap(rule -> requirements(change.network(), rule))
        .forEach(rule -> lines.add("require " + rule));
    if (change.acceptsOwnLoss()) {
      lines.add("accept own loss");
    }
    change.acceptedLosses().forEach(loss -> lines.add("accept loss " + demands(loss)));
    return lines;
  }

  private static String bound(Limit limit) {
    return limit.match(
        mlu -> "mlu " + percent(mlu.utilisation()),
        onLink -> target(onLink.link()) + " " + percent(onLink.utilisation()),
        failure -> "failure mlu " + percent(failure.utilisation()),
        loss -> "failure loss " + Rates.format(loss.rate()));
  }

  private static String percent(double fraction) {
    return Words.decimal(BigDecimal.valueOf(fraction).movePointRight(2)) + "%";
  }

  private static Stream<String> requirements(Network network, Rule rule) {
    return rule.match(
        before -> pairs(network, before),
        atMost -> Stream.of("at most " + atMost.count() + " down"),
        apart -> Stream.of("apart " + targets(apart.jobs())),
        together -> Stream.of("together " + targets(together.jobs())));
  }

  private static Stream<String> pairs(Network network, Rule.Before before) {
    return before.first().stream()
        .map(early -> operation(network, early) + " before ")
        .flatMap(start -> before.second().stream().map(late -> start + operation(network, late)));
  }

  private static String demands(AcceptedLoss loss) {
    Optional<String> from = Optional.ofNullable(loss.from()).map(Words::name);
    Optional<String> to = Optional.ofNullable(loss.to()).map(Words::name);
    if (from.isPresent() && to.isPresent()) {
      return from.get() + " -> " + to.get();
    }
    return from.map(name -> "from " + name).orElseGet(() -> "to " + to.orElseThrow());
  }

  private static String targets(List<Maintain> jobs) {
    return list(jobs.stream().map(job -> target(job.target())));
  }

  private static String list(Stream<String> items) {
    return items.collect(Collectors.joining(", "));
  }
}
