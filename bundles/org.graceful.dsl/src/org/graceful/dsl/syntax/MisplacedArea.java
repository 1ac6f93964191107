package org.graceful.dsl.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.graceful.dsl.gnl.NetworkDecl;
import org.graceful.dsl.source.Location;
import org.graceful.dsl.source.SourceText;

/**
 * An area or level that reads like an option of a link or router. Without "in" before it, the
 * grammar takes it for the whole network's.
 *
 * @param setting the keyword and its value
 * @param part the link, router or LAN that it follows
 */
public record MisplacedArea(String keyword, Location setting, EObject part) {
  /** Those that follow a part on its line, or continue it on a line that is indented further. */
  public static List<MisplacedArea> in(NetworkDecl network, SourceText source) {
    Map<Integer, EObject> partsByEnd = new HashMap<>();
    Stream.concat(network.getNodes().stream(), network.getLinks().stream())
        .forEach(part -> partsByEnd.put(NodeModelUtils.getNode(part).getEndOffset(), part));
    List<INode> children = new ArrayList<>();
    NodeModelUtils.getNode(network).getChildren().forEach(children::add);
    children.removeIf(child -> child instanceof ILeafNode leaf && leaf.isHidden());

    List<MisplacedArea> found = new ArrayList<>();
    for (int i = 1; i < children.size() - 1; i++) {
      INode before = children.get(i - 1);
      INode keyword = children.get(i);
      if (keyword.getGrammarElement() instanceof Keyword word
          && Set.of("area", "level").contains(word.getValue())) {
        EObject part = partsByEnd.get(before.getEndOffset());
        if (part != null && continues(before, keyword, source)) {
          int length = children.get(i + 1).getEndOffset() - keyword.getOffset();
          found.add(
              new MisplacedArea(word.getValue(), source.locate(keyword.getOffset(), length), part));
        }
      }
    }
    return found;
  }

  private static boolean continues(INode part, INode keyword, SourceText source) {
    return source.lineOf(part.getEndOffset() - 1) == source.lineOf(keyword.getOffset())
        || source.isFirstOnLine(part.getOffset())
            && source.indentAt(keyword.getOffset()).length()
                > source.indentAt(part.getOffset()).length();
  }
}
