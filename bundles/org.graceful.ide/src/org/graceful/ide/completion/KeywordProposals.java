package org.graceful.ide.completion;

import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Keyword;
import org.graceful.dsl.format.GnlFormatter;
import org.graceful.dsl.print.ChangePrinter;
import org.graceful.dsl.source.SourceText;
import org.graceful.dsl.syntax.ExpectedTokens;
import org.graceful.dsl.syntax.Token;
import org.graceful.plans.check.CheckedChange;

/** Proposes keywords, each with those that must follow it: "migrate to", "accept loss". */
record KeywordProposals(Caret caret, CompletionContext around) {
  static final Set<String> ONCE_IN_A_BLOCK =
      Set.of(
          "protocol",
          "level",
          "area",
          "configs",
          "owner",
          "reason",
          "contact",
          "window",
          "minimize",
          "report",
          "notify",
          "confirm",
          "carrier",
          "order");

  static final Set<String> REPEATABLE = Set.of("alias", "no", "also", "on");

  /**
   * Punctuation is quicker typed than chosen, and approvals and records are written by the tool.
   */
  private static final Set<String> NEVER =
      Set.of("{", "}", ",", "/", "%", "approved", "reviewed", "seal", "done", "ticket", "awaits");

  List<Proposal> of(List<AbstractElement> expected, Set<String> used) {
    return expected.stream()
        .filter(Keyword.class::isInstance)
        .map(element -> ((Keyword) element).getValue())
        .filter(keyword -> !NEVER.contains(keyword) && !used.contains(keyword))
        .distinct()
        .map(keyword -> keyword.equals("order") ? orderBlock() : phrase(keyword))
        .toList();
  }

  private Proposal phrase(String keyword) {
    StringJoiner words = new StringJoiner(" ").add(keyword);
    ExpectedTokens after = caret.context().expected().after(Token.Kind.WORD, keyword);
    while (after.keywords().size() == 1
        && after.elements().stream().allMatch(Keyword.class::isInstance)) {
      String forced = after.keywords().iterator().next();
      words.add(forced);
      after = after.after(Token.Kind.WORD, forced);
    }
    boolean space =
        !after.isBetweenStatements() && !caret.source().text().startsWith(" ", caret.end());
    return caret.propose(
        Proposal.Kind.KEYWORD, words.toString(), "", words + (space ? " " : ""), "");
  }

  /** A whole block, which spells out the order that the change has without one. */
  private Proposal orderBlock() {
    SourceText source = caret.source();
    if (source.text().substring(caret.end()).stripLeading().startsWith("{")) {
      return caret.propose(Proposal.Kind.KEYWORD, "order", "");
    }
    String line = source.lineSeparator() + source.indentAt(caret.start());
    String inner = line + GnlFormatter.LEVEL;
    String steps =
        around.change().stream()
            .map(CheckedChange::change)
            .flatMap(
                change ->
                    change.listedOrder().stream()
                        .map(
                            step ->
                                ChangePrinter.step(change.network(), change.listedOrder(), step)))
            .collect(Collectors.joining(inner));
    String detail = steps.isEmpty() ? "" : "with the jobs as listed";
    return caret.propose(
        Proposal.Kind.KEYWORD, "order", detail, "order {" + inner + steps, line + "}");
  }
}
