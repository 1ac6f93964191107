package org.graceful.plans.imported;

import java.util.List;
import org.graceful.engine.network.Network;
import org.graceful.plans.compare.NetworkDifference;

/** Says how an update has changed a network, in the words of its statements. */
public final class StatementChanges {
  private StatementChanges() {}

  /** A line for each statement that was added, removed or changed. */
  public static List<String> between(Network before, Network after) {
    return NetworkDifference.between(before, after).stream().map(StatementChanges::line).toList();
  }

  private static String line(NetworkDifference change) {
    if (change.before() == null) {
      return "added " + change.now();
    }
    return change.after() == null
        ? "removed " + change.was()
        : "changed " + change.subject() + ": " + difference(change.was(), change.now());
  }

  /** The words that differ, from the keyword before them to the next. */
  private static String difference(String before, String after) {
    List<String> old = List.of(before.split(" "));
    List<String> now = List.of(after.split(" "));
    int shorter = Math.min(old.size(), now.size());
    int start = 0;
    while (start < shorter && old.get(start).equals(now.get(start))) {
      start++;
    }
    int tail = 0;
    while (start + tail < shorter
        && old.get(old.size() - 1 - tail).equals(now.get(now.size() - 1 - tail))) {
      tail++;
    }
    do {
      start--;
    } while (start > 0 && !isKeyword(old.get(start)));
    while (tail > 0 && !isKeyword(old.get(old.size() - tail))) {
      tail--;
    }
    return "%s is now %s"
        .formatted(
            quoted(old.subList(Math.max(0, start), old.size() - tail)),
            quoted(now.subList(Math.max(0, start), now.size() - tail)));
  }

  private static boolean isKeyword(String word) {
    return word.matches("[a-z]+");
  }

  private static String quoted(List<String> words) {
    return "'" + String.join(" ", words) + "'";
  }
}
