package org.graceful.tickets.platform;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Statements for one place in a configuration. Several make one {@link ConfigEdit}.
 *
 * @param modes the lines that lead there, outermost first; none where statements have full paths
 */
public record ConfigLines(List<String> modes, List<String> statements) {
  public static final ConfigLines NONE = flat(List.of());

  static ConfigLines flat(List<String> statements) {
    return new ConfigLines(List.of(), statements);
  }

  /** Without empty parts, and with neighbours for one place as one. */
  static List<ConfigLines> merged(List<ConfigLines> parts) {
    List<ConfigLines> merged = new ArrayList<>();
    for (ConfigLines part : parts) {
      int last = merged.size() - 1;
      if (last >= 0 && merged.get(last).modes.equals(part.modes)) {
        merged.set(last, merged.get(last).plus(part.statements.stream()));
      } else if (!part.statements.isEmpty()) {
        merged.add(part);
      }
    }
    return List.copyOf(merged);
  }

  ConfigLines plus(Stream<String> more) {
    return new ConfigLines(modes, Stream.concat(statements.stream(), more).toList());
  }

  /** The parts in turn, indented. Between two, modes are left as far as they differ. */
  static List<String> join(List<ConfigLines> parts) {
    List<String> body = new ArrayList<>();
    List<String> open = new ArrayList<>();
    for (ConfigLines part : merged(parts)) {
      while (open.size() > part.modes.size() || !open.equals(part.modes.subList(0, open.size()))) {
        body.add(" ".repeat(open.size()) + "exit");
        open.remove(open.size() - 1);
      }
      for (String mode : part.modes.subList(open.size(), part.modes.size())) {
        body.add(" ".repeat(open.size()) + mode);
        open.add(mode);
      }
      part.statements.forEach(statement -> body.add(" ".repeat(open.size()) + statement));
    }
    return body;
  }
}
