package org.graceful.ide.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SaveOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** Serves one editor, from its "initialize" to its "exit". */
public final class PlanServer implements LanguageServer {
  private final String version;
  private final Connection connection = new Connection();
  private final OpenPlanChecks checks = new OpenPlanChecks(connection);
  private final Documents documents = new Documents(connection, checks);
  private final Folders folders = new Folders(connection, checks);
  private final CompletableFuture<Void> ended = new CompletableFuture<>();
  private volatile boolean shutDown;

  private PlanServer(String version) {
    this.version = version;
  }

  /**
   * Serves until the editor says "exit" or closes the input.
   *
   * @return whether the editor asked for a shutdown first, as the protocol wants
   */
  public static boolean serve(InputStream in, OutputStream out, String version) {
    PlanServer server = new PlanServer(version);
    Launcher<LanguageClient> launcher =
        new LSPLauncher.Builder<LanguageClient>()
            .setLocalService(server)
            .setRemoteInterface(LanguageClient.class)
            .setInput(in)
            .setOutput(out)
            .setExecutorService(server.connection.workers())
            .wrapMessages(new Lifecycle()::wrap)
            .setExceptionHandler(PlanServer::errorFor)
            .create();
    server.connection.connect(launcher.getRemoteProxy());
    Future<Void> listening = launcher.startListening();
    server
        .connection
        .workers()
        .submit(
            () -> {
              try {
                return listening.get();
              } finally {
                server.exit();
              }
            });
    server.ended.join();
    server.connection.close();
    return server.shutDown;
  }

  /** LSP4J's interfaces throw for each method of the protocol that a server leaves out. */
  private static boolean isFromProtocolStub(Throwable failure) {
    return Stream.of(failure.getStackTrace())
        .limit(1)
        .anyMatch(frame -> frame.getClassName().startsWith(LanguageServer.class.getPackageName()));
  }

  /** The default handler would send the editor a stack trace. */
  private static ResponseError errorFor(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof ResponseErrorException refusal) {
      return refusal.getResponseError();
    }
    if (cause instanceof UnsupportedOperationException && isFromProtocolStub(cause)) {
      return new ResponseError(
          ResponseErrorCode.MethodNotFound, "Graceful does not offer this method.", null);
    }
    return new ResponseError(
        ResponseErrorCode.InternalError, "Graceful could not answer: " + cause, null);
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams editor) {
    connection.begin(editor);
    ServerCapabilities offers = new ServerCapabilities();
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Full);
    sync.setSave(new SaveOptions(false));
    offers.setTextDocumentSync(sync);
    offers.setCompletionProvider(new CompletionOptions(false, List.of("\"", "/")));
    offers.setExecuteCommandProvider(
        new ExecuteCommandOptions(List.of(ServerCommands.DONE, ServerCommands.STATUS)));
    offers.setHoverProvider(true);
    offers.setDefinitionProvider(true);
    offers.setReferencesProvider(true);
    offers.setDocumentHighlightProvider(true);
    offers.setRenameProvider(new RenameOptions(true));
    offers.setDocumentFormattingProvider(true);
    offers.setDocumentSymbolProvider(true);
    offers.setFoldingRangeProvider(true);
    offers.setInlayHintProvider(true);
    offers.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    offers.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(SemanticTokenEncoder.legend(), true));
    WorkspaceFoldersOptions workspace = new WorkspaceFoldersOptions();
    workspace.setSupported(true);
    workspace.setChangeNotifications(true);
    offers.setWorkspace(new WorkspaceServerCapabilities(workspace));
    return CompletableFuture.completedFuture(
        new InitializeResult(offers, new ServerInfo("Graceful", version)));
  }

  @Override
  public void initialized(InitializedParams nothing) {
    if (connection.abilities().watchesFiles()) {
      // Config files have no fixed ending; the checks ignore files that no open plan needs.
      FileSystemWatcher everything = new FileSystemWatcher(Either.forLeft("**/*"));
      Registration watch =
          new Registration(
              "files",
              "workspace/didChangeWatchedFiles",
              new DidChangeWatchedFilesRegistrationOptions(List.of(everything)));
      connection.client().registerCapability(new RegistrationParams(List.of(watch)));
    } else {
      checks.pollDisk();
    }
  }

  @Override
  public void setTrace(SetTraceParams level) {
    // There are no traces to send. The inherited method would fail.
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    checks.stop();
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    ended.complete(null);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return folders;
  }
}
