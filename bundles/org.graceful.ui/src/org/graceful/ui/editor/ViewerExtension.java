package org.graceful.ui.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.SourceViewer;
import org.jspecify.annotations.Nullable;

/** Something that lives as long as a viewer. The Generic Editor installs it as a reconciler. */
public abstract class ViewerExtension implements IReconciler {
  private final List<Runnable> cleanUps = new ArrayList<>();

  /** Starts the work. The viewer has neither a document nor all of its parts yet. */
  protected abstract void attach(SourceViewer viewer);

  /** Starts the reconciler, and stops it with the viewer. */
  protected final void keep(BackgroundReconciler<?> reconciler) {
    reconciler.start();
    atEnd(reconciler::stop);
  }

  protected final void atEnd(Runnable cleanUp) {
    cleanUps.add(cleanUp);
  }

  @Override
  public final void install(ITextViewer viewer) {
    if (viewer instanceof SourceViewer source) {
      attach(source);
    }
  }

  @Override
  public final void uninstall() {
    cleanUps.forEach(Runnable::run);
    cleanUps.clear();
  }

  @Override
  public final @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }
}
