package org.graceful.ui.explore;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.statushandlers.StatusManager;
import org.graceful.engine.Progress;
import org.graceful.engine.network.Link;
import org.graceful.engine.routing.Loads;
import org.graceful.figures.MapState;
import org.graceful.figures.explore.DetailTable;
import org.graceful.figures.explore.PairRoute;
import org.graceful.figures.explore.StepTables;
import org.graceful.ui.Icons;
import org.graceful.ui.Ids;
import org.graceful.ui.editor.BackgroundAnswer;
import org.graceful.ui.results.LatestJob;
import org.graceful.ui.workbench.Banner;
import org.graceful.ui.workbench.PlanSelection;
import org.graceful.ui.workbench.ViewAction;

/** Tables about the state that the map shows. Only the one in front is worked out. */
@SuppressWarnings("NullAway.Init")
public final class DetailsView extends ViewPart {
  private final Map<Tab, DetailPane> panes = new EnumMap<>(Tab.class);

  private final AtomicReference<Answer> lastAnswer = new AtomicReference<>();
  private Exploration exploration;
  private Banner caption;
  private CTabFolder folder;
  private Text filter;
  private Optional<Query> wanted = Optional.empty();
  private Optional<Question> shown = Optional.empty();
  private LatestJob working;

  /** The tables. */
  public enum Tab {
    LINKS("Links"),
    MOVED("Moved Demands"),
    FAILURES("Worst Failures"),
    CROSSING("Demands on a Link"),
    PATHS("Paths");

    private final String label;

    Tab(String label) {
      this.label = label;
    }
  }

  private record Question(Tab tab, MapState state, Optional<Link> link, List<PairRoute> routes) {}

  private record Query(Question question, String filter, DetailPane.Order order) {}

  private record Answer(Question question, DetailTable<?> table) {}

