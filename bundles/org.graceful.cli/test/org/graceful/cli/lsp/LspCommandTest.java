package org.graceful.cli.lsp;

import static org.graceful.cli.lsp.Editor.await;
import static org.graceful.cli.lsp.Editor.id;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One server process for all tests, each of which has a folder of its own. */
class LspCommandTest {
  private static final String NETWORK =
      """
      network example {
        protocol ospf
        router a  router b  router c  router d  router e  router f  router g
        link ae a -- e capacity 6G weight 1
        link bc b -- c capacity 6G weight 1
        link bd b -- d capacity 6G weight 1
        link ce c -- e capacity 6G weight 2 / 1
        link cf c -- f capacity 6G weight 1
        link df d -- f capacity 6G weight 3 / 1
        link eg e -- g capacity 6G weight 1
        link fg f -- g capacity 6G weight 1
      }
      traffic even for example from "even.csv"
      """;
  private static final String PLAN =
      """
      import "network.gnl"

      change splice "\uD83D\uDD27" on example {
        traffic even
        maintain link bc
        maintain link cf
        limit mlu 80%

        order {
          down link bc
          up link bc
          down link cf // the fibre
          up link cf
        }
      }
      """
          .replace("\n", "\r\n");

  @TempDir private static Path root;
  private static Editor editor;
  private Path network;
  private Path table;
  private Path plan;

  @BeforeAll
  static void start() throws Exception {
    editor = new Editor(root, root.resolve("errors.txt"));
  }

  @AfterAll
  static void endsWhenAskedAndHasPrintedNothingElse() throws Exception {
    try {
      await(editor.server().shutdown());
      editor.server().exit();
      assertTrue(editor.process().waitFor(Editor.PATIENCE_SECONDS, TimeUnit.SECONDS));
      assertEquals(0, editor.process().exitValue());
      assertEquals(
          "", Files.readString(root.resolve("errors.txt")).replaceAll("Picked up .*\\R", ""));
    } finally {
      editor.close();
    }
  }

  @BeforeEach
  void writePlans() throws IOException {
    Path folder = Files.createTempDirectory(root, "with space ");
    network = Files.writeString(folder.resolve("network.gnl"), NETWORK);
    table = Files.writeString(folder.resolve("even.csv"), "src,dst,gbps\na,g,3\nb,g,3\n");
    plan = Files.writeString(folder.resolve("plan.gnl"), PLAN);
  }

  private static List<String> errors(List<Diagnostic> diagnostics) {
    return diagnostics.stream()
        .filter(each -> each.getSeverity() == DiagnosticSeverity.Error)
        .map(each -> each.getCode().getLeft() + " " + each.getRange().getStart().getLine())
        .distinct()
        .toList();
  }

  /** Asks until the search has finished. */
  private List<CodeAction> actionsAfter(String words) throws Exception {
    Position at = editor.after(plan, words);
    for (int attempt = 0; attempt < 40; attempt++) {
      List<CodeAction> actions =
          await(
                  editor
                      .documents()
                      .codeAction(
                          new CodeActionParams(
                              id(plan), new Range(at, at), new CodeActionContext(List.of()))))
              .stream()
              .map(Either::getRight)
              .toList();
      if (actions.stream()
          .anyMatch(action -> action.getTitle().startsWith("Apply the best order:"))) {
        return actions;
      }
    }
    throw new AssertionError("the best order was never offered");
  }

  private List<Diagnostic> apply(CodeAction action) throws InterruptedException {
    return editor.type(
        plan,
        Editor.edited(editor.text(plan), action.getEdit().getChanges().get(id(plan).getUri())));
  }

  private List<String> hints() throws Exception {
    Range all = new Range(new Position(0, 0), new Position(Integer.MAX_VALUE, 0));
    return await(editor.documents().inlayHint(new InlayHintParams(id(plan), all))).stream()
        .map(hint -> hint.getLabel().getLeft())
        .toList();
  }

  @Test
  void commandsMarkAChangeDoneAndGiveTheStatus() throws Exception {
    WorkspaceService commands = editor.server().getWorkspaceService();
    String uri = id(plan).getUri();

    await(
        commands.executeCommand(new ExecuteCommandParams("graceful.done", List.of(uri, "splice"))));

    assertTrue(Files.readString(plan).contains("done on"));
    assertTrue(
        await(commands.executeCommand(new ExecuteCommandParams("graceful.status", List.of(uri))))
            .toString()
            .contains("| splice |  | done "));
  }

