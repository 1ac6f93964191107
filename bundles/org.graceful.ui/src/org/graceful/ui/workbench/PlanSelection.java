package org.graceful.ui.workbench;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.source.Location;
import org.graceful.dsl.source.Sources;
import org.graceful.dsl.values.WrittenStep;
import org.graceful.ide.session.ChangeResult;
import org.graceful.ide.session.EditorSession;
import org.graceful.ide.session.FileResult;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.ui.plugin.GracefulPlugin;
import org.graceful.ui.workspace.OpenPlans;

/**
 * The plan, change and step that a window's user is looking at. It follows the active editor and
 * its caret, and views can move it. For the UI thread only.
 */
public final class PlanSelection {
  private final IWorkbenchWindow window;
  private final Display display;
  private final EditorSession session = GracefulPlugin.get().session();
  private final ListenerList<Runnable> listeners = new ListenerList<>();
  private final ListenerList<Consumer<ShownChange>> caretListeners = new ListenerList<>();
  private final AtomicBoolean updateDue = new AtomicBoolean();

  private final IPropertyListener onEditorProperty = (source, property) -> updateSoon();
  private Optional<ShownChange> focus = Optional.empty();
  private int caretFollowed = -1;
  private boolean planIsActive;
  private int caretAnnounced = -1;

  private PlanSelection(IWorkbenchWindow window) {
    this.window = window;
    display = window.getShell().getDisplay();
    Consumer<Path> onResult = plan -> updateSoon();
    session.addListener(onResult);
    window.getShell().addDisposeListener(event -> session.removeListener(onResult));
    window
        .getPartService()
        .addPartListener(
            new IPartListener2() {
              @Override
              public void partActivated(IWorkbenchPartReference part) {
                updateSoon();
              }

              @Override
              public void partBroughtToTop(IWorkbenchPartReference part) {
                updateSoon();
              }

              @Override
              public void partClosed(IWorkbenchPartReference part) {
                updateSoon();
              }
            });
    updateSoon();
  }

  /** The window's one selection. */
  public static PlanSelection of(IWorkbenchWindow window) {
    String key = PlanSelection.class.getName();
    if (window.getShell().getData(key) instanceof PlanSelection existing) {
      return existing;
    }
    PlanSelection created = new PlanSelection(window);
    window.getShell().setData(key, created);
    return created;
  }

  /** The change around the caret, or else the nearest. Empty if that one cannot be planned. */
  public static Optional<CheckedChange> changeAt(CheckedFile file, int caret) {
    return nameAt(file, caret).flatMap(file::change);
  }

  /** The name of that change, which may have errors or be done. */
  public static Optional<String> nameAt(CheckedFile file, int caret) {
    LinkedFile document = file.document();
    return document.declarations(ChangeDecl.class).stream()
        .min(Comparator.comparingInt(change -> distance(document.locate(change), caret)))
        .map(ChangeDecl::getName);
  }

  private static int distance(Location location, int offset) {
    return Math.max(0, Math.max(location.offset() - offset, offset - location.end()));
  }

  /**
   * The plan in the active editor or, if that shows something else, the last one while it is open.
   */
  public Optional<ShownChange> focus() {
    return focus;
  }

  /**
   * What a view's caption starts with: the plan's name while another file is in front, else
   * nothing.
   */
  public String captionPrefix() {
    return focus
        .filter(shown -> !planIsActive)
        .map(shown -> shown.editor().path().getFileName() + ": ")
        .orElse("");
  }

  /** Like {@link #focus()}, without the lag behind the last keystroke: for those who act on it. */
  public Optional<ShownChange> currentFocus() {
    update();
    return focus;
  }

  /** Selects a step of the shown change, until the caret moves. */
  public void select(int step) {
    focus.ifPresent(
        old -> {
          caretFollowed = old.editor().caret();
          publish(
              Optional.of(
                  new ShownChange(old.editor(), old.result(), old.change(), step, old.stale())));
        });
  }

  /** Calls the listener after each change, for as long as the control exists. */
  public void addListener(Control owner, Runnable listener) {
    listeners.add(listener);
    owner.addDisposeListener(event -> listeners.remove(listener));
  }

  /**
   * Calls the listener when the caret of the shown plan has moved, for as long as the control
   * exists.
   */
  public void addCaretListener(Control owner, Consumer<ShownChange> listener) {
    caretListeners.add(listener);
    owner.addDisposeListener(event -> caretListeners.remove(listener));
  }

