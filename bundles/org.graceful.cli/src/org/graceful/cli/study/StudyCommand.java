package org.graceful.cli.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.graceful.cli.console.CommandException;
import org.graceful.cli.console.Console;
import org.graceful.cli.console.ExitStatus;
import org.graceful.cli.console.ProgressBar;
import org.graceful.cli.console.Subcommand;
import org.graceful.cli.tuning.ArgumentErrors;
import org.graceful.cli.tuning.NetworkArgument;
import org.graceful.engine.network.Network;
import org.graceful.study.experiment.SchemeSummary;
import org.graceful.study.experiment.SolveTimes;
import org.graceful.study.experiment.Study;
import org.graceful.study.experiment.StudyDesign;
import org.graceful.study.experiment.Testbed;
import org.graceful.study.report.StudyCsv;
import org.graceful.study.report.StudyPlots;
import org.graceful.text.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the paper's experiments on a network. */
@Command(
    name = "study",
    description = "Run the paper's experiments on a network, and write tables and plots.",
    footer = {
      "  graceful study network.gnl --quick -o first-look",
      "  graceful study network.gnl --parts lwrs --metrics mlu --effort 0.1 -o study",
      "  graceful study network.gnl -o study --resume"
    })
public final class StudyCommand extends Subcommand {

  @Mixin private NetworkArgument input = new NetworkArgument();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FOLDER",
      description = "A new or empty folder for the results.")
  @SuppressWarnings("NullAway.Init")
  private Path output;

  @Option(
      names = "--resume",
      description = "Go on with the study in that folder. Only --experiments may differ.")
  private boolean resume;

  @Option(
      names = "--force",
      description = "With --resume, replace tables and plots that were edited.")
  private boolean force;

  @Mixin private DesignOptions options = new DesignOptions();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Experiments to run at once; results do not depend on it. Default: all cores.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Override
  public Integer call() throws CommandException, InputException, IOException {
    if (options.experiments() < 1 || threads < 1) {
      throw CommandException.badCall("--experiments and --threads must be at least 1");
    }
    Network network = input.open(console).network();
    Testbed testbed = ArgumentErrors.asBadCall(() -> Testbed.of(network));
    StudyDesign design = ArgumentErrors.asBadCall(() -> options.design(testbed));
    Study study = ArgumentErrors.asBadCall(() -> new Study(testbed, design));
    if (options.includes(DesignOptions.Part.LMS) && design.jobSizes().isEmpty()) {
      console.note(
          "graceful", "skipping LMS: too few links can go down without cutting a router off");
    }
    StudyFolder folder = StudyFolder.open(output, testbed, design, resume, force);
    if (!design.points().isEmpty()) {
      run(study, folder);
    }
    List<SchemeSummary> summaries = SchemeSummary.of(folder.outcomes());
    List<SolveTimes.Timing> timings = List.of();
    if (options.includes(DesignOptions.Part.TIMES)) {
      try (ProgressBar progress = console.progress()) {
        timings = SolveTimes.measure(testbed, design, options.timedSizes(), progress);
      }
      folder.write("times.csv", StudyCsv.timings(timings));
    }
    StudyText.print(summaries, timings, console.out());
    plot(new StudyPlots(design, summaries, timings), folder);
    console.out().line("Wrote tables and plots to " + Console.display(output) + ".");
    return ExitStatus.OK;
  }

  private void run(Study study, StudyFolder folder) {
    int last = options.experiments();
    try (ProgressBar progress = console.progress()) {
      study.run(
          folder.experimentsDone() + 1,
          last,
          threads,
          progress,
          outcomes -> {
            folder.add(outcomes);
            if (!console.interactive()) {
              console.err().line("Finished experiment " + folder.experimentsDone() + " of " + last);
            }
          });
    }
  }

  private void plot(StudyPlots plots, StudyFolder folder) throws InputException, CommandException {
    Map<String, byte[]> images;
    try {
      images = plots.draw();
    } catch (LinkageError | InternalError noGraphics) {
      throw CommandException.badCall(
          "the tables are written, but this Java cannot draw plots. Install fontconfig and a font,"
              + " then run again with --resume.");
    }
    for (Map.Entry<String, byte[]> image : images.entrySet()) {
      folder.write(image.getKey(), image.getValue());
    }
  }
}
