package org.graceful.ide.lsp;

import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.services.WorkspaceService;

/** Follows the editor's folders, and files that change outside it. */
record Folders(Connection connection, OpenPlanChecks checks) implements WorkspaceService {

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams event) {
    checks.changedOutside(
        event.getChanges().stream()
            .flatMap(change -> LspConversions.path(change.getUri()).stream()));
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams event) {
    connection.changeFolders(event.getEvent().getAdded(), event.getEvent().getRemoved());
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams settings) {
    // The server has no settings.
  }

  @Override
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams call) {
    return new ServerCommands(connection, checks).run(call);
  }
}
