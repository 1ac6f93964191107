package org.graceful.ide.problems;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.source.Location;
import org.graceful.dsl.syntax.Quoting;
import org.graceful.ide.PlanSnapshot;
import org.graceful.ide.statements.Statement;
import org.graceful.ide.statements.StatementTree;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;

/**
 * The problems that an editor shows for a plan. A syntax error ends the check, so the rest are
 * found in the text without its broken statements. Of those, only the ones that the missing
 * statements cannot have caused are kept.
 */
public final class VisibleProblems {
  /** A statement has these faults whatever else the file says. */
  private static final Set<Code> SELF_CONTAINED =
      EnumSet.of(
          Code.BAD_PATH,
          Code.MISSING_IMPORT,
          Code.MISSING_TRAFFIC_FILE,
          Code.DUPLICATE_NAME,
          Code.BAD_TEXT,
          Code.REPEATED_SETTING,
          Code.BAD_NUMBER,
          Code.BAD_RATE,
          Code.BAD_WEIGHT,
          Code.BAD_TIME,
          Code.UNKNOWN_PLATFORM,
          Code.SELF_LINK,
          Code.BAD_LAN_LINK,
          Code.GUESSED_CAPACITY,
          Code.SELF_DEMAND,
          Code.REPEATED_DEMAND,
          Code.CONFLICTING_JOBS,
          Code.REPEATED_STEP);

  private final CheckedFile file;
  private final Map<Path, String> repaired = new HashMap<>();
  private final Set<String> lostWords = new HashSet<>();
  private final Set<Integer> brokenLines = new HashSet<>();
  private final Set<String> brokenChanges = new HashSet<>();
  private boolean onlyChangesBroken = true;
  private boolean importLost;

  private VisibleProblems(CheckedFile file) {
    this.file = file;
    Stream.concat(Stream.of(file.document()), file.document().imports().stream())
        .filter(
            document ->
                document.parsed().errors().stream()
                    .anyMatch(error -> error.code() == Code.SYNTAX_ERROR))
        .forEach(this::repair);
  }

  /** The file's own diagnostics and those behind its syntax errors, which offer no fixes. */
  public static List<Diagnostic> of(PlanSnapshot plans, CheckedFile file, Depth depth) {
    VisibleProblems problems = new VisibleProblems(file);
    if (problems.repaired.isEmpty()) {
      return file.diagnostics();
    }
    Stream<Diagnostic> hidden =
        plans.with(problems.repaired).check(file.file(), depth).diagnostics().stream()
            .filter(problems::isGenuine)
            .map(problem -> problem.withFixes(List.of()));
    return Stream.concat(file.diagnostics().stream(), hidden)
        .sorted(Comparator.comparingInt(problem -> problem.location().offset()))
        .toList();
  }

  private void repair(LinkedFile document) {
    StatementTree reading = StatementTree.of(document.source().text());
    repaired.put(document.source().file(), reading.repaired());
    for (Statement top : reading.file().children()) {
      List<Statement> broken =
          Stream.concat(Stream.of(top), top.descendants()).filter(Statement::isBroken).toList();
      if (!broken.isEmpty() || top.isOpen()) {
        onlyChangesBroken &= top.keyword().equals("change");
        top.name().ifPresent(name -> brokenChanges.add(name.value()));
        importLost |=
            !top.isBlock() && top.words().stream().anyMatch(word -> word.text().contains(".gnl"));
      }
      for (Statement statement : broken) {
        Stream.concat(Stream.of(statement), statement.descendants())
            .flatMap(each -> each.words().stream())
            .forEach(word -> lostWords.add(word.value()));
        if (document == file.document()) {
          brokenLines.add(document.source().lineOf(statement.offset()));
        }
      }
    }
  }

  private boolean isGenuine(Diagnostic problem) {
    Location at = problem.location();
    if (at.end() > file.source().text().length()
        || brokenLines.contains(at.line())
        || problem.code() == Code.SYNTAX_ERROR
        || file.diagnostics().stream().anyMatch(known -> known.location().equals(at))) {
      return false;
    }
    if (onlyChangesBroken && problem.change().filter(brokenChanges::contains).isEmpty()) {
      return true;
    }
    if (problem.code() == Code.UNKNOWN_NAME || problem.code() == Code.UNRESOLVED_STEP) {
      return !importLost && !lostWords.contains(Quoting.nameValue(file.source().text(at)));
    }
    return SELF_CONTAINED.contains(problem.code());
  }
}
