package org.graceful.ide.lsp;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.services.LanguageClient;
import org.graceful.dsl.source.Sources;
import org.graceful.engine.Progress;
import org.graceful.ide.PlanSnapshot;
import org.graceful.ide.navigation.PlanFiles;
import org.graceful.ide.session.DiskChanges;
import org.graceful.ide.session.EditorSession;
import org.graceful.ide.session.SearchHost;
import org.graceful.ide.session.SearchTask;
import org.graceful.plans.PlanChecker;

/** What the editor has told the server: its abilities, folders and open texts. Thread-safe. */
final class Connection implements SearchHost {
  private final PlanChecker checker = new PlanChecker();
  private final EditorSession session = new EditorSession(checker, this);
  private final DiskChanges disk = new DiskChanges();
  private final Map<Path, OpenFile> files = new ConcurrentHashMap<>();
  private final Set<Path> folders = ConcurrentHashMap.newKeySet();
  private final CompletableFuture<LanguageClient> client = new CompletableFuture<>();
  private final ExecutorService workers =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "language server");
            thread.setDaemon(true);
            return thread;
          });
  private volatile ClientFeatures abilities = ClientFeatures.of(null);

  void connect(LanguageClient editor) {
    client.complete(editor);
  }

  @SuppressWarnings("deprecation") // Editors without workspace folders send only the root.
  void begin(InitializeParams editor) {
    abilities = ClientFeatures.of(editor.getCapabilities());
    Optional.ofNullable(editor.getRootUri()).flatMap(LspConversions::path).ifPresent(folders::add);
    Optional.ofNullable(editor.getWorkspaceFolders())
        .ifPresent(all -> changeFolders(all, List.of()));
  }

  void changeFolders(List<WorkspaceFolder> added, List<WorkspaceFolder> removed) {
    removed.forEach(folder -> LspConversions.path(folder.getUri()).ifPresent(folders::remove));
    added.forEach(folder -> LspConversions.path(folder.getUri()).ifPresent(folders::add));
  }

  DiskChanges disk() {
    return disk;
  }

  EditorSession session() {
    return session;
  }

  @Override
  public void start(SearchTask.Run run, boolean awaited) {
    workers.execute(
        () ->
            guarded(
                () -> {
                  run.perform(workers::isShutdown);
                  refreshHints();
                }));
  }

  void close() {
    workers.shutdownNow();
  }

  LanguageClient client() {
    return client.join();
  }

  ClientFeatures abilities() {
    return abilities;
  }

  ExecutorService workers() {
    return workers;
  }

  /** Runs background work, whose failure the editor would otherwise never hear of. */
  void guarded(Runnable work) {
    try {
      work.run();
    } catch (CancellationException overtaken) {
      // Newer work has taken its place.
    } catch (RuntimeException | OutOfMemoryError failure) {
      client()
          .showMessage(
              new MessageParams(
                  MessageType.Error, "Graceful could not check the plan: " + failure));
    }
  }

  void refreshHints() {
    if (abilities.refreshesHints()) {
      client().refreshInlayHints();
    }
  }

  void put(OpenFile file) {
    files.put(file.path(), file);
  }

  void remove(Path file) {
    files.remove(file);
  }

  Optional<OpenFile> file(Path path) {
    return Optional.ofNullable(files.get(path));
  }

  /** The address by which the editor knows the file. */
  String uriOf(Path path) {
    return file(path).map(OpenFile::uri).orElseGet(() -> path.toUri().toString());
  }

  /** The open texts as they are now, laid over the disk. */
  PlanSnapshot plans(Progress progress) {
    Map<Path, String> texts = new HashMap<>();
    files.forEach((path, file) -> texts.put(path, file.text()));
    return new PlanSnapshot(checker, Sources.overlay(texts), progress);
  }

  List<Path> plansAround(Path plan, Progress progress) {

    return PlanFiles.around(plan, folders, files.keySet(), progress);
  }
}
