package org.graceful.importers.cabling;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.file.TextFile;

/**
 * Reads a containerlab topology, Batfish's {@code layer1_topology.json}, or a table of router,
 * interface, router, interface.
 */
public final class Cabling {
  private static final Pattern FILE_NAME =
      Pattern.compile(
          "(?i).*\\.clab\\.ya?ml|layer1_topology\\.json|(?:.*[-_.])?(?:cabling|cables|wiring|lldp)(?:[-_.].*)?\\.[ct]sv");

  private Cabling() {}

  /** Whether a file in a config folder is, by its name, to be read as cabling. */
  public static boolean isNamedLikeOne(Path file) {
    String name = String.valueOf(file.getFileName());
    return !name.startsWith(".") && FILE_NAME.matcher(name).matches();
  }

  /** Whether the content is that of a cabling file. */
  public static boolean recognises(TextFile file) throws InputException {
    return Layer1Topology.recognises(file)
        || ContainerlabTopology.recognises(file)
        || CableTable.recognises(file);
  }

  public static List<Cable> read(Path path, Consumer<InputProblem> warnings) throws InputException {
    TextFile file = TextFile.read(path);
    file.codePageNote().ifPresent(warnings);
    if (Layer1Topology.recognises(file)) {
      return Layer1Topology.read(file);
    }
    return ContainerlabTopology.recognises(file)
        ? ContainerlabTopology.read(file)
        : CableTable.read(file);
  }
}
