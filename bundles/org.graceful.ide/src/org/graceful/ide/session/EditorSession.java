package org.graceful.ide.session;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.graceful.dsl.source.Sources;
import org.graceful.engine.Progress;
import org.graceful.plans.PlanChecker;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;

/**
 * Decides for every editor when a plan is simulated, when it is searched, and which results still
 * hold. Plans go by their absolute paths. Any thread may call it, and results never change.
 *
 * <p>Opening and saving simulate and search. An edit is simulated at once, and keeps the searches,
 * if it asks for the same ones as the saved text. Any other edit gets the quick check.
 */
public final class EditorSession {
  /** How long typing must rest before an edit is checked. */
  public static final Duration TYPING_PAUSE = Duration.ofMillis(120);

  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

  private final PlanChecker checker;
  private final SearchHost host;
  private final AtomicLong checksBegun = new AtomicLong();
  private final Map<Path, Entry> entries = new ConcurrentHashMap<>();
  private final List<Consumer<Path>> listeners = new CopyOnWriteArrayList<>();

  /** A full check, with the unsaved texts that it saw. */
  private record Simulated(CheckedFile file, Sources sources) {
    boolean holdsFor(String text, Sources now) {
      return file.source().text().equals(text)
          && file.dependencies().stream()
              .allMatch(input -> now.unsavedText(input).equals(sources.unsavedText(input)));
    }
  }

  private record Entry(
      long turn, Simulated saved, Simulated newest, Map<String, SearchTask> searches) {
    FileResult resultOf(Simulated check) {
      List<ChangeResult> changes = new ArrayList<>();
      for (CheckedChange change : check.file().changes()) {
        SearchTask task = searches.get(change.name());
        changes.add(new ChangeResult(change, task == null ? SearchState.NOT_RUN : task.state()));
      }
      return new FileResult(check.file(), changes);
    }

    Optional<FileResult> find(Predicate<Simulated> wanted) {
      return Stream.of(saved, newest).filter(wanted).findFirst().map(this::resultOf);
    }
  }

  public EditorSession(PlanChecker checker, SearchHost host) {
    this.checker = checker;
    this.host = host;
  }

  /**
   * Simulates a plan as it was saved, on the calling thread, and starts the searches that are due.
   *
   * @param open whether an editor shows it
   * @param changed whether it or one of its inputs has been saved since the last check
   */
  public CheckedFile checkSaved(
      Path plan, Sources saved, boolean open, boolean changed, Progress progress) {
    long turn = checksBegun.incrementAndGet();
    CheckedFile checked = checker.check(plan, saved, Depth.FULL, progress);
    putSaved(plan, turn, new Simulated(checked, saved));
    if (host.solvesOnSave() && (open || changed)) {
      for (SearchTask task : searches(plan).values()) {
        // Merely looking at a plan again does not undo the user's Stop.
        if (changed || task.state().status() != SearchState.Status.STOPPED) {
          task.due(host.effort()).ifPresent(run -> host.start(run, open));
        }
      }
    }
    return checked;
  }

  /** Checks a plan with the editors' texts, as deeply as the edits allow, on the calling thread. */
  public CheckedFile checkEdited(Path plan, Sources typed, Progress progress) {
    Simulated saved = entry(plan).map(Entry::saved).orElse(null);
    if (saved != null
        && saved.holdsFor(typed.unsavedText(plan).orElse(saved.file().source().text()), typed)) {
      putNewest(plan, saved, saved);
      return saved.file();
    }
    CheckedFile quick = checker.check(plan, typed, Depth.QUICK, progress);
    if (saved == null || !SameProblem.test(saved.file().changes(), quick.changes())) {
      return quick;
    }
    CheckedFile edited = checker.check(plan, typed, Depth.FULL, progress);
    progress.checkCancelled();
    putNewest(plan, saved, new Simulated(edited, typed));
    return edited;
  }

