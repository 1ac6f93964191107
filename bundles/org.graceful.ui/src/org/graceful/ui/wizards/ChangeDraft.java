package org.graceful.ui.wizards;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.graceful.dsl.print.ChangePrinter;
import org.graceful.dsl.print.Words;
import org.graceful.engine.network.Equipment;

/**
 * What the wizard has asked for.
 *
 * @param maintained the links and routers to maintain
 */
record ChangeDraft(
    String name, String title, NetworkChoice network, String traffic, List<Equipment> maintained) {
  /** The text of a plan that is to be stored in that file. */
  String textFor(IFile file) {
    IPath imported = network.file().getLocation().makeRelativeTo(file.getParent().getLocation());
    List<String> lines = new ArrayList<>();
    lines.add("import " + Words.string(imported.toPortableString()));
    lines.add("");
    lines.add(
        "change %s%s on %s {"
            .formatted(
                Words.name(name),
                title.isBlank() ? "" : " " + Words.string(title),
                Words.name(network.network().name())));
    lines.add("  traffic " + Words.name(traffic));
    maintained.forEach(each -> lines.add("  maintain " + ChangePrinter.target(each)));
    if (maintained.isEmpty()) {
      lines.add("  // The jobs go here: maintain, migrate to, add, retire or resize.");
    }
    lines.addAll(List.of("  limit mlu 90%", "}", ""));
    return String.join("\n", lines);
  }
}
