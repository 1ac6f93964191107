package org.graceful.plans.imported;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.graceful.dsl.print.ChangePrinter;
import org.graceful.dsl.print.NetworkPrinter;
import org.graceful.dsl.print.TrafficPrinter;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.importers.pipeline.Imported;
import org.graceful.plans.compare.Transition;
import org.graceful.text.file.Signature;

/** The text of a new plan file, whose paths are relative to the folder in which it will stand. */
public final class ImportPrinter {
  /** More demands than this are slow to parse, and stay in their own file. */
  private static final int MOST_INLINE_DEMANDS = 10_000;

  private static final String MISSING_TRAFFIC = "traffic.csv";

  private final Path folder;

  public ImportPrinter(Path folder) {
    this.folder = real(folder);
  }

  /** The networks, each naming its config folder, and their traffic. */
  public String networks(Imported imported) {
    List<String> parts = new ArrayList<>();
    if (imported.networks().size() > 1) {
      parts.add(
          "// The input holds "
              + imported.networks().size()
              + " routing domains. Each is a network of its own; a change is on one of them.\n");
    }
    Optional<String> configs = imported.configFolder().map(this::relative);
    imported.networks().forEach(network -> parts.add(NetworkPrinter.network(network, configs)));
    imported.traffic().forEach(traffic -> parts.add(traffic(traffic)));
    return Signature.signPlan(NetworkFile.COMMAND, String.join("\n", parts));
  }

  /**
   * A change with the network as it is before, which names those configs. Without traffic, it names
   * a table that is still to be made.
   */
  public String change(
      Transition transition, Path configs, String name, List<Imported.Traffic> traffic) {
    Network network = transition.network();
    List<String> parts =
        new ArrayList<>(
            List.of(
                NetworkPrinter.network(
                    network, Optional.of(configs).filter(Files::isDirectory).map(this::relative))));
    List<TrafficMatrix> matrices = traffic.stream().map(Imported.Traffic::matrix).toList();
    traffic.forEach(each -> parts.add(traffic(each)));
    if (traffic.isEmpty()) {
      matrices = List.of(TrafficMatrix.builder("expected", network).build());
      parts.add(
          "// Name the traffic table here.\n"
              + TrafficPrinter.fromFile("expected", network.name(), MISSING_TRAFFIC));
    }
    parts.add(ChangePrinter.change(transition.toChange(name, matrices), null, name + "_weights"));
    return String.join("\n", parts);
  }

  static boolean isInline(Imported.Traffic traffic) {
    return traffic.positional() && traffic.matrix().demands().count() <= MOST_INLINE_DEMANDS;
  }

  private String traffic(Imported.Traffic traffic) {
    return traffic(traffic, traffic.matrix().name(), traffic.matrix().network().name());
  }

  String traffic(Imported.Traffic traffic, String name, String network) {
    return isInline(traffic)
        ? TrafficPrinter.inline(traffic.matrix(), name, network)
        : TrafficPrinter.fromFile(name, network, relative(traffic.file()));
  }

  String relative(Path path) {
    Path absolute = path.toAbsolutePath().normalize();
    Path parent = absolute.getParent();
    Path target = parent == null ? absolute : real(parent).resolve(absolute.getFileName());
    if (!Objects.equals(target.getRoot(), folder.getRoot())) {
      return target.toString();
    }
    String relative = folder.relativize(target).toString();
    return relative.isEmpty() ? "." : relative;
  }

  /** ".." leads out of where a folder really is, and not out of a link to it. */
  private static Path real(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException notYetThere) {
      return folder.toAbsolutePath().normalize();
    }
  }
}
