package org.graceful.ui.workspace;

import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.URIUtil;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IURIEditorInput;
import org.graceful.dsl.source.Sources;

/** Translates between paths on disk, workspace resources and open documents. Any thread may ask. */
public final class OpenPlans {
  private OpenPlans() {}

  public static boolean isPlan(Path file) {
    return isPlan(file.toString());
  }

  public static boolean isPlan(String fileName) {
    return fileName.toLowerCase(Locale.ROOT).endsWith(".gnl");
  }

  /** Where the resource is on disk. */
  public static Optional<Path> pathOf(IResource resource) {
    return Optional.ofNullable(resource.getLocation())
        .map(location -> location.toPath().normalize());
  }

  /** Where the buffer's file is on disk. */
  public static Optional<Path> pathOf(IFileBuffer buffer) {
    return Optional.ofNullable(buffer.getFileStore()).flatMap(store -> pathOf(store.toURI()));
  }

  /** The file that an editor's document belongs to. */
  public static Optional<Path> pathOf(IDocument document) {
    return Optional.ofNullable(FileBuffers.getTextFileBufferManager().getTextFileBuffer(document))
        .flatMap(OpenPlans::pathOf);
  }

  /** The file that an editor shows. */
  public static Optional<Path> pathOf(IEditorPart editor) {
    return editor.getEditorInput() instanceof IURIEditorInput input
        ? Optional.ofNullable(input.getURI()).flatMap(OpenPlans::pathOf)
        : Optional.empty();
  }

  private static Optional<Path> pathOf(URI address) {
    return EFS.SCHEME_FILE.equals(address.getScheme())
        ? Optional.of(URIUtil.toFile(address).toPath().normalize())
        : Optional.empty();
  }

  /** The workspace's file at that path, if it exists there. */
  public static Optional<IFile> fileAt(Path path) {
    return Arrays.stream(root().findFilesForLocationURI(path.toUri()))
        .filter(IFile::exists)
        .findFirst();
  }

  /** The place of a file or folder in an open project, whether or not anything is there yet. */
  public static Optional<IResource> resourceAt(Path path) {
    return Arrays.<IResource>stream(root().findContainersForLocationURI(path.toUri()))
        .filter(resource -> resource.getProject() != null && resource.getProject().isOpen())
        .findFirst();
  }

  /** The text files that are open, plans or not. */
  public static Stream<ITextFileBuffer> buffers() {
    ITextFileBufferManager manager = FileBuffers.getTextFileBufferManager();
    return Stream.of(manager.getFileBuffers(), manager.getFileStoreFileBuffers())
        .flatMap(Arrays::stream)
        .filter(ITextFileBuffer.class::isInstance)
        .map(ITextFileBuffer.class::cast);
  }

  /** The paths of {@link #buffers()}. */
  public static Set<Path> paths() {
    return buffers().flatMap(buffer -> pathOf(buffer).stream()).collect(Collectors.toSet());
  }

  /** The buffer of the file, if it is open. */
  public static Optional<ITextFileBuffer> bufferAt(Path file) {
    return buffers().filter(buffer -> pathOf(buffer).filter(file::equals).isPresent()).findFirst();
  }

  public static boolean isOpen(Path file) {
    return bufferAt(file).isPresent();
  }

  /** The disk with all unsaved edits laid over it, as they are now. */
  public static Sources unsaved() {
    Map<Path, String> texts = new HashMap<>();
    buffers()
        .filter(IFileBuffer::isDirty)
        .forEach(
            buffer ->
                pathOf(buffer).ifPresent(path -> texts.put(path, buffer.getDocument().get())));
    return Sources.overlay(texts);
  }

  private static IWorkspaceRoot root() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }
}
