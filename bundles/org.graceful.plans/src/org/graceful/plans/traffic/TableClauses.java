package org.graceful.plans.traffic;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.diagnostics.Fix;
import org.graceful.dsl.gnl.AliasDecl;
import org.graceful.dsl.gnl.GnlPackage.Literals;
import org.graceful.dsl.gnl.TrafficDecl;
import org.graceful.dsl.print.Words;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.source.Location;
import org.graceful.dsl.source.TextEdit;
import org.graceful.importers.table.Convention;
import org.graceful.importers.table.Notation;
import org.graceful.importers.traffic.OpenChoice;
import org.graceful.importers.traffic.TableChoices;
import org.graceful.text.spelling.Excerpt;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.RateUnit;

/**
 * The words that follow the path of a traffic file: reads them, and offers those that are missing.
 */
public record TableClauses(LinkedFile document, TrafficDecl declaration) {
  private static final int MOST_OFFERED = 8;

  /** Empty if a clause is wrong. All errors but an unknown router are reported here. */
  public Optional<TableChoices> read(Consumer<Diagnostic> report) {
    List<Diagnostic> errors = new ArrayList<>();
    Optional<RateUnit> unit = Optional.ofNullable(declaration.getUnit()).flatMap(RateUnit::parse);
    if (declaration.getUnit() != null && unit.isEmpty()) {
      errors.add(
          Diagnostic.of(
              document.locate(declaration, Literals.TRAFFIC_DECL__UNIT),
              Code.BAD_RATE,
              "A unit is written like \"Mbit/s\", \"kbps\" or \"bytes/s\"."));
    }
    Notation notation = new Notation(zone(errors), conventions(errors));
    Map<String, String> aliases = new HashMap<>();
    Set<String> seen = new HashSet<>();
    for (AliasDecl alias : declaration.getAliases()) {
      if (!seen.add(alias.getForeign().strip().toLowerCase(Locale.ROOT))) {
        errors.add(
            Diagnostic.of(
                document.locate(alias),
                Code.DUPLICATE_NAME,
                "This name has an alias already. Keep one."));
      } else if (alias.getRouter() != null) {
        aliases.put(alias.getForeign(), alias.getRouter().getName());
      }
    }
    errors.forEach(report);
    return errors.isEmpty() && aliases.size() == declaration.getAliases().size()
        ? Optional.of(
            new TableChoices(
                Optional.ofNullable(declaration.getSheet()),
                Optional.ofNullable(declaration.getColumn()),
                unit,
                notation,
                aliases))
        : Optional.empty();
  }

  private Set<Convention> conventions(List<Diagnostic> errors) {
    Set<Convention> conventions = new HashSet<>();
    for (Convention.Question question : Convention.Question.values()) {
      EStructuralFeature setting = setting(question.word());
      if (question != Convention.Question.ZONE
          && declaration.eGet(setting) instanceof String answer) {
        question
            .parse(answer)
            .ifPresentOrElse(conventions::add, () -> errors.add(unknownAnswer(question, setting)));
      }
    }
    return conventions;
  }

  private Diagnostic unknownAnswer(Convention.Question question, EStructuralFeature setting) {
    Location at = document.locate(declaration, setting);
    List<String> answers = question.answers().stream().map(Words::string).toList();
    return Diagnostic.of(
            at,
            Code.BAD_TRAFFIC_FILE,
            "After '%s', write %s.".formatted(question.word(), Prose.anyOf(answers)))
        .withFixes(answers.stream().map(answer -> Fix.changeTo(at, answer)).toList());
  }

  /** The grammar calls each setting as the word that introduces it. */
  private static EStructuralFeature setting(String word) {
    return Literals.TRAFFIC_DECL.getEStructuralFeature(word);
  }

  private Optional<ZoneId> zone(List<Diagnostic> errors) {
    try {
      return Optional.ofNullable(declaration.getZone()).map(ZoneId::of);
    } catch (DateTimeException unknown) {
      errors.add(
          Diagnostic.of(
              document.locate(declaration, Literals.TRAFFIC_DECL__ZONE),
              Code.BAD_TIME,
              "Unknown time zone %s. Use a name such as \"Europe/London\" or \"UTC\", or an offset such as \"+01:00\"."
                  .formatted(Excerpt.of(declaration.getZone()))));
      return Optional.empty();
    }
  }

  /** The error with the words that would cure it, in its message and as fixes. */
  public Diagnostic offering(Diagnostic error, List<OpenChoice> open) {
    if (open.isEmpty()) {
      return error;
    }
    List<OpenChoice> shown =
        open.stream()
            .filter(each -> each.kind() == open.get(0).kind())
            .limit(MOST_OFFERED)
            .toList();
    List<String> clauses = shown.stream().map(TableClauses::spell).toList();
    String advice =
        open.get(0).kind() == OpenChoice.Kind.ALIAS
            ? " To give a router another name, add words such as "
                + clauses.get(0)
                + " after the path."
            : " After the path, write " + Prose.anyOf(clauses) + ".";
    return Diagnostic.of(error.location(), error.code(), error.message() + advice)
        .withFixes(shown.stream().map(this::fix).toList());
  }

  private static String spell(OpenChoice choice) {
    return choice.kind().name().toLowerCase(Locale.ROOT)
        + " "
        + Words.string(choice.value())
        + choice.router().map(router -> " for " + Words.name(router)).orElse("");
  }

  private Fix fix(OpenChoice choice) {
    Optional<EStructuralFeature> setting =
        choice.kind() == OpenChoice.Kind.ALIAS
            ? Optional.empty()
            : Optional.of(setting(choice.kind().name().toLowerCase(Locale.ROOT)));
    return setting
        .filter(declaration::eIsSet)
        .map(
            stated ->
                Fix.changeTo(document.locate(declaration, stated), Words.string(choice.value())))
        .orElseGet(
            () ->
                new Fix(
                    "Add " + spell(choice),
                    List.of(
                        TextEdit.insert(document.locate(declaration).end(), " " + spell(choice)))));
  }
}