  private void updateSoon() {
    if (!updateDue.getAndSet(true) && !display.isDisposed()) {
      display.asyncExec(
          () -> {
            updateDue.set(false);
            update();
          });
    }
  }

  private void update() {
    Optional<IEditorPart> active =
        Optional.ofNullable(window.getActivePage()).map(IWorkbenchPage::getActiveEditor);
    active.ifPresent(part -> part.addPropertyListener(onEditorProperty));
    // Beside a table, a config or a ticket the views stay on the last plan, to show what an edit
    // there does.
    Optional<PlanEditor> editor =
        active
            .flatMap(PlanEditor::of)
            .or(() -> focus.flatMap(old -> PlanEditor.of(old.editor().editor())));
    Optional<ShownChange> before = focus.filter(old -> editor.equals(Optional.of(old.editor())));
    if (before.isEmpty()) {
      editor.ifPresent(this::follow);
    }
    boolean wasActive = planIsActive;
    planIsActive = active.flatMap(PlanEditor::of).isPresent();
    Optional<ShownChange> next = editor.map(shown -> focusOn(shown, before));
    if (wasActive != planIsActive && next.equals(focus)) {
      listeners.forEach(Runnable::run);
    }
    publish(next);
    next.filter(shown -> shown.editor().caret() != caretAnnounced)
        .ifPresent(
            shown -> {
              caretAnnounced = shown.editor().caret();
              caretListeners.forEach(listener -> listener.accept(shown));
            });
  }

  private void follow(PlanEditor editor) {
    caretFollowed = -1;

    if (editor.editor().getAdapter(Control.class) instanceof StyledText text
        && text.getData(PlanSelection.class.getName()) == null) {
      text.setData(PlanSelection.class.getName(), this);
      text.addCaretListener(event -> updateSoon());
      text.addListener(SWT.Modify, event -> updateSoon());
    }
    // Its inputs may have changed while automatic building was off.
    GracefulPlugin.get().analysis().request(editor.path(), false);
  }

  private ShownChange focusOn(PlanEditor editor, Optional<ShownChange> before) {
    String text = editor.document().get();
    Optional<FileResult> current = session.current(editor.path(), text, OpenPlans.unsaved());
    Optional<FileResult> result = current.or(() -> session.latest(editor.path()));
    boolean fresh = result.filter(shown -> shown.text().equals(text)).isPresent();
    Optional<String> stale =
        result.filter(shown -> current.isEmpty()).map(shown -> whyStale(shown, fresh));
    int caret = editor.caret();
    Optional<ChangeResult> earlier =
        before
            .flatMap(ShownChange::change)
            .flatMap(old -> result.flatMap(now -> now.change(old.checked().name())));
    int earlierStep = earlier.isPresent() ? before.map(ShownChange::step).orElse(0) : 0;
    // In a stale result the caret's offset means nothing, so the selection stays where it is.
    if (earlier.isPresent() && (caret == caretFollowed || !fresh)) {
      return new ShownChange(editor, result, earlier, earlierStep, stale);
    }
    caretFollowed = caret;
    Optional<ChangeResult> change =
        result.flatMap(now -> changeAt(now.checked(), caret).flatMap(at -> now.change(at.name())));
    int step = change.map(shown -> stepAt(shown.checked(), result.orElseThrow(), caret)).orElse(0);
    return new ShownChange(editor, result, change, step, stale);
  }

  private static String whyStale(FileResult result, boolean matchesText) {
    Sources unsaved = OpenPlans.unsaved();
    return result.checked().dependencies().stream()
            .filter(input -> matchesText && unsaved.unsavedText(input).isPresent())
            .findFirst()
            .map(input -> String.valueOf(input.getFileName()))
            .orElse("the text")
        + " has changed";
  }

  /** The step nearest to the caret on its line, or 0. */
  private static int stepAt(CheckedChange change, FileResult result, int caret) {
    int line = result.checked().source().lineOf(caret);
    List<WrittenStep> steps = change.steps();
    return 1
        + IntStream.range(0, steps.size())
            .boxed()
            .filter(i -> steps.get(i).location().line() == line)
            .min(Comparator.comparingInt(i -> distance(steps.get(i).location(), caret)))
            .orElse(-1);
  }

  private void publish(Optional<ShownChange> next) {
    if (!next.equals(focus)) {
      focus = next;
      listeners.forEach(Runnable::run);
    }
  }
}
