package org.graceful.ui.explore;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchWindow;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.engine.assess.ExitShift;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Network;
import org.graceful.engine.routing.Loads;
import org.graceful.figures.MapState;
import org.graceful.figures.explore.DemandTracer;
import org.graceful.figures.explore.MapSelection;
import org.graceful.figures.layout.NetworkLayout;
import org.graceful.ide.session.FileResult;
import org.graceful.plans.check.CheckedFile;
import org.graceful.ui.results.LatestJob;
import org.graceful.ui.workbench.PlanSelection;
import org.graceful.ui.workbench.ShownChange;
import org.graceful.ui.workspace.OpenPlans;

/**
 * The state that a window's map and tables show, with what the user has selected in it or supposes
 * to fail. It follows the {@link PlanSelection}. For the UI thread only.
 */
public final class Exploration {
  private final PlanSelection plans;
  private final LatestJob preparing;
  private final ListenerList<Runnable> listeners = new ListenerList<>();
  private final Map<Path, SceneSource> lastWithoutErrors = new HashMap<>();
  private final AtomicReference<DemandTracer> tracer = new AtomicReference<>();
  private Optional<Path> plan = Optional.empty();
  private Optional<Request> wanted = Optional.empty();
  private Optional<Scene> scene = Optional.empty();
  private Optional<String> stale = Optional.empty();
  private String whyNoScene = "";
  private MapSelection selection = MapSelection.NONE;
  private List<Equipment> failed = List.of();
  private boolean wantsBest;
  private boolean wantsFullest;

  private record Request(SceneSource source, List<Equipment> failed, List<String> pair) {
    boolean needsSimulation() {
      return source.order().isEmpty()
          || !failed.isEmpty()
          || !pair.isEmpty()
          || !source.network().destinations().isEmpty();
    }
  }

  private Exploration(IWorkbenchWindow window) {
    plans = PlanSelection.of(window);
    preparing = new LatestJob("Preparing the map", window.getShell());
    plans.addListener(window.getShell(), this::refresh);
    refresh();
  }

  /** The window's one exploration. */
  public static Exploration of(IWorkbenchWindow window) {
    String key = Exploration.class.getName();
    if (window.getShell().getData(key) instanceof Exploration existing) {
      return existing;
    }
    Exploration created = new Exploration(window);
    window.getShell().setData(key, created);
    EditorLink.install(window, created);
    return created;
  }

  /** Calls the listener after each change, for as long as the control exists. */
  public void addListener(Control owner, Runnable listener) {
    listeners.add(listener);
    owner.addDisposeListener(event -> listeners.remove(listener));
  }

  public Optional<Scene> scene() {
    return scene;
  }

  /** Why the scene is older than the plan, if it is. */
  public Optional<String> stale() {
    return stale.filter(reason -> scene.isPresent());
  }

  /** What the scene is, as the function words it, or why there is none. */
  public String caption(Function<MapState, String> words) {
    return plans.captionPrefix() + scene.map(Scene::state).map(words).orElse(whyNoScene);
  }

  public MapSelection selection() {
    return scene.map(shown -> selection.within(shown.network())).orElse(MapSelection.NONE);
  }

  public void select(MapSelection next) {
    if (!next.equals(selection)) {
      selection = next;
      refresh();
    }
  }

  /** Shows the same step of the best order in place of the written one. */
  public void showBest(boolean best) {
    wantsBest = best;
    refresh();
  }

  /** Shows a step at its fullest in place of the state after it. */
  public void showFullest(boolean fullest) {
    wantsFullest = fullest;
    refresh();
  }

  public boolean supposesFailures() {
    return !failed.isEmpty();
  }

  public boolean isFailed(Equipment equipment) {
    return failed.stream().anyMatch(each -> each.label().equals(equipment.label()));
  }

  /** Supposes that it fails, or no longer does. The plan stays as it is. */
  public void toggleFailure(Equipment equipment) {
    Stream<Equipment> others =
        failed.stream().filter(each -> !each.label().equals(equipment.label()));
    failed = (isFailed(equipment) ? others : Stream.concat(others, Stream.of(equipment))).toList();
    refresh();
  }

  public void clearFailures() {
    failed = List.of();
    refresh();
  }