  /** Brings a table to the front, and leaves the focus where it is. */
  public static void reveal(IWorkbenchPage page, Tab tab) {
    try {
      DetailsView view =
          (DetailsView) page.showView(Ids.DETAILS_VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
      view.folder.setSelection(tab.ordinal());
      view.refresh();
    } catch (PartInitException failure) {
      StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW);
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    exploration = Exploration.of(getSite().getWorkbenchWindow());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    working = new LatestJob("Filling the table", parent);
    caption = new Banner(parent);
    folder = new CTabFolder(parent, SWT.FLAT);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(folder);
    for (Tab tab : Tab.values()) {
      addPane(tab);
    }
    folder.setSelection(0);
    folder.addListener(SWT.Selection, event -> refresh());
    Composite corner = new Composite(folder, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(4, 1).applyTo(corner);
    filter = new Text(corner, SWT.SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Filter");
    GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).applyTo(filter);
    filter.addModifyListener(event -> refresh());
    folder.setTopRight(corner);
    folder.setTabHeight(corner.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    createActions();
    exploration.addListener(parent, this::refresh);
    IPartListener2 onShow =
        new IPartListener2() {
          @Override
          public void partVisible(IWorkbenchPartReference part) {
            if (part.getPart(false) == DetailsView.this) {
              parent.getDisplay().asyncExec(DetailsView.this::refresh);
            }
          }
        };
    IWorkbenchPage page = getSite().getPage();
    page.addPartListener(onShow);
    parent.addDisposeListener(event -> page.removePartListener(onShow));
    parent.getDisplay().asyncExec(this::refresh);
  }

  @Override
  public void setFocus() {
    pane().control().setFocus();
  }

  private void addPane(Tab tab) {
    DetailPane pane = new DetailPane(folder, this::refresh);
    panes.put(tab, pane);
    CTabItem item = new CTabItem(folder, SWT.NONE);
    item.setText(tab.label);
    item.setControl(pane.control());
    EquipmentMenu equipment = new EquipmentMenu(getSite().getWorkbenchWindow());
    pane.control()
        .addListener(SWT.Selection, event -> pane.selection().ifPresent(exploration::select));
    pane.control()
        .addListener(
            SWT.DefaultSelection,
            event ->
                pane.selection()
                    .ifPresent(
                        row ->
                            reveal(getSite().getPage(), row.isPair() ? Tab.PATHS : Tab.CROSSING)));
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        items -> {
          items.add(new ViewAction("&Copy as CSV", () -> copy(false)));
          items.add(new ViewAction("Copy &All as CSV", () -> copy(true)));
          items.add(new Separator());
          equipment.fill(items);
        });
    pane.control().setMenu(menu.createContextMenu(pane.control()));
  }

  private void createActions() {
    IActionBars bars = getViewSite().getActionBars();
    bars.getToolBarManager().add(new ViewAction("Previous Step", Icons.PREVIOUS, () -> stepBy(-1)));
    bars.getToolBarManager().add(new ViewAction("Next Step", Icons.NEXT, () -> stepBy(1)));
    bars.getToolBarManager().add(new ViewAction("Copy All as CSV", Icons.COPY, () -> copy(true)));
    bars.setGlobalActionHandler(
        ActionFactory.COPY.getId(),
        new ViewAction(
            "Copy",
            () -> {
              if (filter.isFocusControl()) {
                filter.copy();
              } else {
                copy(false);
              }
            }));
  }

  private void stepBy(int steps) {
    PlanSelection plans = PlanSelection.of(getSite().getWorkbenchWindow());
    plans
        .focus()
        .ifPresent(
            focus ->
                plans.select(Math.max(0, Math.min(focus.steps().size(), focus.step() + steps))));
  }

  private void copy(boolean all) {
    DetailTable<?> rows = pane().chosenRows(all);
    BackgroundAnswer.result("Copying", progress -> rows.csv())
        .ifPresent(
            csv -> {
              Clipboard clipboard = new Clipboard(folder.getDisplay());
              clipboard.setContents(
                  new Object[] {csv}, new Transfer[] {TextTransfer.getInstance()});
              clipboard.dispose();
            });
  }

  private Tab tab() {
    return Tab.values()[folder.getSelectionIndex()];
  }

  private DetailPane pane() {
    return Objects.requireNonNull(panes.get(tab()));
  }

  private void refresh() {
    if (folder.isDisposed() || !getSite().getPage().isPartVisible(this)) {
      stop();
      return;
    }
    Tab tab = tab();
    Optional<Query> next =
        exploration
            .scene()
            .map(
                scene ->
                    new Query(
                        new Question(
                            tab,
                            scene.state(),
                            exploration
                                .selection()
                                .link()
                                .filter(name -> tab == Tab.CROSSING)
                                .flatMap(scene.network()::link),
                            tab == Tab.PATHS ? scene.routes() : List.of()),
                        filter.getText(),
                        pane().order()));
    if (next.isEmpty()) {
      stop();
      shown = Optional.empty();
      panes.values().forEach(pane -> pane.show(DetailPane.Cells.of(DetailTable.empty(""))));
    } else if (!next.equals(wanted)) {
      start(next.get());
    }
    showState();
  }

  private void showState() {
    boolean outdated = wanted.isPresent() && !wanted.map(Query::question).equals(shown);
    String note = outdated ? "Working..." : pane().note();
    caption.show(
        exploration.caption(MapState::title) + (note.isEmpty() ? "" : "  \u00b7  " + note),
        exploration.stale());
    pane().markStale(outdated || exploration.stale().isPresent());
    pane().follow(exploration.selection());
  }

  private void stop() {
    wanted = Optional.empty();
    working.cancel();
  }

  private void start(Query query) {
    wanted = Optional.of(query);
    working.start(
        progress -> {
          DetailPane.Cells cells =
              DetailPane.Cells.of(
                  answer(query.question(), progress)
                      .filtered(query.filter())
                      .sorted(query.order().title(), query.order().descending()));
          return () -> {
            shown = Optional.of(query.question());
            pane().show(cells);
            showState();
          };
        });
  }

  /** Sorting and filtering ask the same question again. */
  private DetailTable<?> answer(Question question, Progress progress) {
    Answer last = lastAnswer.get();
    if (last != null && last.question().equals(question)) {
      return last.table();
    }
    Loads loads = question.state().loads().orElse(null);
    if (loads == null) {
      return DetailTable.empty("The tables need traffic.");
    }
    StepTables tables =
        new StepTables(question.state(), loads, exploration.tracerFor(question.state()), progress);
    DetailTable<?> table =
        switch (question.tab()) {
          case LINKS -> tables.links();
          case MOVED -> tables.moved();
          case FAILURES -> tables.failures();
          case CROSSING ->
              question.link().isPresent()
                  ? tables.crossing(question.link().get())
                  : DetailTable.empty("Click a link on the map.");
          case PATHS ->
              question.routes().isEmpty()
                  ? DetailTable.empty("Click two routers on the map, the source first.")
                  : tables.paths(question.routes());
        };
    lastAnswer.set(new Answer(question, table));
    return table;
  }
}
