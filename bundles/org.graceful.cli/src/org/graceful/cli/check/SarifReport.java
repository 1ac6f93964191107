package org.graceful.cli.check;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.graceful.cli.console.Output;
import org.graceful.cli.console.Release;
import org.graceful.cli.report.JsonFields;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.source.Location;
import org.graceful.engine.assess.Severity;
import org.graceful.plans.check.CheckedFile;

/** SARIF 2.1.0, which code hosts show on the lines of a merge request. */
final class SarifReport implements Report {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

  private final Output output;
  private final URI base;
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  /** Files below {@code base}, which should be the repository's root, get relative addresses. */
  SarifReport(Output output, Path base) {
    this.output = output;
    this.base = base.toUri();
  }

  @Override
  public void add(CheckedFile file, List<Diagnostic> found) {
    diagnostics.addAll(found);
  }

  @Override
  public void finish(Tally tally) {
    JsonFields driver =
        new JsonFields()
            .put("name", "Graceful")
            .put("version", Release.version())
            .put("rules", List.of(Code.values()), SarifReport::rule);
    JsonFields run =
        new JsonFields()
            .put("tool", new JsonFields().put("driver", driver))
            .put("columnKind", "utf16CodeUnits")
            .put("results", diagnostics, this::result);
    output.print(
        new JsonFields()
            .put("$schema", SCHEMA)
            .put("version", "2.1.0")
            .put("runs", List.of(run), Function.identity())
            .document());
  }

  private static JsonFields rule(Code code) {
    return new JsonFields()
        .put("id", code.id())
        .put("shortDescription", new JsonFields().put("text", code.summary()))
        .put(
            "fullDescription",
            new JsonFields().put("text", code.summary() + ". " + consequence(code.severity())))
        .put("help", new JsonFields().put("text", help(code)))
        .put("defaultConfiguration", new JsonFields().put("level", level(code.severity())));
  }

  private static String consequence(Severity severity) {
    return switch (severity) {
      case ERROR -> "This is an error: 'graceful check' fails.";
      case WARNING -> "This is a warning: 'graceful check' fails only with --strict.";
      case INFO -> "This is a note, and fails no check.";
    };
  }

  private static String help(Code code) {
    return code.summary()
        + ". The message says what is wrong at that place. "
        + (code.concernsOrder()
            ? "'graceful plan FILE --write' looks for an order without this fault. "
            : "")
        + "See '"
        + code.id()
        + "' in Graceful's docs/diagnostics.md.";
  }

  private JsonFields result(Diagnostic diagnostic) {
    return new JsonFields()
        .put("ruleId", diagnostic.code().id())
        .put("ruleIndex", diagnostic.code().ordinal())
        .put("level", level(diagnostic.severity()))
        .put("message", new JsonFields().put("text", literal(diagnostic.message())))
        .put("locations", List.of(diagnostic.location()), this::location);
  }

  private JsonFields location(Location at) {
    // A colon in the first segment of a relative address would read as a scheme.
    URI address = base.relativize(at.file().toUri());
    String uri = address.toASCIIString();
    boolean relative = !address.equals(at.file().toUri());
    JsonFields region =
        new JsonFields()
            .put("startLine", at.line())
            .put("startColumn", at.column())
            .put("endLine", at.endLine())
            .put("endColumn", at.endColumn());
    JsonFields artifact = new JsonFields().put("uri", relative ? uri.replace(":", "%3A") : uri);
    return new JsonFields()
        .put(
            "physicalLocation",
            new JsonFields().put("artifactLocation", artifact).put("region", region));
  }

  /**
   * Messages quote names from the plan, and SARIF reads [text](target) as a link and {0} as a
   * placeholder.
   */
  private static String literal(String message) {
    return message.replace("[", "\\[").replace("]", "\\]").replace("{", "{{").replace("}", "}}");
  }

  private static String level(Severity severity) {
    return switch (severity) {
      case ERROR -> "error";
      case WARNING -> "warning";
      case INFO -> "note";
    };
  }
}
