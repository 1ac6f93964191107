package org.graceful.dsl.format;

import java.util.BitSet;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.gnl.Declaration;
import org.graceful.dsl.gnl.EarlierChange;
import org.graceful.dsl.gnl.LinkDecl;
import org.graceful.dsl.gnl.MemberDecl;
import org.graceful.dsl.gnl.NetworkDecl;
import org.graceful.dsl.gnl.OrderBlock;
import org.graceful.dsl.gnl.TargetRef;
import org.graceful.dsl.gnl.TrafficUse;
import org.graceful.dsl.source.SourceText;
import org.graceful.dsl.syntax.MisplacedArea;
import org.graceful.dsl.syntax.ParsedFile;
import org.graceful.dsl.syntax.Token;

/** Knows which tokens begin a line: those that begin a statement or close a block. */
final class LineStarts {
  /** The blocks with statements that have no object of their own in the model, such as "owner". */
  private static final Set<String> WITH_SETTINGS = Set.of("NetworkDecl", "ChangeDecl");

  private final SourceText source;
  private final BitSet lineStarts = new BitSet();

  LineStarts(ParsedFile parsed) {
    source = parsed.source();
    for (EObject statement : parsed.root().eContents()) {
      mark(statement);
    }
    for (ILeafNode leaf : parsed.result().getRootNode().getLeafNodes()) {
      if (leaf.getGrammarElement() instanceof Keyword keyword && opensSetting(keyword)) {
        lineStarts.set(leaf.getOffset());
      }
    }
    // A line of its own would hide the error, and give the whole network that area.
    for (Declaration declaration : parsed.root().getDeclarations()) {
      if (declaration instanceof NetworkDecl network) {
        MisplacedArea.in(network, source)
            .forEach(misplaced -> lineStarts.clear(misplaced.setting().offset()));
      }
    }
  }

  boolean isOnOwnLine(Token token) {
    return lineStarts.get(token.offset());
  }

  private static boolean opensSetting(Keyword keyword) {
    return keyword.eContainer() instanceof Group words
        && words.getElements().get(0) == keyword
        && words.eContainer() instanceof Alternatives
        && WITH_SETTINGS.contains(GrammarUtil.containingRule(keyword).getName());
  }

  private void mark(EObject statement) {
    INode node = NodeModelUtils.findActualNodeFor(statement);
    lineStarts.set(node.getOffset());
    int last = node.getEndOffset() - 1;
    boolean hasBlock =
        statement instanceof LinkDecl link
            ? !link.getMembers().isEmpty()
            : source.text().charAt(last) == '}';
    boolean oneLine = source.lineOf(node.getOffset()) == source.lineOf(last);
    if (hasBlock && !(oneLine && mayStayOnOneLine(statement))) {
      statement.eContents().stream()
          .filter(part -> isStatement(statement, part))
          .forEach(this::mark);
      for (INode child : node.getAsTreeIterable()) {
        if (child.getGrammarElement() instanceof Keyword keyword
            && keyword.getValue().equals("}")
            && (statement instanceof LinkDecl || child.getOffset() == last)) {
          lineStarts.set(child.getOffset());
        }
      }
    }
  }

  /** A bundle, and traffic or weights with a single entry. */
  private static boolean mayStayOnOneLine(EObject statement) {
    return statement instanceof LinkDecl
        || statement.eContents().size() <= 1
            && statement instanceof Declaration
            && !(statement instanceof NetworkDecl || statement instanceof ChangeDecl)
        || statement instanceof OrderBlock order && order.getSteps().isEmpty();
  }

  private static boolean isStatement(EObject block, EObject part) {
    return block instanceof LinkDecl
        ? part instanceof MemberDecl
        : !(part instanceof TrafficUse
            || part instanceof TargetRef
            || part instanceof EarlierChange);
  }
}
