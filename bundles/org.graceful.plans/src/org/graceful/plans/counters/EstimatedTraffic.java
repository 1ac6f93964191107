package org.graceful.plans.counters;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.change.Metric;
import org.graceful.engine.estimation.CounterFit;
import org.graceful.engine.estimation.Tomogravity;
import org.graceful.engine.estimation.TrafficEstimate;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.routing.Simulator;
import org.graceful.engine.tuning.traffic.SyntheticTraffic;
import org.graceful.importers.counters.CounterOptions;
import org.graceful.importers.counters.Counters;
import org.graceful.importers.table.Convention;
import org.graceful.importers.table.Notation;
import org.graceful.importers.table.TableContext;
import org.graceful.importers.table.Timestamps;
import org.graceful.plans.tuning.GeneratedTraffic;
import org.graceful.plans.tuning.TuningSource;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.graceful.text.spelling.ControlCharacters;
import org.graceful.text.spelling.Excerpt;
import org.graceful.text.spelling.Percent;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.RateUnit;
import org.graceful.text.spelling.Units;

/**
 * A matrix from counters: the files that hold it, and how well it fits.
 *
 * @param moment which of several samples it is for
 */
public record EstimatedTraffic(
    GeneratedTraffic generated, TrafficEstimate estimate, Optional<ZonedDateTime> moment) {
  /** What the new matrix is called, unless the user gives a name. */
  public static final String USUAL_NAME = "estimated";

  private static final DateTimeFormatter MINUTES =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

  /**
   * Throws {@link IllegalArgumentException}, with a message for the user, if there is no traffic.
   */
  public static EstimatedTraffic from(
      List<Path> inputs,
      CounterOptions options,
      TuningSource source,
      String name,
      Consumer<InputProblem> warnings,
      Progress progress)
      throws InputException {
    Network network = source.network();
    Counters counters = Counters.read(inputs, network, options, warnings, progress);
    TrafficEstimate estimate = Tomogravity.estimate(name, counters.measurements(), progress);
    TrafficMatrix matrix = SyntheticTraffic.shorten(estimate.matrix());
    if (matrix.total() == 0) {
      throw new IllegalArgumentException(
          "no traffic between the routers of network "
              + network.name()
              + " explains these counters");
    }
    double mlu =
        new Simulator(network, List.of(matrix)).cost(new NetworkState(network), Metric.MLU);
    List<String> files =
        inputs.stream()
            .map(path -> ControlCharacters.escape(String.valueOf(path.getFileName())))
            .toList();
    Optional<ZonedDateTime> moment =
        counters
            .moment()
            .map(time -> time.atZone(options.notation().zone().orElse(ZoneOffset.UTC)));
    String recipe =
        "from "
            + Prose.allOf(files, 3)
            + moment.map(time -> ", at " + MINUTES.format(time)).orElse("");
    return new EstimatedTraffic(
        new GeneratedTraffic(source, matrix, recipe, mlu), estimate, moment);
  }

  /**
   * The options as a user types them; any may be empty. Throws {@link IllegalArgumentException}
   * with a message for the user.
   *
   * @param answers to the questions that tables leave open
   * @param aliases each as NAME=ROUTER
   */
  public static CounterOptions options(
      String unit,
      String moment,
      Map<Convention.Question, String> answers,
      List<String> aliases,
      Network network) {
    if (!unit.isEmpty() && RateUnit.parse(unit).isEmpty()) {
      throw new IllegalArgumentException(
          "a unit is written like bit/s, Mbit/s or bytes/s, not " + Excerpt.of(unit));
    }
    Map<String, String> routers = new HashMap<>();
    for (String alias : aliases) {
      String[] sides = alias.split("=", 2);
      if (sides.length < 2 || !network.isRouter(sides[1].strip())) {
        throw new IllegalArgumentException(
            "an alias is written NAME=ROUTER, with a router of the network, not "
                + Excerpt.of(alias));
      }
      routers.put(sides[0].strip(), sides[1].strip());
    }
    Notation notation = notation(answers);
    try {
      Optional<Instant> time =
          moment.isEmpty()
              ? Optional.empty()
              : Optional.of(
                  new Timestamps(new TableContext(notation, warning -> {}, question -> ""))
                      .read(moment, Place.of(Path.of(""))));
      return new CounterOptions(RateUnit.parse(unit), time, notation, routers);
    } catch (InputException malformed) {
      throw new IllegalArgumentException(malformed.reason(), malformed);
    }
  }

  private static Notation notation(Map<Convention.Question, String> answers) {
    Optional<ZoneId> zone = Optional.empty();
    Set<Convention> conventions = new HashSet<>();
    for (Convention.Question question : Convention.Question.values()) {
      String answer = answers.getOrDefault(question, "");
      if (answer.isEmpty()) {
        continue;
      }
      if (question == Convention.Question.ZONE) {
        zone = Optional.of(zone(answer));
      } else {
        conventions.add(
            question
                .parse(answer)
                .orElseThrow(
                    () ->
                        new IllegalArgumentException(
                            "'%s' takes %s, not %s"
                                .formatted(
                                    question.word(),
                                    Prose.anyOf(question.answers()),
                                    Excerpt.of(answer)))));
      }
    }
    return new Notation(zone, conventions);
  }

  private static ZoneId zone(String name) {
    try {
      return ZoneId.of(name);
    } catch (DateTimeException unknown) {
      throw new IllegalArgumentException(
          "a zone is written like Europe/London, UTC or +01:00, not " + Excerpt.of(name), unknown);
    }
  }

  /** The size of the matrix, its moment and its fit, a line each. */
  public List<String> summary() {
    return Stream.of(
            Optional.of(generated.report()),
            moment.map(time -> "The rates are those of " + MINUTES.format(time) + "."),
            generated.matrix().estimate())
        .flatMap(Optional::stream)
        .toList();
  }

  /** The flagged links and edges, and then the other links, each with the worst first. */
  public List<CounterFit> fits() {
    return Stream.concat(
            estimate.links().stream(),
            estimate.edges().stream().filter(EstimatedTraffic::isFlagged))
        .sorted(
            Comparator.comparing((CounterFit fit) -> !isFlagged(fit))
                .thenComparingDouble(
                    fit ->
                        fit.readings().isEmpty() ? 1 : -Math.abs(fit.estimated() - fit.measured())))
        .toList();
  }

  /** Whether the user should look into it. */
  public static boolean isFlagged(CounterFit fit) {
    return fit.verdict() == CounterFit.Verdict.UNEXPLAINED
        || fit.verdict() == CounterFit.Verdict.ENDS_DISAGREE;
  }

  /** A row of the table of fits: what, measured, estimated, the difference and a remark. */
  public static List<String> cells(CounterFit fit) {
    boolean measured = !fit.readings().isEmpty();
    String remark =
        switch (fit.verdict()) {
          case FITS -> "";
          case NOT_MEASURED -> "not measured";
          case UNEXPLAINED -> "unexplained";
          case ENDS_DISAGREE ->
              "the ends count " + Prose.allOf(fit.readings().stream().map(Units::rate).toList(), 3);
        };
    return List.of(
        fit.label(),
        measured ? Units.rate(fit.measured()) : "",
        Units.rate(Math.rint(fit.estimated() / 1e3) * 1e3),
        fit.measured() > 0 ? Percent.NEAREST.spell(fit.deviation(), 1) : "",
        remark);
  }

  /** What the flags mean, if there are any. */
  public List<String> advice() {
    List<String> advice = new ArrayList<>();
    int unexplained = estimate.with(CounterFit.Verdict.UNEXPLAINED).size();
    int disputed = estimate.with(CounterFit.Verdict.ENDS_DISAGREE).size();
    if (unexplained > 0) {
      advice.add(
          "No matrix explains %s under the network's routing. Look near there for a wrong weight, a link that was down, a tunnel or a faulty counter."
              .formatted(Units.count(unexplained, "rate")));
    }
    if (disputed > 0) {
      advice.add(
          "The two ends disagree on %s. The one that agrees with the other links is taken. Check the interfaces' names and the cabling."
              .formatted(Units.count(disputed, "link direction")));
    }
    return advice;
  }
}
