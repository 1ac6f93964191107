package org.graceful.cli.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.graceful.cli.console.Console;
import org.graceful.cli.console.Output;
import org.graceful.cli.report.DoubtJson;
import org.graceful.cli.report.JsonFields;
import org.graceful.cli.report.OrderJson;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.source.Location;
import org.graceful.engine.assess.Assessment;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.live.LiveVerdict;

/** The diagnostics, and each written order in the form that {@code plan} uses. */
final class JsonReport implements Report {
  private final Output output;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final List<JsonFields> changes = new ArrayList<>();

  private final List<LiveVerdict> verdicts = new ArrayList<>();

  JsonReport(Output output) {
    this.output = output;
  }

  @Override
  public void add(CheckedFile file, List<Diagnostic> found) {
    diagnostics.addAll(found);
    for (CheckedChange change : file.changes()) {
      change
          .assessment()
          .ifPresent(order -> changes.add(DoubtJson.addTo(change(file, order), change)));
    }
  }

  @Override
  public void add(LiveVerdict verdict) {
    verdicts.add(verdict);
  }

  @Override
  public void finish(Tally tally) {
    JsonFields fields =
        new JsonFields()
            .put("files", tally.files())
            .put("errors", tally.errors())
            .put("warnings", tally.warnings())
            .put("diagnostics", diagnostics, JsonReport::diagnostic)
            .put("changes", changes, Function.identity());
    output.print(
        (verdicts.isEmpty() ? fields : fields.put("against", verdicts, JsonReport::verdict))
            .document());
  }

  private static JsonFields verdict(LiveVerdict verdict) {
    return new JsonFields()
        .put("network", verdict.network())
        .put("change", verdict.change().orElse(null))
        .put("step", verdict.step())
        .put("outcome", verdict.outcome().name().toLowerCase(Locale.ROOT))
        .put("fits", verdict.fittingSteps(), step -> new JsonFields().put("step", step.intValue()));
  }

  private static JsonFields change(CheckedFile file, Assessment order) {
    JsonFields json =
        new JsonFields()
            .put("file", Console.display(file.file()))
            .put("name", order.change().name())
            .put("objective", order.change().objective().label())
            .put("initial", order.initialCost())
            .put("written", OrderJson.addTo(new JsonFields(), order));
    return DoubtJson.addEstimates(json, order.change());
  }

  private static JsonFields diagnostic(Diagnostic diagnostic) {
    Location at = diagnostic.location();
    return new JsonFields()
        .put("file", Console.display(at.file()))
        .put("line", at.line())
        .put("column", at.column())
        .put("endLine", at.endLine())
        .put("endColumn", at.endColumn())
        .put("severity", diagnostic.severity().name().toLowerCase(Locale.ROOT))
        .put("code", diagnostic.code().id())
        .put("message", diagnostic.message())
        .put("change", diagnostic.change().orElse(null));
  }
}
