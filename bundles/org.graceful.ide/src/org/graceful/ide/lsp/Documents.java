package org.graceful.ide.lsp;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.graceful.dsl.source.SourceText;
import org.graceful.ide.rename.RenameException;
import org.graceful.ide.text.Fold;
import org.graceful.ide.text.Outline;
import org.jspecify.annotations.Nullable;

/** Takes the editor's messages about its texts, and answers its requests on other threads. */
record Documents(Connection connection, OpenPlanChecks checks) implements TextDocumentService {

  @FunctionalInterface
  private interface Question<T> {
    @Nullable T ask(Request request) throws RenameException;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams event) {
    TextDocumentItem item = event.getTextDocument();
    LspConversions.path(item.getUri())
        .ifPresent(
            path -> {
              connection.put(
                  new OpenFile(
                      item.getUri(), item.getVersion(), new SourceText(path, item.getText())));
              checks.opened(path);
            });
  }

  @Override
  public void didChange(DidChangeTextDocumentParams event) {
    open(event.getTextDocument())
        .ifPresent(
            file -> {
              SourceText source = file.source();
              for (TextDocumentContentChangeEvent change : event.getContentChanges()) {
                source = new SourceText(file.path(), textAfter(change, source));
              }
              connection.put(
                  new OpenFile(file.uri(), event.getTextDocument().getVersion(), source));
              checks.edited(file.path());
            });
  }

  private static String textAfter(TextDocumentContentChangeEvent change, SourceText source) {
    Range range = change.getRange();
    return range == null
        ? change.getText()
        : source.text().substring(0, LspConversions.offset(source, range.getStart()))
            + change.getText()
            + source.text().substring(LspConversions.offset(source, range.getEnd()));
  }

  @Override
  public void didSave(DidSaveTextDocumentParams event) {
    open(event.getTextDocument()).map(OpenFile::path).ifPresent(checks::saved);
  }

  @Override
  public void didClose(DidCloseTextDocumentParams event) {
    open(event.getTextDocument())
        .ifPresent(
            file -> {
              connection.remove(file.path());
              checks.closed(file.path());
              connection
                  .client()
                  .publishDiagnostics(new PublishDiagnosticsParams(file.uri(), List.of()));
            });
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams at) {
    return answer(
        at.getTextDocument(), request -> Either.forRight(request.completion(at.getPosition())));
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams at) {
    return answer(at.getTextDocument(), request -> request.hover(at.getPosition()));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams at) {
    return answer(
        at.getTextDocument(), request -> Either.forLeft(request.definition(at.getPosition())));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams at) {
    return answer(
        at.getTextDocument(),
        request -> request.references(at.getPosition(), at.getContext().isIncludeDeclaration()));
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams at) {
    return answer(at.getTextDocument(), request -> request.highlights(at.getPosition()));
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams at) {
    return answer(
        at.getTextDocument(),
        request -> Either3.forSecond(request.prepareRename(at.getPosition())));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams at) {
    return answer(
        at.getTextDocument(), request -> request.rename(at.getPosition(), at.getNewName()));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams at) {
    return answer(at.getTextDocument(), request -> request.actions(at.getRange().getStart()));
  }

  @Override
  public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams visible) {
    return answer(visible.getTextDocument(), request -> request.hints(visible.getRange()));
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams whole) {
    return answer(whole.getTextDocument(), Request::formatting);
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams whole) {
    return answer(
        whole.getTextDocument(),
        request ->
            Outline.of(request.reading()).stream()
                .map(
                    item ->
                        Either.<SymbolInformation, DocumentSymbol>forRight(
                            LspConversions.symbol(item)))
                .toList());
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams whole) {
    return answer(
        whole.getTextDocument(),
        request -> Fold.allIn(request.reading()).stream().map(LspConversions::fold).toList());
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams whole) {
    return answer(whole.getTextDocument(), request -> SemanticTokenEncoder.of(request.reading()));
  }

  private Optional<OpenFile> open(TextDocumentIdentifier document) {
    return LspConversions.path(document.getUri()).flatMap(connection::file);
  }

  /** The answer about a text that is not open is null. Cancelling it stops the work. */
  private <T> CompletableFuture<T> answer(TextDocumentIdentifier document, Question<T> question) {
    OpenFile file = open(document).orElse(null);
    if (file == null) {
      return CompletableFuture.completedFuture(null);
    }
    CompletableFuture<T> answer = new CompletableFuture<>();
    Request request = new Request(connection, file, connection.plans(answer::isCancelled));
    return answer.completeAsync(
        () -> {
          try {
            return question.ask(request);
          } catch (RenameException refusal) {
            throw new ResponseErrorException(
                new ResponseError(ResponseErrorCode.RequestFailed, refusal.getMessage(), null));
          }
        },
        connection.workers());
  }
}
