package org.graceful.dsl.syntax;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.graceful.dsl.syntax.Token.Kind;
import org.jspecify.annotations.Nullable;

/**
 * All that may come next at one point of a text, found by following the grammar along every path at
 * once. ANTLR only knows that no alternative fits; this knows which words would have.
 */
public final class ExpectedTokens {
  private static final String NAME = "Name";
  private static final String NUMBER = "Number";
  private static final String WORD = "WORD";
  private static final String STRING = "STRING";

  /** A list of what is left to match. A repeat is optional, whatever its cardinality says. */
  private record Rest(AbstractElement element, boolean repeat, @Nullable Rest next) {}

  /** Each starts with a keyword, or with a call of one of the rules that match one token. */
  private final List<Rest> paths = new ArrayList<>();

  private boolean mayEnd;

  private ExpectedTokens() {}

  static ExpectedTokens atStartOf(Grammar grammar) {
    ExpectedTokens start = new ExpectedTokens();
    start.expand(new Rest(grammar.getRules().get(0).getAlternatives(), false, null));
    return start;
  }

  /** What may follow the token; a dead end if the token does not fit here. */
  public ExpectedTokens after(Kind kind, String text) {
    ExpectedTokens next = new ExpectedTokens();
    for (Rest path : paths) {
      if (matches(path.element(), kind, text)) {
        next.expand(path.next());
      }
    }
    return next;
  }

  /** Whether nothing can follow, because the last token did not fit. */
  public boolean isDeadEnd() {
    return paths.isEmpty() && !mayEnd;
  }

  /** Whether the file may end here. */
  public boolean mayEnd() {
    return mayEnd;
  }

  /** Whether no statement is half-written. */
  public boolean isBetweenStatements() {
    return mayEnd || keywords().contains("}");
  }

  /** The keywords and symbols that fit, in the order of the grammar. */
  public Set<String> keywords() {
    Set<String> keywords = new LinkedHashSet<>();
    for (Rest path : paths) {
      if (path.element() instanceof Keyword keyword) {
        keywords.add(keyword.getValue());
      }
    }
    return keywords;
  }

  /** The keywords, and the calls of Name, Number, WORD and STRING, that may come next. */
  public List<AbstractElement> elements() {
    return paths.stream().map(Rest::element).toList();
  }

  /** Those of the {@link #elements()} that the token fits. */
  public List<AbstractElement> matching(Kind kind, String text) {
    return elements().stream().filter(element -> matches(element, kind, text)).toList();
  }

  /** Everything that fits, for people. */
  List<String> descriptions() {
    return paths.stream().map(path -> describe(path.element())).distinct().toList();
  }

  private void expand(@Nullable Rest rest) {
    if (rest == null) {
      mayEnd = true;
      return;
    }
    AbstractElement element = rest.element();
    boolean repeats = GrammarUtil.isMultipleCardinality(element);
    enter(element, repeats ? new Rest(element, true, rest.next()) : rest.next());
    if (rest.repeat() || GrammarUtil.isOptionalCardinality(element)) {
      expand(rest.next());
    }
  }

  private void enter(AbstractElement element, @Nullable Rest next) {
    if (element instanceof Alternatives choice) {
      choice.getElements().forEach(option -> expand(new Rest(option, false, next)));
    } else if (element instanceof Group group) {
      Rest sequence = next;
      for (int i = group.getElements().size() - 1; i >= 0; i--) {
        sequence = new Rest(group.getElements().get(i), false, sequence);
      }
      expand(sequence);
    } else if (element instanceof Assignment assignment) {
      enter(assignment.getTerminal(), next);
    } else if (element instanceof CrossReference reference) {
      enter(reference.getTerminal(), next);
    } else if (element instanceof RuleCall call && GrammarUtil.isEObjectRuleCall(call)) {
      expand(new Rest(call.getRule().getAlternatives(), false, next));
    } else if (element instanceof RuleCall || element instanceof Keyword) {
      paths.add(new Rest(element, false, next));
    } else {
      expand(next);
    }
  }

  private static boolean matches(AbstractElement element, Kind kind, String text) {
    if (element instanceof Keyword keyword) {
      return keyword.getValue().equals(text);
    }
    return switch (((RuleCall) element).getRule().getName()) {
      case NAME -> kind == Kind.WORD || kind == Kind.STRING;
      case NUMBER -> kind == Kind.NUMBER_SIGNED || kind == Kind.WORD && !isKeyword(element, text);
      case WORD -> kind == Kind.WORD && !isKeyword(element, text);
      default -> kind == Kind.STRING;
    };
  }

  private static boolean isKeyword(AbstractElement inGrammar, String word) {
    return Character.isLetter(word.charAt(0))
        && GrammarUtil.containedKeywords(
                GrammarUtil.findRuleForName(GrammarUtil.getGrammar(inGrammar), NAME))
            .stream()
            .anyMatch(keyword -> keyword.getValue().equals(word));
  }

  private static String describe(AbstractElement element) {
    if (element instanceof Keyword keyword) {
      return "'" + keyword.getValue() + "'";
    }
    String rule = ((RuleCall) element).getRule().getName();
    if (rule.equals(NUMBER)) {
      return switch (GrammarUtil.containingAssignment(element).getFeature()) {
        case "rate" -> "a rate such as 10G";
        case "duration" -> "a duration such as 30min";
        case "percent" -> "a percentage";
        default -> "a number";
      };
    }
    return rule.equals(STRING) ? "text in double quotes" : "a name";
  }
}
