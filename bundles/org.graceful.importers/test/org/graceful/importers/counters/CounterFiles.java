package org.graceful.importers.counters;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.estimation.Measurements;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.importers.table.Notation;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;

/** Reads counters for a network of one link, which leaves router a by a given interface. */
final class CounterFiles {
  final List<InputProblem> warnings = new ArrayList<>();
  Optional<Instant> moment = Optional.empty();
  Notation notation = Notation.NONE;

  private final Path folder;
  private final Link link;

  CounterFiles(Path folder, String port) {
    this(folder, port, 100e9);
  }

  CounterFiles(Path folder, String port, double capacity) {
    this.folder = folder;
    link =
        Link.between(
            "L",
            End.at("a", 1).with(End.INTERFACE, port),
            End.at("b", 1).with(End.INTERFACE, "et-0/0/9"),
            capacity);
  }

  /** The texts are files named after router a, in this order. */
  Measurements read(String... texts) throws IOException, InputException {
    List<Path> files = new ArrayList<>();
    for (String text : texts) {
      files.add(Files.writeString(folder.resolve("a-" + files.size() + ".txt"), text));
    }
    return read(files);
  }

  Measurements read(List<Path> files) throws InputException {
    Network network =
        new Network(
            "n",
            Igp.of(Protocol.OSPF),
            List.of(Router.named("a"), Router.named("b")),
            List.of(link),
            List.of());
    CounterOptions options = new CounterOptions(Optional.empty(), moment, notation, Map.of());
    return Counters.read(files, network, options, warnings::add, Progress.NONE).measurements();
  }

  /** What router a receives and then what it sends, in bit/s, as far as it is known. */
  List<Double> rates(String... texts) throws IOException, InputException {
    Map<Direction, List<Double>> links = read(texts).links();
    return Stream.of(link.backward(), link.forward())
        .flatMap(way -> links.getOrDefault(way, List.of()).stream())
        .toList();
  }

  void assertRefused(String cause, String... texts) {
    String message = assertThrows(InputException.class, () -> read(texts)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  void assertWarned(String cause) {
    assertTrue(
        warnings.stream().anyMatch(warning -> warning.message().contains(cause)),
        warnings::toString);
  }
}
