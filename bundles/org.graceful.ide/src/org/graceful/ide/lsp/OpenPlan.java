package org.graceful.ide.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.source.Sources;
import org.graceful.engine.Progress;
import org.graceful.ide.PlanSnapshot;
import org.graceful.ide.problems.VisibleProblems;
import org.graceful.ide.session.EditorSession;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.jspecify.annotations.Nullable;

/** Keeps one open plan's diagnostics up to date. */
final class OpenPlan {

  private final Connection connection;
  private final Path path;

  /** Counts the checks. One that is no longer the newest stops, and publishes nothing. */
  private volatile int turn;

  private volatile @Nullable CheckedFile latest;
  private boolean closed;

  /** The texts of a save that no check has got through yet. */
  private volatile @Nullable Sources saved;

  OpenPlan(Connection connection, Path path) {
    this.connection = connection;
    this.path = path;
  }

  /** Checks in full and searches anew. */
  synchronized void solve() {
    if (closed) {
      return;
    }
    saved = connection.plans(Progress.NONE).sources();
    check(0);
  }

  synchronized void followEdit() {
    check(EditorSession.TYPING_PAUSE.toMillis());
  }

  synchronized void close() {
    closed = true;
    turn++;
    connection.session().forget(path);
  }

  /** True as well before the first check has shown what the plan depends on. */
  boolean mayDependOn(Path file) {
    CheckedFile known = latest;
    return !file.equals(path)
        && (known == null
            || known.dependencies().stream()
                .anyMatch(needed -> file.startsWith(needed) || needed.startsWith(file)));
  }

  private void check(long delayMillis) {
    int own = ++turn;

    PlanSnapshot plans = connection.plans(() -> turn != own);
    Executor later =
        CompletableFuture.delayedExecutor(delayMillis, TimeUnit.MILLISECONDS, connection.workers());
    connection
        .file(path)
        .ifPresent(file -> later.execute(() -> connection.guarded(() -> check(file, plans))));
  }

  private void check(OpenFile file, PlanSnapshot plans) {
    plans.progress().checkCancelled();

    Sources due = saved;
    if (due != null) {
      connection.session().checkSaved(path, due, true, true, plans.progress());
    }
    CheckedFile result = connection.session().checkEdited(path, plans.sources(), plans.progress());
    List<Diagnostic> problems = VisibleProblems.of(plans, result, Depth.QUICK);
    synchronized (this) {
      if (closed) {
        connection.session().forget(path);
      }
      plans.progress().checkCancelled();
      result.dependencies().forEach(connection.disk()::watch);
      latest = result;

      saved = null;
      connection
          .client()
          .publishDiagnostics(
              new PublishDiagnosticsParams(
                  file.uri(),
                  problems.stream().map(LspConversions::diagnostic).toList(),
                  file.version()));
    }
    connection.refreshHints();
  }
}