  private void refresh() {
    Optional<ShownChange> focus = plans.focus();
    Optional<Path> now = focus.map(shown -> shown.editor().path());
    if (!now.equals(plan)) {
      plan = now;
      scene = Optional.empty();
      selection = MapSelection.NONE;
      failed = List.of();
      lastWithoutErrors.keySet().retainAll(OpenPlans.paths());
    }
    stale = focus.flatMap(ShownChange::stale);
    Optional<Request> next = focus.flatMap(this::sourceFor).map(this::requestFor);
    if (next.isPresent()) {
      whyNoScene = "Laying out the network...";
    } else if (focus.flatMap(ShownChange::result).isPresent()) {
      whyNoScene = "This file has no network without errors.";
    } else {
      whyNoScene = focus.isPresent() ? "Checking..." : "Open a plan (.gnl) to see its network.";
    }
    if (!next.equals(wanted)) {
      start(next);
    }
    listeners.forEach(Runnable::run);
  }

  /** While the plan has errors, the last state without them stays, marked as stale. */
  private Optional<SceneSource> sourceFor(ShownChange focus) {
    Path path = focus.editor().path();
    Optional<SceneSource> source = SceneSource.of(focus, wantsBest, wantsFullest);
    source.filter(SceneSource::sound).ifPresent(sound -> lastWithoutErrors.put(path, sound));
    SceneSource last = lastWithoutErrors.get(path);
    CheckedFile file = focus.result().map(FileResult::checked).orElse(null);
    // If the last change can still be planned, the caret is in another one.
    if (last == null
        || file == null
        || source.filter(SceneSource::sound).isPresent()
        || last.change().flatMap(file::change).isPresent()) {
      return source;
    }
    Optional<Diagnostic> error =
        file.allDiagnostics().stream().filter(Diagnostic::preventsPlanning).findFirst();
    error
        .map(Diagnostic::location)
        .ifPresent(
            at ->
                stale =
                    Optional.of(
                        (at.file().equals(path) ? "" : at.file().getFileName() + ", ")
                            + "line "
                            + at.line()
                            + " has an error"));
    return error.isPresent() ? Optional.of(last) : source;
  }

  private Request requestFor(SceneSource source) {
    Network network = source.network();
    failed =
        failed.stream().flatMap(each -> MapSelection.of(each).equipment(network).stream()).toList();
    MapSelection known = selection.within(network);
    return new Request(
        source,
        source.traffic().isEmpty() ? List.of() : failed,
        known.isPair() ? known.routers() : List.of());
  }

  private void start(Optional<Request> next) {
    wanted = next;
    preparing.cancel();
    Request request = next.orElse(null);
    Optional<NetworkLayout> layout =
        scene
            .filter(old -> request != null && old.isLaidOutFor(request.source().network()))
            .map(Scene::layout);
    if (request == null) {
      scene = Optional.empty();
    } else if (layout.isPresent() && !request.needsSimulation()) {
      scene = Optional.of(prepare(request, layout));
    } else {
      // The old scene may stay for a moment, but not that of another network.
      scene = scene.filter(old -> old.network().name().equals(request.source().network().name()));
      preparing.start(
          progress -> {
            Scene ready = prepare(request, layout);
            return () -> {
              scene = Optional.of(ready);
              listeners.forEach(Runnable::run);
            };
          });
    }
  }

  private Scene prepare(Request request, Optional<NetworkLayout> layout) {
    SceneSource source = request.source();
    MapState state = source.state();
    if (!request.failed().isEmpty()) {
      state =
          state.supposing(
              request.failed(),
              tracerFor(state).simulate(DemandTracer.without(state.state(), request.failed())));
    }
    List<ExitShift> exitShifts =
        state.before().isEmpty() || source.network().destinations().isEmpty()
            ? List.of()
            : tracerFor(state).exitShifts(state.states().get(0), state.state());
    List<String> pair = request.pair();
    return new Scene(
        source.file(),
        state,
        layout.orElseGet(() -> NetworkLayout.of(source.network())),
        source.touched(),
        pair.isEmpty() ? List.of() : DemandTracer.routes(pair.get(0), pair.get(1), state.states()),
        exitShifts);
  }

  /**
   * The tracer of the state's network and traffic, which the map and the tables share. For any
   * thread.
   */
  DemandTracer tracerFor(MapState state) {
    Loads loads = state.loads().orElseThrow();
    return tracer.updateAndGet(
        old ->
            old != null && old.serves(loads)
                ? old
                : new DemandTracer(state.network(), loads.traffic()));
  }
}
