package org.graceful.ui.editor.outline;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider.IStyledLabelProvider;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreePath;
import org.eclipse.jface.viewers.TreeSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.graceful.ide.text.Outline;
import org.graceful.ide.text.OutlineItem;
import org.graceful.ui.editor.BackgroundReconciler;
import org.graceful.ui.editor.EditorIcons;
import org.graceful.ui.workbench.PlanEditor;
import org.jspecify.annotations.Nullable;

/** Shows a plan's declarations, follows the caret, and leads to the text of what is chosen. */
final class OutlinePage extends ContentOutlinePage {
  private static final Duration PAUSE = Duration.ofMillis(400);
  private static final int MOST_SHOWN_OPEN = 40;

  private final ITextEditor editor;
  private List<OutlineEntry> roots = List.of();
  private boolean following;

  OutlinePage(ITextEditor editor) {
    this.editor = editor;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setUseHashlookup(true);
    tree.setContentProvider(new Contents());
    tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
    tree.setInput(this);

    ITextViewer text = editor.getAdapter(ITextViewer.class);
    BackgroundReconciler<List<OutlineEntry>> reconciler =
        BackgroundReconciler.ofReading(
            text, PAUSE, reading -> OutlineEntry.of("", Outline.of(reading)), this::show);
    reconciler.start();
    IPostSelectionProvider carets = (IPostSelectionProvider) editor.getSelectionProvider();
    ISelectionChangedListener onMove = event -> followCaret();
    carets.addPostSelectionChangedListener(onMove);
    tree.getControl()
        .addDisposeListener(
            event -> {
              reconciler.stop();
              carets.removePostSelectionChangedListener(onMove);
            });
  }

  @Override
  protected int getTreeStyle() {
    return SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL;
  }

  @Override
  public void selectionChanged(SelectionChangedEvent event) {
    super.selectionChanged(event);
    if (!following
        && event.getStructuredSelection().getFirstElement() instanceof OutlineEntry chosen) {
      PlanEditor.of(editor).ifPresent(plan -> plan.reveal(chosen.item().anchor()));
    }
  }

  private void show(List<OutlineEntry> entries) {
    Set<OutlineEntry> known = Set.copyOf(roots);
    roots = entries;
    quietly(
        () -> {
          getTreeViewer().refresh();
          entries.stream()
              .filter(entry -> !known.contains(entry) && entry.children().size() <= MOST_SHOWN_OPEN)
              .forEach(entry -> getTreeViewer().expandToLevel(entry, 1));
        });
    followCaret();
  }

  private void followCaret() {
    if (!getControl().isFocusControl()) {
      Object[] path =
          PlanEditor.of(editor).stream()
              .flatMap(plan -> OutlineEntry.around(roots, plan.caret()))
              .toArray();
      quietly(
          () ->
              getTreeViewer()
                  .setSelection(
                      path.length == 0
                          ? TreeSelection.EMPTY
                          : new TreeSelection(new TreePath(path)),
                      true));
    }
  }

  /** Changes the tree without moving the caret. */
  private void quietly(Runnable change) {
    following = true;
    try {
      change.run();
    } finally {
      following = false;
    }
  }

  private final class Contents implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object page) {
      return roots.toArray();
    }

    @Override
    public Object[] getChildren(Object entry) {
      return ((OutlineEntry) entry).children().toArray();
    }

    @Override
    public boolean hasChildren(Object entry) {
      return !((OutlineEntry) entry).children().isEmpty();
    }

    @Override
    public @Nullable Object getParent(Object entry) {
      return null;
    }
  }

  private static final class Labels extends LabelProvider implements IStyledLabelProvider {
    @Override
    public StyledString getStyledText(Object entry) {
      OutlineItem item = ((OutlineEntry) entry).item();
      return new StyledString(item.name())
          .append(
              item.detail().isEmpty() ? "" : "  " + item.detail(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public Image getImage(Object entry) {
      return EditorIcons.of(((OutlineEntry) entry).item().kind());
    }
  }
}
