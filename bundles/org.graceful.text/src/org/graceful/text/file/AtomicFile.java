package org.graceful.text.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import org.graceful.text.InputException;

/**
 * Writes a file so that, whenever the process ends, the old content or the new one is there, and so
 * that of two writers who have read the same content only one succeeds.
 *
 * <p>The content goes into a draft, which is then renamed. A writer first creates its draft, then
 * deletes all other drafts for the file, then compares the file with what it has read, and then
 * renames. Of two writers, the later to create its draft so either sees the other's result or keeps
 * it from arriving. Nobody waits, so a writer that hangs blocks no other.
 */
public final class AtomicFile {
  private static final int MOST_LINKS = 40;
  private static final Pattern DRAFT = Pattern.compile("\\.graceful-[0-9a-f-]{36}\\.tmp");

  private AtomicFile() {}

  /** Puts the content into a channel. */
  @FunctionalInterface
  interface Content {
    void writeTo(FileChannel channel) throws IOException;
  }

  /** Throws unless the file may still be replaced. */
  @FunctionalInterface
  interface Precondition {
    void check() throws InputException;
  }

  /** Creates or replaces a file. Its permissions stay, and so does a symbolic link to it. */
  public static void write(Path path, byte[] bytes) throws InputException {
    write(path, content(bytes));
  }

  static void write(Path path, Content content) throws InputException {
    write(path, content, () -> {});
  }

  static Content content(byte[] bytes) {
    return channel -> {
      ByteBuffer rest = ByteBuffer.wrap(bytes);
      while (rest.hasRemaining()) {
        channel.write(rest);
      }
    };
  }

  /** That the file still has these bytes. One that is missing counts as empty. */
  static Precondition stillHolds(Path path, byte[] expected) {
    return () -> {
      long most = Math.max(TextFile.MAX_BYTES, expected.length);
      byte[] present = Files.isRegularFile(path) ? TextFile.readBytes(path, most) : new byte[0];
      if (!Arrays.equals(expected, present)) {
        throw new InputException(path, "has changed since it was read; nothing was written");
      }
    };
  }

  static void write(Path path, Content content, Precondition precondition) throws InputException {
    try {
      if (Files.isDirectory(path)) {
        throw new InputException(path, "is a folder, not a file");
      }
      if (Files.exists(path) && !Files.isWritable(path)) {
        throw new AccessDeniedException(path.toString());
      }
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        // A device or a pipe has no old content to protect, and must not be replaced.
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE)) {
          content.writeTo(channel);
        }
      } else {
        do {
          precondition.check();
        } while (!replace(behindLinks(path), content, precondition));
      }
    } catch (IOException e) {
      throw InputException.of(path, "write", e);
    }
  }

  private static Path behindLinks(Path path) throws IOException {
    Path target = path.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("too many levels of symbolic links");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  /**
   * A draft is locked for as long as its writer lives. Locks belong to the whole process, so its
   * own writes take turns.
   *
   * @return false if another process has deleted the draft
   */
  private static synchronized boolean replace(
      Path target, Content content, Precondition precondition) throws IOException, InputException {
    drafts(target).forEach(AtomicFile::removeUnlessLocked);
    Path draft = target.resolveSibling(draftPrefix(target) + randomSuffix());
    try (FileChannel channel =
        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      try {
        lock(channel);
        copyAccessRights(target, draft);
        content.writeTo(channel);
        channel.force(true);
        removeRivals(draft, target);
        precondition.check();
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        return true;
      } catch (NoSuchFileException deleted) {
        return false;
      }
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** The same for all drafts of one file, also where the file system ignores case. */
  private static String draftPrefix(Path target) {
    int hash = String.valueOf(target.getFileName()).toLowerCase(Locale.ROOT).hashCode();
    return ".graceful-%08x".formatted(hash);
  }

  private static String randomSuffix() {
    String id = UUID.randomUUID().toString();
    return id.substring(id.indexOf('-')) + ".tmp";
  }

  private static void removeRivals(Path draft, Path target) throws IOException {
    List<Path> drafts = drafts(target);
    if (!Files.exists(draft)) {
      // Whoever has deleted this draft is ahead, and must not lose its own in return.
      throw new NoSuchFileException(draft.toString());
    }
    for (Path other : drafts) {
      if (!other.getFileName().equals(draft.getFileName())
          && other.getFileName().toString().startsWith(draftPrefix(target))) {
        Files.deleteIfExists(other);
      }
    }
  }

  private static void lock(FileChannel draft) {
    try {
      draft.lock();
    } catch (IOException ignored) {
      // On a file system without locks, nobody can take the draft for abandoned either.
    }
  }

  /** The drafts beside a file, whichever file they are for. */
  private static List<Path> drafts(Path target) {
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> drafts =
        Files.newDirectoryStream(target.resolveSibling("."), AtomicFile::isDraft)) {
      drafts.forEach(found::add);
    } catch (IOException | DirectoryIteratorException ignored) {
      // A folder may be writable without being readable.
    }
    return found;
  }

  private static boolean isDraft(Path file) {
    return DRAFT.matcher(String.valueOf(file.getFileName())).matches()
        && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
  }

  /** Removes what a killed write has left. */
  private static void removeUnlessLocked(Path draft) {
    try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
      if (channel.tryLock() != null) {
        Files.delete(draft);
      }
    } catch (IOException | OverlappingFileLockException ignored) {
      // It is another user's, or still being written.
    }
  }

  private static void copyAccessRights(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view == null || !Files.exists(from)) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
    view.setPermissions(old.permissions());
    try {
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException ignored) {
      // Only the superuser may give a file away; it then belongs to whoever edited it.
    }
  }
}
