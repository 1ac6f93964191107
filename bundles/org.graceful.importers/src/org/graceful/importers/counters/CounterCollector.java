package org.graceful.importers.counters;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Network;
import org.graceful.importers.naming.InterfaceName;
import org.graceful.importers.table.NumberStyle;
import org.graceful.importers.table.RateCells;
import org.graceful.importers.table.RouterNames;
import org.graceful.importers.table.TableContext;
import org.graceful.importers.table.Timestamp;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.graceful.text.spelling.Excerpt;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.RateUnit;
import org.graceful.text.spelling.Rates;

/** Collects the values that the readers find, in terms that no monitoring system owns. */
final class CounterCollector {
  private static final Pattern HOST_SUFFIX = Pattern.compile("(?::\\d+|[-_.]re[01])$");

  private static final int MOST_VALUES = 5_000_000;
  private static final int MOST_NAMED = 5;

  /** A count as a spreadsheet shortens it, or with a prefix. A unit per second makes it a rate. */
  private static final Pattern ROUNDED =
      Pattern.compile("\\d(?:[.,]\\d{1,6})?E\\+\\d+|[\\d.,]+ ?(?:[kKMGTP]i?B?|B)");

  private static final Pattern NUMBER =
      Pattern.compile("-?\\d{1,30}(?:\\.\\d{0,30})?(?:[eE][-+]?\\d{1,2})?");

  final Network network;
  final CounterOptions options;
  final Consumer<InputProblem> warnings;
  final TableContext context;

  /** The answers to range queries, whose times are those of the steps and not of the readings. */
  final Set<Path> rangeQueries = new HashSet<>();

  /** The tables that do not say whether values with a counter's name are cumulative. */
  final Set<Path> undeclaredTables = new HashSet<>();

  /** What a router's interface, or else a link, has counted. */
  final Map<Series, List<Sample>> samples = new LinkedHashMap<>();

  final Map<Direction, List<Double>> linkRates = new LinkedHashMap<>();

  /** For each router, the bundle of each interface that is known to be a member. */
  final Map<String, Map<InterfaceName, InterfaceName>> bundles = new HashMap<>();

  /** How the files spell each interface, for messages. */
  final Map<InterfaceName, String> spellings = new HashMap<>();

  final InterfaceLabels interfaces;
  final Restarts restarts;

  /** What the table that was read last lacks, as the cause in case nothing gives a rate. */
  Optional<InputException> missingColumn = Optional.empty();

  private final RouterNames routers;
  private final Map<String, InterfaceName> names = new HashMap<>();
  private final Map<String, Place> strangers = new LinkedHashMap<>();
  private final Set<String> told = new HashSet<>();
  private int values;

  /** One way of one interface. */
  record Counter(String router, InterfaceName name, Way way) {}

  record Series(Counter counter, Quantity.Kind kind) {}

  /** A rate in bit/s or a count of bytes; not a number if the source has a gap there. */
  record Sample(Optional<Timestamp> time, double value, Place place) {}

  CounterCollector(Network network, CounterOptions options, Consumer<InputProblem> warnings) {
    this.network = network;
    this.options = options;
    this.warnings = warnings;
    context =
        new TableContext(
            options.notation(),
            warnings,
            question ->
                ", or add "
                    + Prose.anyOf(
                        question.answers().stream()
                            .map(answer -> "--" + question.word() + " " + answer)
                            .toList()));
    interfaces = new InterfaceLabels(network);
    restarts = new Restarts(network);
    routers = RouterNames.of(network, options.aliases());
  }

  void warnOnce(InputProblem.Kind kind, Place place, String message) {
    if (told.add(message)) {
      warnings.accept(kind.at(place, message));
    }
  }

  /** Prometheus adds the port that it polls to a host's name, and Junos the routing engine. */
  Optional<String> knownAs(String host) {
    return Stream.of(host, HOST_SUFFIX.matcher(host).replaceFirst(""))
        .filter(name -> routers.find(name).isPresent())
        .findFirst();
  }

  Optional<String> routerOf(String host) {
    return knownAs(host).flatMap(routers::find);
  }

  /** The router after which the file or its folder is named, as in lon1-before.txt. */
  Optional<String> hostOfFile(Path file) {
    String name = String.valueOf(file.getFileName());
    while (knownAs(name).isEmpty() && name.matches("(?s).+[-_. ].*")) {
      name = name.replaceFirst("[-_. ][^-_. ]*$", "");
    }
    return knownAs(name)
        .or(
            () ->
                Optional.ofNullable(file.toAbsolutePath().getParent())
                    .map(Path::getFileName)
                    .map(Path::toString)
                    .flatMap(this::knownAs));
  }

  /** Empty for a router outside the network, of which the user is told in the end. */
  Optional<String> router(String host, Place place) throws InputException {
    Optional<String> known = knownAs(host);
    if (known.isEmpty() && !host.isEmpty()) {
      strangers.putIfAbsent(host, place);
      return Optional.empty();
    }
    return Optional.of(routers.require(known.orElse(host), place));
  }

  /** For messages. */
  String describe(Counter counter) {
    return "interface %s of %s"
        .formatted(Excerpt.of(spellings.getOrDefault(counter.name(), "")), counter.router());
  }

  InterfaceName name(String spelling) {
    InterfaceName name = names.computeIfAbsent(spelling, InterfaceName::of);
    spellings.putIfAbsent(name, spelling);
    return name;
  }

