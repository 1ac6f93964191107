package org.graceful.plans.timeline;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.xtext.EcoreUtil2;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.source.SourceText;
import org.graceful.dsl.syntax.GnlSyntax;
import org.graceful.dsl.syntax.ParsedFile;
import org.graceful.dsl.syntax.Quoting;
import org.graceful.dsl.values.LastingWork;
import org.graceful.engine.review.Window;

/**
 * What a plan's text tells at a glance, so that only the plans that matter are loaded.
 *
 * @param first the earliest date of its windows, in the ISO spelling, like the next; empty if none
 * @param names of its changes, and perhaps of some in comments
 * @param leadsOthers whether a pending change in it may bear on a later one
 * @param broken whether it has syntax errors, and a change that is not done
 */
public record PlanOutline(
    String first, String last, Set<String> names, boolean leadsOthers, boolean broken) {
  static final PlanOutline NONE = new PlanOutline("", "", Set.of(), false, false);

  private static final Pattern TIME = Pattern.compile("\"(\\d{4}-\\d\\d-\\d\\d)[ Tt]\\d");
  private static final Pattern CHANGE =
      Pattern.compile("(?<![\\w-])change\\s+(?=(\"(?:\\\\.|[^\"\\\\\\r\\n])*+\"|[^\\s\"{]+))");
  private static final Pattern SCHEDULED = Pattern.compile("window|after|approved");

  /** The same moment can have dates this far apart in two zones. */
  private static final int ZONE_DAYS = 2;

  static PlanOutline of(Path file, String text) {
    List<String> dates =
        TIME.matcher(text).results().map(match -> match.group(1)).sorted().toList();
    Set<String> names =
        CHANGE
            .matcher(text)
            .results()
            .map(match -> Quoting.nameValue(match.group(1)))
            .collect(Collectors.toSet());
    boolean leadsOthers = false;
    boolean broken = false;
    if (SCHEDULED.matcher(text).find() && (!names.isEmpty() || !dates.isEmpty())) {
      ParsedFile parsed = GnlSyntax.standard().parse(new SourceText(file, text));
      List<ChangeDecl> changes =
          EcoreUtil2.typeSelect(parsed.root().getDeclarations(), ChangeDecl.class);
      List<ChangeDecl> pending =
          changes.stream().filter(change -> change.getDone() == null).toList();
      broken =
          !parsed.errors().isEmpty()
              && (changes.isEmpty() || !pending.isEmpty() || names.size() > changes.size());
      leadsOthers =
          pending.stream()
              .anyMatch(
                  change -> !change.getEarlier().isEmpty() || new LastingWork(change).isStated());
    }
    return new PlanOutline(
        dates.isEmpty() ? "" : dates.get(0),
        dates.isEmpty() ? "" : dates.get(dates.size() - 1),
        names,
        leadsOthers,
        broken);
  }

  /** Whether it has times on both sides of the window, or near it. */
  public boolean mayOverlap(Window window) {
    return mayPrecede(window)
        && last.compareTo(window.start().toLocalDate().minusDays(ZONE_DAYS).toString()) >= 0;
  }

  boolean mayPrecede(Window window) {
    return !first.isEmpty()
        && first.compareTo(window.end().toLocalDate().plusDays(ZONE_DAYS).toString()) <= 0;
  }
}
