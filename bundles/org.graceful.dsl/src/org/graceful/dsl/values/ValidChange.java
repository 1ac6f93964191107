package org.graceful.dsl.values;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Rule;
import org.graceful.engine.review.ChangeDetails;

/**
 * A change that the engine can take, with the way back to its text.
 *
 * @param rules each with its statement
 */
public record ValidChange(
    ChangeDecl declaration,
    Change change,
    ChangeDetails details,
    WrittenOrder order,
    Map<Rule, EObject> rules,
    List<Acceptance> acceptances) {
  public ValidChange {
    rules = Map.copyOf(rules);
    acceptances = List.copyOf(acceptances);
  }
}
