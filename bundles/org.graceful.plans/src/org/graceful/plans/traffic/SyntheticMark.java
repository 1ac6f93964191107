package org.graceful.plans.traffic;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.graceful.dsl.gnl.TrafficDecl;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.network.TrafficOrigin;

/** What a declaration says about its traffic being made up. */
public final class SyntheticMark {
  /** The comment that the traffic command writes. For older tables it is the only mark. */
  private static final Pattern COMMENT =
      Pattern.compile(
          "// (?:Synthetic|Estimated): ((?:\\w+ model|from .*, (?:scaled to|perturbed by) ).*, seed -?\\d+)\\.");

  private SyntheticMark() {}

  /** The matrix, marked if the declaration has the word or that comment before it. */
  public static TrafficMatrix apply(TrafficDecl declaration, TrafficMatrix matrix) {
    INode node = NodeModelUtils.findActualNodeFor(declaration);
    String before =
        LinkedFile.of(declaration)
            .source()
            .text()
            .substring(node.getTotalOffset(), node.getOffset());
    Matcher comment = COMMENT.matcher(before);
    if (comment.find()) {
      return matrix.withOrigin(TrafficOrigin.synthetic(comment.group(1)));
    }
    return declaration.isSynthetic() && !matrix.origin().isSynthetic()
        ? matrix.withOrigin(TrafficOrigin.synthetic(""))
        : matrix;
  }
}