  @Test
  void theBestOrderCuresTheErrorWithoutASave() throws Exception {
    assertEquals(List.of("limit-exceeded 11"), errors(editor.open(plan)));
    CodeAction best = actionsAfter("down link cf").get(0);
    assertEquals(
        "Apply the best order: peak 100% -> 50%, out of service 24 min -> 36 min, mean 62.5% -> 50%",
        best.getTitle());
    assertEquals(
        List.of("peak 100%, best 50%", "MLU 50%", "MLU 50%", "MLU 100%", "MLU 50%"), hints());

    assertEquals(List.of(), errors(apply(best)));
    assertTrue(editor.text(plan).contains("down link bc\r\n    down link cf // the fibre\r\n"));
    assertEquals(List.of("peak 50%", "MLU 50%", "MLU 50%", "MLU 50%", "MLU 50%"), hints());
  }

  @Test
  void aDoubtIsSettledInTheNetworksFileOrAcceptedInTheChange() throws Exception {
    String text =
        "network n { protocol ospf router a router b link l a -- b capacity 1G weight 1 link m a -- b capacity 1G guessed weight 1 }";
    Path guessed = Files.writeString(plan.resolveSibling("guessed.gnl"), text);
    Files.writeString(
        plan,
        "import \"guessed.gnl\"\ntraffic t for n { a -> b 1M }\nchange job on n {\n  traffic t\n  maintain link l\n}\n");
    editor.open(plan);
    Position at = editor.after(plan, "change jo");
    List<CodeAction> actions =
        await(
                editor
                    .documents()
                    .codeAction(
                        new CodeActionParams(
                            id(plan), new Range(at, at), new CodeActionContext(List.of()))))
            .stream()
            .map(Either::getRight)
            .toList();

    assertEquals(
        text.replace(" guessed", ""),
        Editor.edited(text, actions.get(0).getEdit().getChanges().get(id(guessed).getUri())));
    assertEquals(List.of("bad-acceptance 5"), errors(apply(actions.get(1))));
  }

  @Test
  void oneStepCanBeMoved() throws Exception {
    editor.open(plan);
    CodeAction move = actionsAfter("up link bc").get(1);
    assertEquals(
        "Move 'up link bc' to step 4: peak 100% -> 50%, out of service 24 min -> 36 min, mean 62.5% -> 50%",
        move.getTitle());
    assertEquals(List.of(), errors(apply(move)));
  }

  @Test
  void typingGetsTheCheapChecksAndSavingTheSimulation() throws Exception {
    editor.open(plan);
    assertEquals(
        List.of("unknown-name 3"), errors(editor.type(plan, PLAN.replace("even", "evne"))));
    assertEquals(List.of(), errors(editor.type(plan, PLAN.replace("80%", "90%"))));
    assertEquals(List.of(), hints());
    assertEquals(List.of("limit-exceeded 11"), errors(editor.save(plan)));
  }

  @Test
  void aPlanFollowsItsImportsAndTables() throws Exception {
    editor.open(plan);
    Files.writeString(table, "src,dst,gbps\na,g,1\nb,g,1\n");
    editor
        .server()
        .getWorkspaceService()
        .didChangeWatchedFiles(
            new DidChangeWatchedFilesParams(
                List.of(new FileEvent(id(table).getUri(), FileChangeType.Changed))));
    assertEquals(List.of(), errors(editor.next(plan).getDiagnostics()));

    editor.open(network);
    editor.type(network, NETWORK.replace("link cf", "link cf2"));
    List<String> found;
    do {
      found = errors(editor.next(plan).getDiagnostics());
    } while (found.isEmpty());
    assertTrue(found.contains("unknown-name 5"), found.toString());
  }

  @Test
  void aTableThatChangesOnDiskIsNoticedWithoutAWordFromTheEditor() throws Exception {
    editor.open(plan);
    Files.move(
        Files.writeString(table.resolveSibling("new.csv"), "src,dst,gbps\na,g,1\n"),
        table,
        StandardCopyOption.REPLACE_EXISTING);
    assertEquals(List.of(), errors(editor.next(plan).getDiagnostics()));
  }

  @Test
  void closingClearsTheDiagnostics() throws Exception {
    editor.open(plan);
    editor.documents().didClose(new DidCloseTextDocumentParams(id(plan)));
    assertEquals(List.of(), editor.next(plan).getDiagnostics());
    assertNull(await(editor.documents().hover(new HoverParams(id(plan), new Position(0, 0)))));
  }