  Optional<Counter> counter(String host, String interfaceName, Way way, Place place)
      throws InputException {
    if (interfaceName.isBlank()) {
      throw new InputException(place, "the name of the interface is missing");
    }
    return router(host, place)
        .flatMap(
            router ->
                interfaces
                    .nameIn(interfaceName, router)
                    .map(spelling -> new Counter(router, name(spelling), way)));
  }

  /** Adds a cell of a table, which may have a unit of its own. */
  void addCell(
      SeriesName.Meaning meaning,
      String cell,
      NumberStyle style,
      Optional<Timestamp> time,
      Place place)
      throws InputException {
    Counter counter = meaning.counter();
    Quantity quantity = meaning.quantity();
    String magnitude = NumberStyle.magnitude(cell);
    boolean negative = !magnitude.equals(cell);
    if (isGap(cell, quantity)) {
      add(new Series(counter, quantity.kind()), new Sample(time, Double.NaN, place));
    } else if (quantity.kind() != Quantity.Kind.RATE && ROUNDED.matcher(cell).matches()) {
      throw new InputException(
          place, Excerpt.of(cell) + " is a rounded count; export the values with all their digits");
    } else if (NumberStyle.endOfNumber(cell) < cell.length()) {
      double rate = new RateCells(style).read(magnitude, quantity.unit(), place);
      add(
          new Series(counter, Quantity.Kind.RATE),
          new Sample(time, negative && rate > 0 ? -rate : rate, place));
    } else {
      BigDecimal amount = style.parse(magnitude, place);
      addAmount(counter, quantity, negative ? amount.negate() : amount, time, place);
    }
  }

  /** Some collectors write -1 for a count that they did not get. */
  private static boolean isGap(String value, Quantity quantity) {
    return NumberStyle.isGap(value)
        || (quantity.kind() != Quantity.Kind.RATE && value.equals("-1"));
  }

  /** Adds a number as programs write it. */
  void addNumber(
      Counter counter, Quantity quantity, String number, Optional<Timestamp> time, Place place)
      throws InputException {
    if (isGap(number, quantity)) {
      add(new Series(counter, quantity.kind()), new Sample(time, Double.NaN, place));
    } else if (NUMBER.matcher(number).matches()) {
      addAmount(counter, quantity, new BigDecimal(number), time, place);
    } else {
      throw new InputException(place, Excerpt.of(number) + " is neither a rate nor a count");
    }
  }

  private void addAmount(
      Counter counter, Quantity quantity, BigDecimal amount, Optional<Timestamp> time, Place place)
      throws InputException {
    boolean isRate = quantity.kind() == Quantity.Kind.RATE;
    if (isRate && quantity.unit().isEmpty() && amount.signum() != 0) {
      throw new InputException(
          place,
          "nothing says whether these values are bits or bytes; state their unit, as in --unit bit/s or --unit bytes/s");
    }
    double value =
        isRate
            ? quantity.unit().orElse(RateUnit.BIT).toBitsPerSecond(amount)
            : amount.doubleValue();
    if (value < 0 && !isRate) {
      throw new InputException(
          place,
          "this count is negative; if these are rates, state their unit, as in --unit bytes/s");
    }
    if (Math.abs(value) > (isRate ? Rates.HIGHEST : 0x1p64)) {
      throw new InputException(place, "this value is too large for a rate or a count");
    }
    add(new Series(counter, quantity.kind()), new Sample(time, value, place));
  }

  private void add(Series series, Sample sample) throws InputException {
    if (++values > MOST_VALUES) {
      throw new InputException(
          sample.place().file(),
          "has more than the limit of " + MOST_VALUES + " values; export a shorter time");
    }
    List<Sample> known = samples.computeIfAbsent(series, key -> new ArrayList<>());
    // One gap shows that the series exists, and a small file may have millions.
    if (known.isEmpty() || !Double.isNaN(sample.value())) {
      known.add(sample);
    }
  }

  /** Notes that the interface exists, whether or not a rate for it follows. */
  void addInterface(String host, String interfaceName, Place place) throws InputException {
    Optional<Counter> counter = counter(host, interfaceName, Way.IN, place);
    if (counter.isPresent() && interfaces.isInterface(interfaceName, counter.get().router())) {
      add(
          new Series(counter.get(), Quantity.Kind.RATE),
          new Sample(Optional.empty(), Double.NaN, place));
    }
  }

  void addMember(String host, String member, String bundle, Place place) throws InputException {
    router(host, place)
        .ifPresent(
            router ->
                bundles
                    .computeIfAbsent(router, key -> new LinkedHashMap<>())
                    .put(name(member).port(), name(bundle).port()));
  }

  /** Tells of the routers that the network does not have. */
  void reportStrangers() {
    strangers.entrySet().stream()
        .findFirst()
        .map(
            first ->
                InputProblem.Kind.LEFT_OUT.at(
                    first.getValue(),
                    "network %s has no router %s, whose counters are left out; if that is another name for one, say so, as in --alias %s=%s"
                        .formatted(
                            network.name(),
                            Prose.allOf(
                                strangers.keySet().stream().map(Excerpt::of).toList(), MOST_NAMED),
                            Excerpt.of(first.getKey()),
                            routers.nearest(first.getKey()).orElse("ROUTER"))))
        .ifPresent(warnings);
  }
}
