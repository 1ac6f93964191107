package org.graceful.ui.editor;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.widgets.Display;
import org.graceful.engine.Progress;
import org.graceful.ide.statements.StatementTree;
import org.jspecify.annotations.Nullable;

/**
 * Works something out in the background whenever a viewer's text has changed, and shows it on the
 * UI thread unless the text has changed again.
 */
public final class BackgroundReconciler<T> implements IDocumentListener, ITextInputListener {
  private static final Duration BATCHING_DELAY = Duration.ofMillis(30);

  private final ITextViewer viewer;
  private final Display display;
  private final Duration pause;
  private final BiFunction<IDocument, Progress, Optional<T>> work;
  private final Consumer<T> show;
  private final Job job = Job.createSystem("Reading a plan", (ICoreRunnable) this::run);
  private volatile @Nullable IDocument document;

  /** Nothing happens before {@link #start()}. The work waits for a pause in the typing. */
  public BackgroundReconciler(
      ITextViewer viewer,
      Duration pause,
      BiFunction<IDocument, Progress, Optional<T>> work,
      Consumer<T> show) {
    this.viewer = viewer;
    this.pause = pause;
    this.work = work;
    this.show = show;
    display = viewer.getTextWidget().getDisplay();
    job.setPriority(Job.SHORT);
  }

  /** One that needs only the statements of the text. */
  public static <T> BackgroundReconciler<T> ofReading(
      ITextViewer viewer, Duration pause, Function<StatementTree, T> work, Consumer<T> show) {
    return new BackgroundReconciler<>(
        viewer,
        pause,
        (document, progress) -> Optional.of(work.apply(StatementTree.of(document.get()))),
        show);
  }

  public void start() {
    viewer.addTextInputListener(this);
    follow(viewer.getDocument());
  }

  public void stop() {
    viewer.removeTextInputListener(this);
    follow(null);
  }

  /**
   * Does the work again although the text is the same. Any thread may ask, as often as it likes.
   */
  public void refreshSoon() {
    if (document != null) {
      job.schedule(BATCHING_DELAY.toMillis());
    }
  }

  private void refresh(Duration delay) {
    job.cancel();
    if (document != null) {
      job.schedule(delay.toMillis());
    }
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {}

  @Override
  public void documentChanged(DocumentEvent event) {
    refresh(pause);
  }

  @Override
  public void inputDocumentAboutToBeChanged(@Nullable IDocument old, @Nullable IDocument next) {}

  @Override
  public void inputDocumentChanged(@Nullable IDocument old, @Nullable IDocument next) {
    follow(next);
  }

  private void follow(@Nullable IDocument next) {
    Optional.ofNullable(document).ifPresent(old -> old.removeDocumentListener(this));
    document = next;
    if (next != null) {
      next.addDocumentListener(this);
    }
    refresh(Duration.ZERO);
  }

  private void run(IProgressMonitor monitor) {
    IDocument read = document;
    if (read == null) {
      return;
    }
    long stamp = stampOf(read);
    try {
      Optional<T> result = work.apply(read, monitor::isCanceled);
      if (!display.isDisposed()) {
        display.asyncExec(
            () ->
                result
                    .filter(current -> document == read && stampOf(read) == stamp)
                    .ifPresent(show));
      }
    } catch (CancellationException overtaken) {
      monitor.setCanceled(true);
    }
  }

  private static long stampOf(IDocument document) {
    return document instanceof IDocumentExtension4 stamped ? stamped.getModificationStamp() : 0;
  }
}
