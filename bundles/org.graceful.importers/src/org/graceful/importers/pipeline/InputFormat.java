package org.graceful.importers.pipeline;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.graceful.importers.config.ConfigFiles;
import org.graceful.importers.dump.Dumps;
import org.graceful.importers.gml.GmlReader;
import org.graceful.importers.graphml.GraphMlReader;
import org.graceful.importers.linktable.LinkTableReader;
import org.graceful.importers.repetita.RepetitaReader;
import org.graceful.importers.topology.Topology;
import org.graceful.importers.traffic.TrafficTable;
import org.graceful.importers.workbook.Workbook;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.file.TextFile;

/** What an input can be. A file's content decides, never its name. */
enum InputFormat {
  GRAPHML,
  GML,
  REPETITA,
  DEMANDS,
  CONFIGS,
  /** What a router prints of its link-state database. */
  DUMP,
  /** Links if nothing else gives the network, and else traffic. */
  TABLE,
  /** Perhaps a traffic matrix, which can only be told once the routers are known. */
  UNKNOWN;

  /** A capture that has a config besides its database counts as the config. */
  private static final Pattern CONFIG_LINE =
      Pattern.compile("(?m)^(?:interface \\S|set interfaces |interfaces \\{| {0,12}interface \")");

  static InputFormat of(Path path) throws InputException {
    if (Files.isDirectory(path)) {
      return CONFIGS;
    }
    byte[] bytes = TextFile.readBytes(path, TextFile.MAX_BYTES);
    if (Workbook.recognises(bytes)) {
      return UNKNOWN;
    }
    TextFile file = TextFile.decode(path, bytes);
    if (file.text().isBlank()) {
      throw new InputException(path, "is empty");
    } else if (Dumps.recognises(file) && !CONFIG_LINE.matcher(file.text()).find()) {
      return DUMP;
    } else if (GraphMlReader.recognises(file)) {
      return GRAPHML;
    } else if (GmlReader.recognises(file)) {
      return GML;
    } else if (RepetitaReader.recognises(file)) {
      return REPETITA;
    } else if (TrafficTable.isPositional(file)) {
      return DEMANDS;
    } else if (LinkTableReader.recognises(file)) {
      return TABLE;
    }
    return ConfigFiles.isConfig(file) ? CONFIGS : UNKNOWN;
  }

  /** For a file that the user has not named, and that need not be readable. */
  static InputFormat ofAny(Path path) {
    try {
      return of(path);
    } catch (InputException unreadable) {
      return UNKNOWN;
    }
  }

  boolean isTopology() {
    return this == GRAPHML || this == GML || this == REPETITA;
  }

  Topology read(TextFile file, Consumer<InputProblem> warnings) throws InputException {
    return switch (this) {
      case GRAPHML -> GraphMlReader.read(file);
      case GML -> GmlReader.read(file);
      case REPETITA -> RepetitaReader.read(file);
      case TABLE -> LinkTableReader.read(file, warnings);
      case DEMANDS ->
          throw new InputException(
              file.path(), "holds only demands; import it together with its topology");
      case CONFIGS, DUMP, UNKNOWN ->
          throw new InputException(
              file.path(),
              "is not a router config, a link-state database, GraphML, GML, a REPETITA topology or a table of links with a header such as 'from,to,capacity,weight'");
    };
  }
}
