package org.graceful.dsl.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;

/** The paths that a plan may name: those of this machine, relative to the plan's own file. */
public final class LocalPaths {
  /** A URL, or a Windows share or device, which even a look would connect to. */
  private static final Pattern REMOTE =
      Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:[/\\\\]|[/\\\\]{2}");

  private LocalPaths() {}

  /**
   * The absolute path that the text stands for in the given plan.
   *
   * @throws InvalidPathException whose reason is a sentence for the user
   */
  public static Path resolve(Path plan, String text) {
    if (REMOTE.matcher(text).lookingAt()) {
      throw new InvalidPathException(
          text, "Only local files can be used. Give a path relative to this file.");
    }
    if (text.chars().anyMatch(Character::isISOControl)) {
      throw new InvalidPathException(text, "A backslash starts an escape. Write the path with /.");
    }
    try {
      Path base = Files.isSymbolicLink(plan) ? identity(plan) : plan;
      return tidy(base.resolveSibling(text.replace('\\', '/')));
    } catch (InvalidPathException refused) {
      throw new InvalidPathException(text, "This system cannot have a file of that name.");
    }
  }

  /** The path made absolute and free of "..", unless a symbolic link gives that another meaning. */
  public static Path tidy(Path path) {
    Path absolute = path.toAbsolutePath();
    Path normal = absolute.normalize();
    if (normal.equals(absolute)) {
      return normal;
    }
    Path real = identity(absolute);
    return real.equals(absolute) || real.equals(identity(normal)) ? normal : real;
  }

  /** The same for all paths of one file; the path itself if there is no such file. */
  public static Path identity(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException missing) {
      return path;
    }
  }

  /** Whether the file is named as a plan, and is no symbolic link to some other kind of file. */
  public static boolean isPlan(Path path) {
    return hasPlanName(path) && hasPlanName(identity(path));
  }

  public static boolean hasPlanName(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(".gnl");
  }
}
