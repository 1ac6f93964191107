package org.graceful.ui.tuning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.graceful.importers.counters.CounterOptions;
import org.graceful.importers.table.Convention;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.counters.EstimatedTraffic;
import org.graceful.plans.tuning.GeneratedTraffic;
import org.graceful.plans.tuning.TrafficFiles;
import org.graceful.plans.tuning.TuningSource;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.ui.dialogs.Form;
import org.graceful.ui.dialogs.NewFiles;

/** Asks for the counters, and for what they may leave open. */
@SuppressWarnings("NullAway.Init")
final class EstimateDialog extends TuningDialog {
  static final String TITLE = "Estimate Traffic";

  private Text paths;
  private Text unit;
  private Text moment;
  private Text aliases;
  private final Map<Convention.Question, Text> answers = new EnumMap<>(Convention.Question.class);

  EstimateDialog(IWorkbenchPage page, CheckedFile file) {
    super(page, file, TITLE, "Fits a traffic matrix to the rates of the routers' interfaces.");
  }

  @Override
  protected void addFields(Form form) {
    paths = form.text("&Counters:", "", "files or folders, with ; between them");
    form.button("&Browse...", this::browse);
    unit = form.text("&Unit:", "", "of rates that state none, such as bit/s or bytes/s");
    moment = form.text("&Time:", "", "such as 2027-01-05 01:00; else the busiest sample");
    aliases = form.text("&Aliases:", "", "NAME=ROUTER, with ; between them");
    answers.put(
        Convention.Question.ZONE,
        form.text("&Zone:", "", "of times that state none, such as Europe/London; else UTC"));
    answers.put(
        Convention.Question.DECIMAL,
        form.text("&Decimal:", "", "point or comma, where 1,250 could also be thousands"));
    answers.put(
        Convention.Question.DATES,
        form.text("Dat&es:", "", "day-first or month-first, for the like of 01/02/2027"));
    answers.put(
        Convention.Question.NUMBERS,
        form.text("Nu&mbers:", "", "stored or shown, where a workbook's format scales them"));
  }

  private void browse() {
    FileDialog dialog = new FileDialog(getShell(), SWT.OPEN | SWT.MULTI);
    dialog.setFilterPath(folder().toString());
    if (dialog.open() != null) {
      paths.setText(
          Stream.of(dialog.getFileNames())
              .map(name -> Path.of(dialog.getFilterPath(), name))
              .map(
                  path -> (path.startsWith(folder()) ? folder().relativize(path) : path).toString())
              .collect(Collectors.joining("; ")));
    }
  }

  private Path folder() {
    return source().file().file().resolveSibling("");
  }

  @Override
  protected String usualName() {
    return EstimatedTraffic.USUAL_NAME;
  }

  @Override
  protected List<Path> files(Path plan) {
    return List.of(plan, GeneratedTraffic.tableOf(plan));
  }

  private static List<String> items(Text field) {
    return Stream.of(field.getText().split(";"))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  @Override
  protected TuningJob work(String name, Path plan) {
    TuningSource source = source();
    List<Path> inputs = items(paths).stream().map(folder()::resolve).toList();
    if (inputs.isEmpty()) {
      throw new IllegalArgumentException(
          "choose a table of rates, an export of Grafana, InfluxDB, Prometheus or LibreNMS, or captures of 'show interfaces'");
    }
    Map<Convention.Question, String> typed = new EnumMap<>(Convention.Question.class);
    answers.forEach((question, field) -> typed.put(question, field.getText().strip()));
    CounterOptions options =
        EstimatedTraffic.options(
            unit.getText().strip(),
            moment.getText().strip(),
            typed,
            items(aliases),
            source.network());
    return progress -> {
      List<InputProblem> problems = new ArrayList<>();
      try {
        EstimatedTraffic traffic =
            EstimatedTraffic.from(inputs, options, source, name, problems::add, progress);
        Optional<Path> counters =
            inputs.stream().filter(input -> TrafficFiles.wouldBeAmong(plan, input)).findAny();
        if (counters.isPresent()) {
          throw new IllegalArgumentException(
              "the estimate would be among the counters in %s. Choose another name"
                  .formatted(counters.get().getFileName()));
        }
        NewFiles.write(traffic.generated(), plan);
        return () -> {
          NewFiles.open(page(), plan);
          new FitDialog(page().getWorkbenchWindow().getShell(), traffic, problems).open();
        };
      } catch (InputException unreadable) {
        // A warning often holds the cause, such as a router that has another name.
        problems.addAll(0, unreadable.problems());
        throw new IllegalArgumentException(FitDialog.describe(problems), unreadable);
      }
    };
  }
}
