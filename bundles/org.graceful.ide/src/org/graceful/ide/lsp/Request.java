package org.graceful.ide.lsp;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.ide.PlanSnapshot;
import org.graceful.ide.completion.Completion;
import org.graceful.ide.completion.Proposal;
import org.graceful.ide.fixes.BestOrder;
import org.graceful.ide.fixes.QuickFix;
import org.graceful.ide.fixes.QuickFixes;
import org.graceful.ide.hover.Explanation;
import org.graceful.ide.hover.Explanations;
import org.graceful.ide.hover.Hint;
import org.graceful.ide.navigation.DeclarationTarget;
import org.graceful.ide.navigation.Mention;
import org.graceful.ide.navigation.Uses;
import org.graceful.ide.rename.Rename;
import org.graceful.ide.rename.RenameException;
import org.graceful.ide.session.FileResult;
import org.graceful.ide.statements.StatementTree;
import org.graceful.ide.text.FormattingEdits;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.jspecify.annotations.Nullable;

/** Answers one request about an open plan, from the texts as they were when it arrived. */
record Request(Connection connection, OpenFile file, PlanSnapshot plans) {
  /** Longer than this an editor's menu should not wait; it then gets the best order so far. */
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(2);

  /** Marked incomplete, since a further letter can bring up other proposals. */
  CompletionList completion(Position at) {
    List<CompletionItem> items = new ArrayList<>();
    for (Proposal proposal : Completion.at(plans, file.path(), file.text(), offset(at))) {
      items.add(
          LspConversions.item(
              file.source(), proposal, items.size(), connection.abilities().takesSnippets()));
    }
    return new CompletionList(true, items);
  }

  /** Plain text, so that no name is ever read as markup. */
  @Nullable Hover hover(Position at) {
    CheckedFile checked = checked();
    CheckedFile whole = checked.document().parsed().errors().isEmpty() ? checked : understood();
    List<Explanation> found = Explanations.at(whole, offset(at), plans.progress());
    if (found.isEmpty()) {
      return null;
    }
    String text = found.stream().map(Explanation::text).collect(Collectors.joining("\n\n"));
    return new Hover(
        new MarkupContent(MarkupKind.PLAINTEXT, text),
        LspConversions.range(found.get(found.size() - 1).range()));
  }

  List<Location> definition(Position at) {
    return DeclarationTarget.at(understood(), offset(at)).map(this::location).stream().toList();
  }

  List<Location> references(Position at, boolean withDeclaration) {
    return Mention.at(understood(), offset(at)).stream()
        .flatMap(
            mention ->
                new Uses(plans, mention, neighbours())
                    .locations().stream()
                        .filter(use -> withDeclaration || !use.equals(mention.declaration())))
        .map(this::location)
        .toList();
  }

  List<DocumentHighlight> highlights(Position at) {
    LinkedFile document = understood().document();
    return Mention.at(document, offset(at)).stream()
        .flatMap(mention -> mention.occurrencesIn(document).stream())
        .map(use -> new DocumentHighlight(LspConversions.range(use)))
        .toList();
  }

  PrepareRenameResult prepareRename(Position at) throws RenameException {
    Mention subject = Rename.subjectAt(plans, file.path(), offset(at));
    return new PrepareRenameResult(
        LspConversions.range(subject.location()), subject.target().getName());
  }

  WorkspaceEdit rename(Position at, String newName) throws RenameException {
    Rename rename =
        Rename.of(plans, Rename.subjectAt(plans, file.path(), offset(at)), newName, neighbours());
    rename
        .warnings()
        .forEach(
            warning ->
                connection.client().showMessage(new MessageParams(MessageType.Warning, warning)));
    Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
    rename
        .files()
        .forEach(
            each ->
                changes.put(
                    connection.uriOf(each.source().file()),
                    LspConversions.edits(each.source(), each.edits())));
    return new WorkspaceEdit(changes);
  }

  /** Editors ask at every move of the caret, so reordering waits until the change is saved. */
  List<Either<Command, CodeAction>> actions(Position at) {
    CheckedFile checked = checked();
    Function<CheckedChange, Optional<BestOrder>> best =
        change -> {
          result()
              .ifPresent(
                  holds -> connection.session().solve(file.path(), LONGEST_WAIT, plans.progress()));
          return result().flatMap(result -> result.bestOrder(change));
        };
    return new QuickFixes(plans, checked, best)
        .at(offset(at)).stream()
            .map(fix -> Either.<Command, CodeAction>forRight(action(fix)))
            .toList();
  }

  List<InlayHint> hints(Range visible) {
    return result().stream()
        .flatMap(result -> Hint.allIn(result.checked(), result::bestOrder).stream())
        .filter(
            hint ->
                visible.getStart().getLine() < hint.line()
                    && hint.line() - 1 <= visible.getEnd().getLine())
        .map(hint -> LspConversions.hint(file.source(), hint))
        .toList();
  }

  List<TextEdit> formatting() {
    return LspConversions.edits(file.source(), FormattingEdits.of(file.text()).orElse(List.of()));
  }

  StatementTree reading() {
    return StatementTree.of(file.text());
  }

  private CodeAction action(QuickFix fix) {
    CodeAction action = new CodeAction(fix.label());
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(fix.answers().stream().map(LspConversions::diagnostic).toList());
    if (fix.kind() == QuickFix.Kind.MARK_DONE) {
      action.setCommand(
          new Command(
              fix.label(),
              ServerCommands.DONE,
              List.of(file.uri(), fix.answers().get(0).change().orElseThrow())));
      return action;
    }
    String uri = fix.elsewhere().map(source -> connection.uriOf(source.file())).orElse(file.uri());
    action.setEdit(
        new WorkspaceEdit(
            Map.of(uri, LspConversions.edits(fix.elsewhere().orElse(file.source()), fix.edits()))));
    return action;
  }

  private Optional<FileResult> result() {
    return connection.session().current(file.path(), file.text(), plans.sources());
  }

  /** The check that the text's diagnostics come from, or the same one made afresh. */
  private CheckedFile checked() {
    return result()
        .map(FileResult::checked)
        .orElseGet(
            () -> connection.session().checkEdited(file.path(), plans.sources(), plans.progress()));
  }

  private CheckedFile understood() {
    return plans.understand(file.path(), file.text());
  }

  private List<Path> neighbours() {
    return connection.plansAround(file.path(), plans.progress());
  }

  private Location location(org.graceful.dsl.source.Location range) {
    return new Location(connection.uriOf(range.file()), LspConversions.range(range));
  }

  private int offset(Position position) {
    return LspConversions.offset(file.source(), position);
  }
}
