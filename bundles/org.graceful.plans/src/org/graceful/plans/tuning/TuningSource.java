package org.graceful.plans.tuning;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.graceful.dsl.print.Words;
import org.graceful.dsl.source.InputLimit;
import org.graceful.dsl.source.LocalPaths;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.plans.check.CheckedFile;
import org.graceful.text.InputException;
import org.graceful.text.file.OutputFile;
import org.graceful.text.spelling.ControlCharacters;
import org.graceful.text.spelling.Excerpt;
import org.graceful.text.spelling.FreeName;
import org.graceful.text.spelling.NearestName;
import org.jspecify.annotations.Nullable;

/**
 * A checked file and one network in it, from which a new plan is derived. The new plan imports the
 * file. What does not fit throws {@link IllegalArgumentException} with a message for the user.
 */
public record TuningSource(CheckedFile file, Network network) {
  /** The network of that name or, without a name, the only one that the file can see. */
  public static TuningSource of(CheckedFile file, @Nullable String name) {
    List<String> names = file.networks().stream().map(Network::name).toList();
    String place = String.valueOf(file.file().getFileName());
    if (names.isEmpty()) {
      throw new IllegalArgumentException(place + " neither declares nor imports a network");
    }
    if (name == null && names.size() > 1) {
      throw new IllegalArgumentException(
          place + " has several networks. Choose one with --network: " + String.join(", ", names));
    }
    int index = name == null ? 0 : find(name, names, place + " has no network ");
    return new TuningSource(file, file.networks().get(index));
  }

  private static int find(String name, List<String> names, String complaint) {
    if (!names.contains(name)) {
      throw new IllegalArgumentException(
          complaint + Excerpt.of(name) + "." + NearestName.hint(name, names));
    }
    return names.indexOf(name);
  }

  /** All of the network's matrices. */
  public List<TrafficMatrix> traffic() {
    return file.trafficOn(network);
  }

  /** The matrix of that name. */
  public TrafficMatrix traffic(String name) {
    List<TrafficMatrix> all = traffic();
    List<String> names = all.stream().map(TrafficMatrix::name).toList();
    return all.get(find(name, names, "network " + network.name() + " has no traffic "));
  }

  /** The link of that name. */
  public Link link(String name) {
    List<String> names = network.links().stream().map(Link::name).toList();
    return network.links().get(find(name, names, "network " + network.name() + " has no link "));
  }

  /** The name or, if something that the file can see has it already, the name with a number. */
  public String freeName(String wanted) {
    return FreeName.like(wanted, "_", this::isTaken);
  }

  /**
   * The user's name for a new declaration, which must be one that it can have, or else a free one.
   */
  public String newName(@Nullable String given, String usual) {
    String name = given == null ? freeName(usual) : given;
    if (name.isBlank() || ControlCharacters.occurIn(name)) {
      throw new IllegalArgumentException("a name cannot be empty or have invisible characters");
    }
    if (InputLimit.NAME_LENGTH.isExceededBy(name.length())) {
      throw new IllegalArgumentException("the name is too long");
    }
    if (isTaken(name)) {
      throw new IllegalArgumentException("the name " + Excerpt.of(name) + " is in use already");
    }
    return name;
  }

  private boolean isTaken(String name) {
    return file.document().visibleDeclarations().stream()
        .anyMatch(declaration -> name.equals(declaration.getName()));
  }

  /** A file for that command to write, which must not be one that this plan reads. */
  public OutputFile output(Path path, String command) throws InputException {
    return OutputFile.at(path, command, file.inputs());
  }

  /** The import statement for a plan in that folder, and a blank line. */
  public String importFrom(Path folder) {
    Path base = LocalPaths.tidy(folder);
    Path target = file.file();
    if (!Objects.equals(base.getRoot(), target.getRoot())) {
      return Words.importOf(target.toString()) + "\n\n";
    }
    // Behind a symbolic link, ".." leads somewhere else than the path suggests.
    Path relative = base.relativize(target);
    if (relative.startsWith("..")) {
      relative = LocalPaths.identity(base).relativize(LocalPaths.identity(target));
    }
    return Words.importOf(relative.toString()) + "\n\n";
  }
}
