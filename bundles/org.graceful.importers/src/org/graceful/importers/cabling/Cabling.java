package org.graceful.importers.cabling;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.graceful.importers.table.Notation;
import org.graceful.importers.workbook.Workbook;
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

  /** The same for a file that may also be a workbook. */
  public static boolean isIn(Path path) throws InputException {
    List<TextFile> texts = texts(path);
    return !texts.isEmpty() && recognises(texts.get(0));
  }

  /** A text file, or a workbook's visible sheets with cables. */
  private static List<TextFile> texts(Path path) throws InputException {
    byte[] bytes = TextFile.readBytes(path, TextFile.MAX_BYTES);
    if (!Workbook.recognises(bytes)) {
      return List.of(TextFile.decode(path, bytes));
    }
    List<TextFile> sheets = new ArrayList<>();
    for (Workbook.Worksheet sheet : Workbook.read(path, Notation.NONE)) {
      if (!sheet.hidden() && CableTable.recognises(sheet.text())) {
        sheets.add(sheet.text());
      }
    }
    return sheets;
  }

  public static List<Cable> read(Path path, Consumer<InputProblem> warnings) throws InputException {
    List<Cable> cables = new ArrayList<>();
    for (TextFile file : texts(path)) {
      file.codePageNote().ifPresent(warnings);
      cables.addAll(read(file));
    }
    return cables;
  }

  private static List<Cable> read(TextFile file) throws InputException {
    if (Layer1Topology.recognises(file)) {
      return Layer1Topology.read(file);
    }
    return ContainerlabTopology.recognises(file)
        ? ContainerlabTopology.read(file)
        : CableTable.read(file);
  }
}
