package org.graceful.dsl.values;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Fix;
import org.graceful.dsl.gnl.AcceptanceDecl;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.gnl.GnlPackage.Literals;
import org.graceful.dsl.validation.Reporter;
import org.graceful.dsl.validation.Reporter.Spot;
import org.graceful.text.spelling.Excerpt;
import org.graceful.text.spelling.NearestName;
import org.graceful.text.spelling.Prose;

/** The doubts that a change accepts. */
record AcceptanceReader(Reporter reporter) {
  /** What templates and people in a hurry write where a reason belongs. */
  private static final Pattern PLACEHOLDER =
      Pattern.compile("(?i)[^\\p{L}\\p{N}]*+(todo|tbd|fixme|xxx+|reason|why)?[^\\p{L}\\p{N}]*");

  /** Those without errors. */
  List<Acceptance> read(ChangeDecl change) {
    Map<Code, Acceptance> accepted = new EnumMap<>(Code.class);
    for (AcceptanceDecl statement : change.getAcceptances()) {
      Optional<Code> code = code(statement);
      if (code.isEmpty() || !hasReason(statement)) {
        continue;
      }
      Spot spot = reporter.at(statement);
      Acceptance acceptance =
          new Acceptance(code.get(), statement.getReason().strip(), spot.location());
      if (accepted.putIfAbsent(code.get(), acceptance) != null) {
        reporter.report(
            spot,
            Code.REPEATED_SETTING,
            "The change accepts "
                + code.get().id()
                + " already. Give both reasons in one statement.");
      }
    }
    return List.copyOf(accepted.values());
  }

  private Optional<Code> code(AcceptanceDecl statement) {
    String written = statement.getCode();
    Optional<Code> code =
        Stream.of(Code.values()).filter(each -> each.id().equals(written)).findFirst();
    if (code.filter(Code::isDoubt).isPresent()) {
      return code;
    }
    List<String> doubts = Code.doubts().stream().map(Code::id).toList();
    Spot spot = reporter.at(statement, Literals.ACCEPTANCE_DECL__CODE);
    reporter.report(
        spot,
        Code.BAD_ACCEPTANCE,
        "%s %s. A change can accept %s."
            .formatted(
                Excerpt.of(written),
                code.isPresent()
                    ? "is no doubt, so it has to be mended"
                    : "is not the code of a doubt",
                Prose.anyOf(doubts)),
        NearestName.to(written, doubts).map(id -> Fix.changeTo(spot.location(), id)).stream()
            .toList());
    return Optional.empty();
  }

  private boolean hasReason(AcceptanceDecl statement) {
    String reason = statement.getReason();
    if (reason != null && !PLACEHOLDER.matcher(reason).matches()) {
      return true;
    }
    reporter.report(
        reason == null
            ? reporter.at(statement)
            : reporter.at(statement, Literals.ACCEPTANCE_DECL__REASON),
        Code.BAD_ACCEPTANCE,
        "An acceptance needs a reason. Say in quotes why the change is safe despite this doubt: the reviewer and the ticket get your words.");
    return false;
  }
}
