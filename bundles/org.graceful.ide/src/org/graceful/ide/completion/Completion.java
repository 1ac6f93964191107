package org.graceful.ide.completion;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.RuleCall;
import org.graceful.dsl.source.SourceText;
import org.graceful.ide.PlanSnapshot;
import org.graceful.ide.statements.Role;
import org.graceful.ide.statements.Statement;
import org.graceful.ide.statements.StatementTree;
import org.graceful.ide.statements.Word;
import org.graceful.plans.check.Depth;

/**
 * Proposes what fits at the caret. The grammar says which kinds of word may follow; the names and
 * operations come from a check of the text without the statement that is being typed.
 */
public final class Completion {
  private final Caret caret;
  private final StatementTree reading;
  private final PlanSnapshot plans;

  private Completion(Caret caret, PlanSnapshot plans) {
    this.caret = caret;
    this.plans = plans;
    reading = StatementTree.of(caret.source().text());
  }

  /** The proposals that match what is typed, the likeliest first. */
  public static List<Proposal> at(PlanSnapshot plans, Path file, String text, int offset) {
    return Caret.at(new SourceText(file, text), offset)
        .map(caret -> new Completion(caret, plans).proposals())
        .orElse(List.of());
  }

  private List<Proposal> proposals() {
    List<Proposal> proposals = caret.continuesStatement() ? proposals(true) : List.of();
    return proposals.isEmpty() && !caret.isMidStatement() ? proposals(false) : proposals;
  }

  /** Either what continues the statement before the caret, or what starts a new one. */
  private List<Proposal> proposals(boolean continuing) {
    List<AbstractElement> expected =
        caret.context().expected().elements().stream()
            .filter(element -> caret.context().starters().contains(element) != continuing)
            .toList();
    int from = continuing ? caret.context().statement().orElseThrow().offset() : caret.start();
    Path file = caret.source().file();
    String rest =
        reading.repairedWithout(each -> from <= each.offset() && each.offset() <= caret.start());
    CompletionContext around =
        new CompletionContext(plans, plans.with(file, rest).check(file, Depth.QUICK), from);

    List<Proposal> all =
        new OperationProposals(caret, around)
            .after(continuing ? caret.words() : List.of())
            .orElseGet(() -> byGrammar(expected, around, continuing));
    return all.stream()
        .filter(proposal -> proposal.matches(caret.typed()))
        .distinct()
        .sorted(Comparator.comparing(proposal -> !proposal.starts(caret.typed())))
        .toList();
  }

  private List<Proposal> byGrammar(
      List<AbstractElement> expected, CompletionContext around, boolean continuing) {
    List<Proposal> proposals = new ArrayList<>();
    for (AbstractElement element : expected) {
      if (element instanceof RuleCall call) {
        Assignment assignment = GrammarUtil.containingAssignment(call);
        String slot = GrammarUtil.containingRule(call).getName() + "." + assignment.getFeature();
        proposals.addAll(new NameProposals(caret, around).of(call, slot));
        proposals.addAll(new ValueProposals(caret, around).of(slot));
      }
    }
    if (!caret.typed().startsWith("\"")) {
      Stream<String> used = continuing ? usedInStatement() : usedInBlock();
      List<Proposal> keywords =
          new KeywordProposals(caret, around).of(expected, used.collect(Collectors.toSet()));
      proposals.addAll(keywords);
      SourceText source = caret.source();
      if (!continuing
          && source
              .text()
              .substring(caret.end(), source.locateLine(source.lineOf(caret.end())).end())
              .isBlank()) {
        proposals.addAll(
            new TemplateProposals(caret, around)
                .of(keywords.stream().map(Proposal::label).collect(Collectors.toSet())));
      }
    }
    return proposals;
  }

  private Stream<String> usedInStatement() {
    return caret.isMidStatement()
        ? Stream.empty()
        : caret.words().stream()
            .filter(word -> word.role() == Role.KEYWORD)
            .map(Word::text)
            .filter(keyword -> !KeywordProposals.REPEATABLE.contains(keyword));
  }

  private Stream<String> usedInBlock() {
    int block = caret.context().block().offset();
    return reading
        .file()
        .descendants()
        .filter(each -> each.offset() == block)
        .flatMap(each -> each.children().stream())
        .filter(sibling -> sibling.offset() != caret.start())
        .map(Statement::keyword)
        .filter(KeywordProposals.ONCE_IN_A_BLOCK::contains);
  }
}
