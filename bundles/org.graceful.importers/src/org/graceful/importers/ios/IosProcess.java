package org.graceful.importers.ios;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graceful.engine.network.Passing;
import org.graceful.importers.device.Instance;
import org.graceful.importers.syntax.ConfigStatement;
import org.graceful.text.InputProblem;

/** What the {@code router ospf} and {@code router isis} sections have in common. */
abstract class IosProcess {

  final String id;
  final IosFamily dialect;
  final Consumer<InputProblem> warnings;
  private final Map<String, Boolean> passive = new HashMap<>();
  private final int defaultPaths;
  private final OverloadStatements overloads = new OverloadStatements();
  private Set<Integer> passiveByDefault = Set.of();
  private int paths;
  private String routerId = "";
  private boolean stopped;
  private Passing passing = Passing.USUAL;
  Instance.Transit transit = Instance.Transit.NORMAL;

  /** Names the section if the config lacks it, and only its interfaces tell of the process. */
  Optional<String> missingPart = Optional.empty();

  IosProcess(String id, IosFamily dialect, int defaultPaths, Consumer<InputProblem> warnings) {
    this.id = id;
    this.dialect = dialect;
    this.warnings = warnings;
    this.defaultPaths = defaultPaths;
    this.paths = defaultPaths;
  }

  /** Reads a statement of this protocol alone; {@code on} is false after a "no". */
  abstract void readOwn(ConfigStatement statement, boolean on);

  final void read(ConfigStatement whole) {
    boolean on = !whole.word(0).equalsIgnoreCase("no");
    ConfigStatement statement = on ? whole : whole.after(1);
    OptionalLong limit = statement.number(1, 1, Instance.MOST_PATHS);
    if (statement.is("passive-interface default")) {
      passiveByDefault = on ? LevelKeywords.in(statement) : Set.of();
      passive.clear();
    } else if (statement.is("passive-interface")) {
      passive.put(dialect.naming.nameAtStartOf(statement.after(1)), on);
    } else if (statement.is("maximum-paths") && (!on || limit.isPresent())) {
      paths = on ? (int) limit.getAsLong() : defaultPaths;
    } else if (isOverload(statement)) {
      readOverload(statement, on);
    } else if (Stream.of("router-id", "ospf6 router-id").anyMatch(statement::is)) {
      routerId = on ? statement.word(statement.is("ospf6") ? 2 : 1) : "";
    } else if (statement.is("shutdown") || statement.is("protocol shutdown")) {
      stopped = on;
    } else if (statement.is("vrf")) {
      // On NX-OS it opens a block for that VRF; elsewhere it moves the whole process there.
      stopped |= on && dialect != IosFamily.NXOS && !statement.word(1).equals("default");
    } else {
      readOwn(statement, on);
    }
  }

  /** FRR's timers are settings of their own, which a drain leaves alone. */
  private void readOverload(ConfigStatement statement, boolean on) {
    if (LevelKeywords.isPermanent(statement)) {
      transit = Instance.Transit.overloadedIf(on);
      passing = dialect.passingUnder(statement, this instanceof IosIsis);
    }
    if (dialect != IosFamily.FRR && !statement.is("isolate")) {
      overloads.read(statement.after(statement.is("set-overload-bit") ? 1 : 2), on);
    }
  }

  private boolean isOverload(ConfigStatement statement) {
    return Stream.of("max-metric router-lsa", "set-overload-bit", "stub-router administrative")
            .anyMatch(statement::is)
        || (dialect == IosFamily.NXOS && statement.is("isolate"));
  }

  /** Whether it is shut down, or serves another VRF. */
  final boolean isStopped() {
    return stopped;
  }

  /** Whether the process makes the interface passive at that IS-IS level; any level for OSPF. */
  final boolean isPassive(String name, int level) {
    return passive.getOrDefault(name, passiveByDefault.contains(level));
  }

  final Instance.Settings settings() {
    return overloads.keptIn(
        Instance.Settings.of(id, paths, transit)
            .withPassing(transit == Instance.Transit.OVERLOADED ? passing : Passing.USUAL)
            .withRouterId(routerId));
  }
}
