package org.graceful.engine.rules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graceful.engine.Progress;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.Rule;

/** Checks orders against a change's rules, and the rules against each other. Needs no routing. */
public final class RuleChecker {
  private final Change change;
  private final Ordering ordering;

  /** Throws {@link IllegalArgumentException} if a rule names an operation that the change lacks. */
  public RuleChecker(Change change) {
    this.change = change;
    ordering = new Ordering(change);
  }

  /** What a complete order does wrong: for each step, one breach per rule. */
  public List<Breach> breaches(List<Operation> order) {
    List<Breach> breaches = new ArrayList<>();
    OrderPrefix sofar = new OrderPrefix(ordering);
    int[] numbers = ordering.numbers(order);
    for (int step = 0; step < numbers.length; step++) {
      Set<Optional<Rule>> reported = new HashSet<>();
      for (Guard guard : ordering.guards(numbers[step])) {
        Rule rule = guard.rule();
        if (!guard.allows(sofar) && reported.add(Optional.ofNullable(rule))) {
          String source = rule == null ? "" : " (rule: " + rule.label() + ")";
          String message = "'" + order.get(step).label() + "' " + guard.objection(sofar) + source;
          breaches.add(new Breach(step + 1, rule, guard.needsRouter(), message));
        }
      }
      sofar.toggle(numbers[step]);
    }
    return breaches;
  }

  /** The rules that rule out every order, if some do. */
  public Optional<Contradiction> contradiction() {
    OrderSearch search = searchUnder(change.rules());
    if (search.find().isPresent()) {
      return Optional.empty();
    }
    if (search.gaveUp()) {
      String message =
          "found no order that meets these rules, and they are too tangled to tell"
              + " whether one exists; drop or loosen some";
      return Optional.of(new Contradiction(change.rules(), false, message));
    }
    List<Rule> needed = new ArrayList<>(change.rules());
    for (int i = needed.size() - 1; i >= 0; i--) {
      Rule dropped = needed.remove(i);
      OrderSearch without = searchUnder(needed);
      if (without.find().isPresent() || without.gaveUp()) {
        needed.add(i, dropped);
      }
    }
    return Optional.of(new Contradiction(needed, true, describe(needed)));
  }

  private OrderSearch searchUnder(List<Rule> rules) {
    int[] listed = IntStream.range(0, ordering.size()).toArray();
    return new OrderSearch(new Ordering(change, rules), listed, Progress.NONE);
  }

  private boolean isMetWithoutCarrier(List<Rule> rules) {
    return new RuleChecker(change.with(Change.WINDOW, null)).searchUnder(rules).find().isPresent();
  }

  private String describe(List<Rule> rules) {
    if (rules.isEmpty()) {
      return "the jobs wait for each other's routers and interfaces in a circle; split the change in two";
    }
    String labels =
        rules.stream().map(rule -> "'" + rule.label() + "'").collect(Collectors.joining(" and "));
    if (change.downForCarrier().size() > 1 && isMetWithoutCarrier(rules)) {
      return "no order can meet "
          + labels
          + ", since all that the carrier may cut is down together; move your own work into another change";
    }
    return rules.size() == 1
        ? "no order can meet the rule " + labels + "; drop or change it"
        : "the rules " + labels + " contradict each other; drop or change one";
  }
}
