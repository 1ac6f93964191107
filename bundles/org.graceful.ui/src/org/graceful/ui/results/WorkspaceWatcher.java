package org.graceful.ui.results;

import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocumentListener;
import org.graceful.ide.session.EditorSession;
import org.graceful.ui.workspace.OpenPlans;

/**
 * Starts the analysis of a plan when it is opened, edited or saved, and drops results with their
 * project. A save does not wait for the builder, which Eclipse delays by up to a second.
 */
public record WorkspaceWatcher(PlanAnalysis analysis, EditorSession session)
    implements IFileBufferListener, IResourceChangeListener {

  public void start() {
    FileBuffers.getTextFileBufferManager().addFileBufferListener(this);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(
            this, IResourceChangeEvent.PRE_CLOSE | IResourceChangeEvent.PRE_DELETE);
    OpenPlans.buffers().forEach(this::bufferCreated);
  }

  public void stop() {
    FileBuffers.getTextFileBufferManager().removeFileBufferListener(this);
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    OpenPlans.pathOf(event.getResource()).ifPresent(session::forget);
  }

  @Override
  public void bufferCreated(IFileBuffer buffer) {
    Path plan = planOf(buffer).orElse(null);
    if (plan == null || !(buffer instanceof ITextFileBuffer text)) {
      return;
    }
    text.getDocument()
        .addDocumentListener(
            new IDocumentListener() {
              @Override
              public void documentAboutToBeChanged(DocumentEvent event) {}

              @Override
              public void documentChanged(DocumentEvent event) {
                followEdits(plan, EditorSession.TYPING_PAUSE);
              }
            });
    analysis.request(plan, false);
  }

  @Override
  public void bufferDisposed(IFileBuffer buffer) {
    planOf(buffer).ifPresent(plan -> followEdits(plan, Duration.ZERO));
  }

  @Override
  public void dirtyStateChanged(IFileBuffer buffer, boolean dirty) {
    if (!dirty) {
      matchesDisk(buffer);
    }
  }

  @Override
  public void bufferContentReplaced(IFileBuffer buffer) {
    matchesDisk(buffer);
  }

  /** An edit also counts for the open plans that import the file. */
  private void followEdits(Path edited, Duration delay) {
    session.affectedBy(Set.of(edited)).stream()
        .filter(plan -> plan.equals(edited) || OpenPlans.isOpen(plan))
        .forEach(plan -> analysis.followEdits(plan, delay));
  }

  /** Closed plans in Graceful projects are left to the builder. */
  private void matchesDisk(IFileBuffer buffer) {
    Set<Path> saved = OpenPlans.pathOf(buffer).map(Set::of).orElse(Set.of());
    Set<Path> affected = new LinkedHashSet<>(planOf(buffer).stream().toList());
    affected.addAll(session.affectedBy(saved));
    affected.stream()
        .filter(plan -> OpenPlans.isOpen(plan))
        .forEach(plan -> analysis.request(plan, true));
  }

  private static Optional<Path> planOf(IFileBuffer buffer) {
    return OpenPlans.pathOf(buffer).filter(OpenPlans::isPlan);
  }

  @Override
  public void bufferContentAboutToBeReplaced(IFileBuffer buffer) {}

  @Override
  public void stateChanging(IFileBuffer buffer) {}

  @Override
  public void stateValidationChanged(IFileBuffer buffer, boolean validated) {}

  @Override
  public void underlyingFileMoved(IFileBuffer buffer, IPath path) {}

  @Override
  public void underlyingFileDeleted(IFileBuffer buffer) {}

  @Override
  public void stateChangeFailed(IFileBuffer buffer) {}
}
