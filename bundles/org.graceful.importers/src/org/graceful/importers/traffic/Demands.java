package org.graceful.importers.traffic;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graceful.engine.network.Destination;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.importers.table.RateCells;
import org.graceful.importers.table.RouterNames;
import org.graceful.importers.table.Table;
import org.graceful.importers.table.TableContext;
import org.graceful.importers.table.Totals;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.graceful.text.file.TextFile;
import org.graceful.text.spelling.Excerpt;
import org.graceful.text.spelling.RateUnit;

/** The demands read so far, the routers that they may name, and what there is to tell the user. */
final class Demands {
  private static final List<String> USUAL_UNITS = List.of("Mbit/s", "Gbit/s", "kbit/s", "bit/s");

  private final TextFile file;
  private final TrafficTable.Request request;
  private final Network network;
  private final TrafficMatrix.Builder matrix;
  private final RouterNames names;
  private final BitSet pairs = new BitSet();
  private final Set<String> told = new HashSet<>();
  private final Map<String, String> complaints = new HashMap<>();

  Demands(TextFile file, TrafficTable.Request request) {
    this.file = file;
    this.request = request;
    network = request.network();
    matrix = emptyMatrix();
    List<String> targets =
        Stream.concat(
                network.routers().stream().map(Router::name),
                network.destinations().stream().map(Destination::name))
            .toList();
    names = new RouterNames(network, targets, request.choices().aliases());
  }

  Network network() {
    return network;
  }

  TableChoices choices() {
    return request.choices();
  }

  Consumer<InputProblem> warnings() {
    return request.warnings();
  }

  TableContext context() {
    return new TableContext(
        choices().notation(),
        warnings(),
        question -> {
          offer(OpenChoice.Kind.valueOf(question.name()), question.answers());
          return "";
        });
  }

  TrafficMatrix.Builder emptyMatrix() {
    return TrafficMatrix.builder(request.name(), network);
  }

  void warnOnce(Place place, String message) {
    if (told.add(message)) {
      warnings().accept(InputProblem.Kind.ASSUMED.at(place, message));
    }
  }

  void offer(OpenChoice.Kind kind, List<String> values) {
    values.forEach(value -> request.openChoices().accept(OpenChoice.of(kind, value)));
  }

  /** Whether it is a router or, as the target of a demand may be, a destination. */
  boolean isRouter(String name) {
    return names.find(name).isPresent();
  }

  /** A router may be called "total" too. */
  boolean labelsTotal(String cell) {
    return !isRouter(cell)
        && (Totals.isLabel(cell) || Totals.subjectOf(cell).filter(this::isRouter).isPresent());
  }

  /** The target index of the router or destination with that name. */
  int router(String name, Place place) throws InputException {
    try {
      return network.targetIndex(names.require(name, place));
    } catch (InputException unknown) {
      throw new InputException(
          place, complaints.computeIfAbsent(name, key -> complain(name, unknown.reason())));
    }
  }

  private String complain(String name, String reason) {
    if (!name.isEmpty() && network.node(name).isEmpty()) {
      names
          .find(name)
          .or(() -> names.nearest(name))
          .filter(network::isRouter)
          .ifPresent(
              router ->
                  request
                      .openChoices()
                      .accept(new OpenChoice(OpenChoice.Kind.ALIAS, name, Optional.of(router))));
    }
    return file.codePageNote().isPresent() && name.chars().anyMatch(character -> character > '~')
        ? reason + " The file was read as Windows-1252; if it is not, save it as UTF-8."
        : reason;
  }

  /** The unit of rates without one. The plan overrules a title, but not a heading. */
  Optional<RateUnit> unit(Optional<RateUnit> inHeading, Table table) throws InputException {
    Optional<RateUnit> chosen = choices().unit();
    if (inHeading.isPresent() && chosen.isPresent() && !inHeading.equals(chosen)) {
      throw new InputException(
          table.header().place(),
          "the table is in %s, but the plan gives the unit as %s"
              .formatted(inHeading.get().label(), chosen.get().label()));
    }
    return inHeading.or(() -> chosen).or(table::unitInTitle);
  }

  double rate(RateCells rates, String cell, Optional<RateUnit> unit, Place place)
      throws InputException {
    if (unit.isEmpty() && RateCells.needsUnit(cell)) {
      offer(OpenChoice.Kind.UNIT, USUAL_UNITS);
    }
    return rates.read(cell, unit, place);
  }

  boolean isDestination(int target) {
    return target >= network.nodes().size();
  }

  void requireSource(int target, Place place) throws InputException {
    if (isDestination(target)) {
      throw new InputException(
          place,
          Excerpt.of(network.targetName(target))
              + " is a destination and sends nothing; name the router at which its traffic enters");
    }
  }

  /** Adds a demand, and tells whether it is the first for its pair of routers. */
  boolean add(int source, int destination, double rate) {
    matrix.add(source, destination, rate);
    int pair = source * network.targetCount() + destination;
    boolean first = !pairs.get(pair);
    pairs.set(pair);
    return first;
  }

  TrafficMatrix finish() throws InputException {
    if (pairs.isEmpty()) {
      throw new InputException(file.path(), "has a header but no demands");
    }
    return matrix.build();
  }
}
