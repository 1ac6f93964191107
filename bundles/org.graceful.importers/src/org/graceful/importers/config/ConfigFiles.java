package org.graceful.importers.config;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.graceful.importers.Names;
import org.graceful.importers.cabling.Cabling;
import org.graceful.importers.syntax.ConfigText;
import org.graceful.text.InputException;
import org.graceful.text.file.TextFile;

/** Lists the files of a config folder that may be configs or tell the cabling. */
public final class ConfigFiles {
  /** The most files and folders that are looked at. */
  public static final int MOST = 20_000;

  private static final int DEEPEST = 12;
  private static final Pattern NEVER_A_CONFIG =
      Pattern.compile(
          "(?i)\\..*|.*~|.*\\.(?:gnl|csv|tsv|md|rst|json|ya?ml|xml|html?|pdf|png|jpe?g|svg|py|sh|j2|bak|orig|rej|old|swp|zip|gz)"
              + "|readme(?:\\.txt)?|licen[cs]e(?:\\.txt)?|makefile|daemons|vtysh\\.conf|router\\.db|CVS");

  private ConfigFiles() {}

  /**
   * The files in and below the folder, in the order of their paths. Hidden ones are passed over.
   */
  public static List<Path> in(Path folder) throws InputException {
    List<Path> files = new ArrayList<>();
    try {
      Files.walkFileTree(
          folder, EnumSet.of(FileVisitOption.FOLLOW_LINKS), DEEPEST, new Collector(folder, files));
    } catch (IOException e) {
      throw InputException.of(folder, "read", e);
    }
    files.sort(Comparator.comparing(Path::toString, Names.NATURAL));
    return files;
  }

  /** Whether the file is a router config, or a part of one. */
  public static boolean isConfig(TextFile file) throws InputException {
    PlatformDetector detector = new PlatformDetector(List.of(ConfigText.of(file)));
    return detector.unsupported().isPresent() || detector.mayBeAPart();
  }

  private static final class Collector extends SimpleFileVisitor<Path> {
    private final Path folder;
    private final List<Path> files;
    private final Set<Path> visited = new HashSet<>();
    private int seen;

    Collector(Path folder, List<Path> files) {
      this.folder = folder;
      this.files = files;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes)
        throws IOException {
      count();
      String name = String.valueOf(directory.getFileName());
      boolean hidden = !directory.equals(folder) && (name.startsWith(".") || name.equals("CVS"));
      return hidden || !visited.add(directory.toRealPath())
          ? FileVisitResult.SKIP_SUBTREE
          : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
      count();
      if (Cabling.isNamedLikeOne(file)
          || !NEVER_A_CONFIG.matcher(String.valueOf(file.getFileName())).matches()) {
        files.add(file);
      }
      return FileVisitResult.CONTINUE;
    }

    /** The entry stays in the list, so that reading it tells the user what is wrong with it. */
    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
      if (file.equals(folder)) {
        throw failure;
      }
      if (!(failure instanceof FileSystemLoopException)) {
        files.add(file);
      }
      return FileVisitResult.CONTINUE;
    }

    private void count() throws IOException {
      if (++seen > MOST) {
        throw new IOException("it holds more than the limit of " + MOST + " files");
      }
    }
  }
}
