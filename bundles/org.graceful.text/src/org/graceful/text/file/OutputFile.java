package org.graceful.text.file;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import org.graceful.text.InputException;

/**
 * A file that a command is to write, with what it held when the command began. This is the one rule
 * for all of them: a command replaces only its own unedited output, unless the user agrees to the
 * {@link #loss()}. It never replaces its input, nor what somebody has written meanwhile.
 */
public final class OutputFile {
  private final Path path;
  private final String command;
  private final byte[] present;
  private final boolean vouchedFor;

  private OutputFile(Path path, String command, byte[] present, boolean vouchedFor) {
    this.path = path;
    this.command = command;
    this.present = present;
    this.vouchedFor = vouchedFor;
  }

  /**
   * Reads what is at the path, behind any symbolic link.
   *
   * @param inputs the files and folders that the command reads
   * @throws InputException if the file is among them, or cannot be written
   */
  public static OutputFile at(Path path, String command, Collection<Path> inputs)
      throws InputException {
    Path folder = path.toAbsolutePath().resolveSibling("");
    if (Files.isDirectory(path)) {
      throw new InputException(path, "is a folder, not a file");
    } else if (!Files.isDirectory(folder)) {
      throw new InputException(path, "cannot write: there is no folder " + folder.getFileName());
    }
    byte[] present =
        Files.isRegularFile(path) ? TextFile.readBytes(path, TextFile.MAX_BYTES) : new byte[0];
    OutputFile file = new OutputFile(path, command, present, false);
    if (inputs.stream().anyMatch(file::isPartOf)) {
      throw new InputException(path, "is part of the input. Write to another file.");
    }
    return file;
  }

  /** Plans and tickets may stand among the configs, and are not read with them. */
  private boolean isPartOf(Path input) {
    try {
      if (!Files.isDirectory(input)) {
        return Files.isSameFile(input, path);
      }
      Path real = path.toRealPath();
      return real.startsWith(input.toRealPath())
          && present.length > 0
          && !real.toString().toLowerCase(Locale.ROOT).endsWith(".gnl")
          && signature().isEmpty();
    } catch (IOException absent) {
      return false;
    }
  }

  public Path path() {
    return path;
  }

  /** The folder that paths in the file are relative to: behind a link, that of the real file. */
  public Path folder() {
    try {
      return (Files.isSymbolicLink(path) ? path.toRealPath() : path.toAbsolutePath())
          .resolveSibling("");
    } catch (IOException leadsNowhere) {
      return path.toAbsolutePath().resolveSibling("");
    }
  }

  /** What the file holds, unless that is nothing or no text. */
  public Optional<TextFile> text() {
    return decoded(path, present).filter(file -> present.length > 0);
  }

  private static Optional<TextFile> decoded(Path path, byte[] bytes) {
    try {
      return Optional.of(TextFile.decode(path, bytes));
    } catch (InputException notText) {
      return Optional.empty();
    }
  }

  private Optional<Signature> signature() {
    return text().map(TextFile::text).flatMap(Signature::of);
  }

  /** The checksum that a file with these bytes has, for {@link #recordedIn}. */
  public static String checksum(byte[] content) {
    return decoded(Path.of(""), content)
        .map(file -> Signature.checksum(file.text()))
        .orElseGet(() -> Signature.checksum(content));
  }

  /**
   * The same file, which counts as the command's own if that text has its checksum. Tables and
   * pictures have no room for a signature, so a file beside them holds the checksum.
   */
  public OutputFile recordedIn(String record) {
    return new OutputFile(path, command, present, vouchedFor || record.contains(checksum(present)));
  }

  /** What replacing the file would lose, as a sentence; empty if nothing. */
  public Optional<String> loss() {
    if (Files.isSymbolicLink(path) && !Files.exists(path)) {
      return Optional.of("It is a symbolic link to a file that does not exist.");
    } else if (present.length == 0 || vouchedFor) {
      return Optional.empty();
    }
    Signature signature = signature().orElse(null);
    if (signature == null) {
      return Optional.of(
          "Nothing shows it to be an unedited output of 'graceful %s', so all that it holds would be lost."
              .formatted(command));
    } else if (!signature.intact()) {
      return Optional.of(
          "It has been edited since 'graceful %s' wrote it, and those edits would be lost."
              .formatted(signature.command()));
    }
    return signature.command().equals(command)
        ? Optional.empty()
        : Optional.of(
            "It holds what 'graceful %s' wrote, which would be lost."
                .formatted(signature.command()));
  }

  /** This file, unless it has a {@link #loss()} that the user has not agreed to. */
  public OutputFile replaceable(boolean force) throws InputException {
    Optional<String> loss = loss().filter(what -> !force);
    if (loss.isPresent()) {
      throw new InputException(
          path, path.getFileName() + " exists. Add --force to replace it. " + loss.get());
    }
    return this;
  }

  /** Throws if somebody has written the file since it was read. */
  public void requireUnchanged() throws InputException {
    AtomicFile.stillHolds(path, present).check();
  }

  /** Writes text. A new file is UTF-8; one that is replaced keeps its encoding and line endings. */
  public void write(String text) throws InputException {
    TextFile old = text().orElse(null);
    write(
        old == null
            ? text.getBytes(StandardCharsets.UTF_8)
            : old.encode(old.withOwnLineEndings(text)));
  }

  /** Writes atomically, unless somebody has written the file since it was read. */
  public void write(byte[] bytes) throws InputException {
    if (present.length > 0 && Arrays.equals(present, bytes)) {
      requireUnchanged();
    } else {
      AtomicFile.write(path, AtomicFile.content(bytes), AtomicFile.stillHolds(path, present));
    }
  }
}
