package org.graceful.plans.check;

import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.gnl.GnlPackage.Literals;
import org.graceful.dsl.gnl.TrafficDecl;
import org.graceful.dsl.source.LocalPaths;
import org.graceful.dsl.source.Location;
import org.graceful.dsl.source.SourceText;
import org.graceful.dsl.source.Sources;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.importers.traffic.TableChoices;
import org.graceful.importers.workbook.Workbook;
import org.graceful.plans.traffic.SyntheticMark;
import org.graceful.plans.traffic.TableClauses;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.file.TextFile;
import org.graceful.text.spelling.Excerpt;
import org.graceful.text.spelling.Prose;

/** Gathers the traffic of one check, reading the traffic files. */
final class TrafficLoader {
  private final TableCache cache;
  private final Sources sources;
  private final Findings findings;
  private final Map<TrafficDecl, TrafficMatrix> traffic = new HashMap<>();

  TrafficLoader(TableCache cache, Sources sources, Findings findings) {
    this.cache = cache;
    this.sources = sources;
    this.findings = findings;
  }

  /** The traffic without errors of all plans so far. */
  Map<TrafficDecl, TrafficMatrix> traffic() {
    return traffic;
  }

  /** Adds the plan's own traffic, and returns what there is to say in the plan's file. */
  List<Diagnostic> load(LoadedPlan plan) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    if (plan.definitions().trafficFits()) {
      for (TrafficDecl declaration : plan.document().declarations(TrafficDecl.class)) {
        Optional<TrafficMatrix> matrix =
            declaration.getPath() == null
                ? plan.definitions().traffic(declaration)
                : fromFile(plan, declaration, diagnostics);
        matrix.ifPresent(
            known -> traffic.put(declaration, SyntheticMark.apply(declaration, known)));
      }
    }
    return diagnostics;
  }

  private Optional<TrafficMatrix> fromFile(
      LoadedPlan plan, TrafficDecl declaration, List<Diagnostic> diagnostics) {
    Location at = plan.document().locate(declaration, Literals.TRAFFIC_DECL__PATH);
    String name = Excerpt.of(declaration.getPath());
    TableClauses clauses = new TableClauses(plan.document(), declaration);
    try {
      Path file = LocalPaths.resolve(at.file(), declaration.getPath());
      byte[] bytes = open(file);
      Optional<TextFile> text =
          Workbook.recognises(bytes) ? Optional.empty() : Optional.of(TextFile.decode(file, bytes));
      Optional<Network> network = plan.definitions().network(declaration.getNetwork());
      Optional<TableChoices> choices = clauses.read(diagnostics::add);
      if (network.isEmpty() || choices.isEmpty()) {
        return Optional.empty();
      }
      TableCache.Table table =
          cache.read(file, bytes, declaration.getName(), network.get(), choices.get());
      text.ifPresent(lines -> reportInside(lines, table.problems()));
      String line = text.isPresent() ? "line" : "row";
      if (table.matrix().isEmpty()) {
        String message = "Cannot use " + name + describe(table.problems().get(0), line);
        diagnostics.add(
            clauses.offering(
                Diagnostic.of(at, Code.BAD_TRAFFIC_FILE, message), table.openChoices()));
      } else if (text.isEmpty()) {
        // No editor can show a place in a workbook.
        table
            .problems()
            .forEach(
                doubt ->
                    diagnostics.add(
                        Diagnostic.of(
                            at, Code.DOUBTFUL_TRAFFIC_FILE, "In " + name + describe(doubt, line))));
      }
      return table.matrix();
    } catch (InvalidPathException refused) {
      diagnostics.add(Diagnostic.of(at, Code.BAD_PATH, refused.getReason()));
    } catch (InputException unreadable) {
      diagnostics.add(
          Diagnostic.of(at, Code.MISSING_TRAFFIC_FILE, PlanLoader.cannotUse(name, unreadable)));
    }
    return Optional.empty();
  }

  private static String describe(InputProblem problem, String line) {
    int number = problem.place().line();
    return (number == 0 ? "" : ", " + line + " " + number)
        + ": "
        + Prose.sentence(problem.message());
  }

  private byte[] open(Path path) throws InputException {
    findings.dependsOn(path);
    Optional<String> unsaved = sources.unsavedText(path);
    return unsaved.isPresent()
        ? unsaved.get().getBytes(StandardCharsets.UTF_8)
        : TextFile.readBytes(path, TextFile.MAX_BYTES);
  }

  /** An error about the whole file is said once, in the plan, since the file may be anything. */
  private void reportInside(TextFile file, List<InputProblem> problems) {
    List<InputProblem> inside =
        problems.stream()
            .filter(problem -> problem.place().line() > 0 || !problem.isError())
            .toList();
    if (inside.isEmpty()) {
      return;
    }
    SourceText source = new SourceText(file.path(), file.text());
    for (InputProblem problem : inside) {
      Code doubt =
          file.codePageNote().equals(Optional.of(problem))
              ? Code.DOUBTFUL_ENCODING
              : Code.DOUBTFUL_TRAFFIC_FILE;
      Code code = problem.isError() ? Code.BAD_TRAFFIC_FILE : doubt;
      findings.report(
          Diagnostic.of(
              source.locateLine(problem.place().line()), code, Prose.sentence(problem.message())));
    }
  }
}