  /** Starts the plan's searches that have not run, and waits for all, at most for that long. */
  public void solve(Path plan, Duration longestWait, Progress progress) {
    searches(plan)
        .values()
        .forEach(task -> task.due(host.effort()).ifPresent(run -> host.start(run, true)));
    long start = System.nanoTime();
    while (Duration.ofNanos(System.nanoTime() - start).compareTo(longestWait) < 0
        && searches(plan).values().stream()
            .anyMatch(task -> task.state().status() == SearchState.Status.RUNNING)) {
      progress.checkCancelled();
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  /** Starts a change's search, with more effort than last time if it has run before. */
  public void searchLonger(Path plan, String change) {
    Optional.ofNullable(searches(plan).get(change))
        .flatMap(task -> task.longer(host.effort()))
        .ifPresent(run -> host.start(run, true));
  }

  /** Ends a change's search and keeps its best order so far. */
  public void stopSearch(Path plan, String change) {
    Optional.ofNullable(searches(plan).get(change)).ifPresent(SearchTask::stop);
  }

  /** The result for the saved text. */
  public Optional<FileResult> saved(Path file) {
    return entry(file).map(entry -> entry.resultOf(entry.saved()));
  }

  /** The newest result, which may be older than the text in an editor. */
  public Optional<FileResult> latest(Path file) {
    return entry(file).map(entry -> entry.resultOf(entry.newest()));
  }

  /** The result that holds for this text, with its inputs as the editors have them. */
  public Optional<FileResult> current(Path file, String text, Sources typed) {
    return entry(file).flatMap(entry -> entry.find(check -> check.holdsFor(text, typed)));
  }

  /** The known plans that are, or depend on, one of these files or folders. */
  public Set<Path> affectedBy(Set<Path> changed) {
    Set<Path> affected = new TreeSet<>();
    Map<Path, Boolean> touched = new HashMap<>();
    Function<Path, Boolean> isTouched =
        needed ->
            changed.stream().anyMatch(path -> path.startsWith(needed) || needed.startsWith(path));
    entries.forEach(
        (plan, entry) -> {
          if (changed.contains(plan)
              || entry.saved().file().dependencies().stream()
                  .anyMatch(needed -> touched.computeIfAbsent(needed, isTouched))) {
            affected.add(plan);
          }
        });
    return affected;
  }

  /** The listener is told, on any thread, of each file whose result has changed. */
  public void addListener(Consumer<Path> listener) {
    listeners.add(listener);
  }

  public void removeListener(Consumer<Path> listener) {
    listeners.remove(listener);
  }

  /** Drops the results of a file, or of all in a folder, and cancels their searches. */
  public synchronized void forget(Path fileOrFolder) {
    for (Path file : entries.keySet()) {
      if (file.startsWith(fileOrFolder)) {
        searches(file).values().forEach(SearchTask::stop);
        entries.remove(file);
        announce(file);
      }
    }
  }

  /**
   * Stores the result of a check, unless one that began later is stored already. Searches that are
   * still of use go on; the others are cancelled.
   */
  private synchronized void putSaved(Path file, long turn, Simulated checked) {
    if (entry(file).filter(entry -> entry.turn() > turn).isPresent()) {
      return;
    }
    Map<String, SearchTask> obsolete = new HashMap<>(searches(file));
    Map<String, SearchTask> searches = new LinkedHashMap<>();
    for (CheckedChange change : checked.file().changes()) {
      SearchTask earlier = obsolete.get(change.name());
      if (earlier != null && earlier.serves(change)) {
        obsolete.remove(change.name());
        searches.put(change.name(), earlier);
      } else {
        searches.put(change.name(), new SearchTask(change, earlier, () -> announce(file)));
      }
    }
    obsolete.values().forEach(SearchTask::stop);
    entries.put(file, new Entry(turn, checked, checked, searches));
    announce(file);
  }

  /** Stores the result for the editors' texts, if the saved result is still the given one. */
  private synchronized void putNewest(Path file, Simulated saved, Simulated newest) {
    Entry entry = entries.get(file);
    if (entry != null && entry.saved() == saved && entry.newest() != newest) {
      entries.put(file, new Entry(entry.turn(), saved, newest, entry.searches()));
      announce(file);
    }
  }

  private Map<String, SearchTask> searches(Path file) {
    return entry(file).map(Entry::searches).orElse(Map.of());
  }

  private Optional<Entry> entry(Path file) {
    return Optional.ofNullable(entries.get(file));
  }

  private void announce(Path file) {
    listeners.forEach(listener -> listener.accept(file));
  }
}