  @Test
  void completionOffersTheMissingStep() throws Exception {
    editor.open(plan);
    editor.type(plan, PLAN.replace("up link cf", "up l"));
    List<CompletionItem> items =
        await(
                editor
                    .documents()
                    .completion(new CompletionParams(id(plan), editor.after(plan, "up l"))))
            .getRight()
            .getItems();
    assertEquals(List.of("link cf"), items.stream().map(CompletionItem::getLabel).toList());
    assertEquals(
        PLAN, Editor.edited(editor.text(plan), List.of(items.get(0).getTextEdit().getLeft())));
  }

  @Test
  void hoverShowsTheStepAndTheLink() throws Exception {
    editor.open(plan);
    String text =
        await(
                editor
                    .documents()
                    .hover(new HoverParams(id(plan), editor.after(plan, "down link c"))))
            .getContents()
            .getRight()
            .getValue();
    assertTrue(
        text.contains("MLU 50% -> 100%") && text.contains("c -> f: weight 1, load 3G (50%)"), text);
  }

  @Test
  void definitionAndReferencesCrossFilesAndCountInUtf16() throws Exception {
    editor.open(plan);
    Position example = editor.after(plan, "on exa");
    assertEquals(
        List.of(
            new Location(id(network).getUri(), new Range(new Position(0, 8), new Position(0, 15)))),
        await(editor.documents().definition(new DefinitionParams(id(plan), example))).getLeft());
    assertEquals(
        List.of(new Position(12, 17), new Position(2, 22)),
        await(
                editor
                    .documents()
                    .references(
                        new ReferenceParams(id(plan), example, new ReferenceContext(false))))
            .stream()
            .map(use -> use.getRange().getStart())
            .toList());
  }

  @Test
  void renamingARouterEditsItsTableToo() throws Exception {
    editor.open(network);
    Map<String, List<TextEdit>> changes =
        await(
                editor
                    .documents()
                    .rename(
                        new RenameParams(id(network), editor.after(network, "router g"), "gate")))
            .getChanges();
    assertEquals(
        NETWORK.replaceAll("\\bg\\b", "gate"),
        Editor.edited(NETWORK, changes.get(id(network).getUri())));
    assertEquals(
        "src,dst,gbps\na,gate,3\nb,gate,3\n",
        Editor.edited(Files.readString(table), changes.get(id(table).getUri())));
  }

  @Test
  void aRefusedRenameSaysWhy() throws Exception {
    editor.open(plan);
    RenameParams clash = new RenameParams(id(plan), editor.after(plan, "link bc"), "cf");
    ExecutionException refusal =
        assertThrows(ExecutionException.class, () -> await(editor.documents().rename(clash)));
    assertEquals("The name 'cf' is taken.", refusal.getCause().getMessage());
  }

  @Test
  void formattingKeepsCommentsAndLineEndings() throws Exception {
    editor.open(plan);
    editor.type(plan, PLAN.replace("    down link", "down   link"));
    DocumentFormattingParams whole =
        new DocumentFormattingParams(id(plan), new FormattingOptions(2, true));
    assertEquals(
        PLAN, Editor.edited(editor.text(plan), await(editor.documents().formatting(whole))));
  }

  @Test
  void structureAndColoursNeedNoSyntaxFile() throws Exception {
    editor.open(plan);
    assertEquals(
        "splice",
        await(editor.documents().documentSymbol(new DocumentSymbolParams(id(plan))))
            .get(1)
            .getRight()
            .getName());
    assertEquals(
        List.of(2, 8),
        await(editor.documents().foldingRange(new FoldingRangeRequestParams(id(plan)))).stream()
            .map(FoldingRange::getStartLine)
            .toList());
    assertEquals(
        List.of(0, 0, 6, 0, 0, 0, 7, 13, 4, 0, 2, 0, 6, 0, 0),
        await(editor.documents().semanticTokensFull(new SemanticTokensParams(id(plan))))
            .getData()
            .subList(0, 15));
  }

  @Test
  void aMalformedMessageCostsOneLineAndALostEditorEndsTheServer() throws Exception {
    Path errors = plan.resolveSibling("errors.txt");
    try (Editor other = new Editor(root, errors)) {
      other
          .process()
          .getOutputStream()
          .write("Content-Length: 5\r\n\r\n{oops".getBytes(StandardCharsets.US_ASCII));
      other.process().getOutputStream().flush();
      assertEquals(List.of("limit-exceeded 11"), errors(other.open(plan)));
      other.process().getOutputStream().close();
      assertTrue(other.process().waitFor(Editor.PATIENCE_SECONDS, TimeUnit.SECONDS));
      assertEquals(1, other.process().exitValue());
    }
    String printed = Files.readString(errors);
    assertTrue(printed.contains("graceful lsp: warning: ") && !printed.contains("\tat "), printed);
  }
}
