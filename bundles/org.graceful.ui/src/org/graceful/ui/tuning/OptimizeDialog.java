package org.graceful.ui.tuning;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.graceful.engine.change.Metric;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.tuning.weights.StartWeights;
import org.graceful.engine.tuning.weights.TuningOptions;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.tuning.Retuning;
import org.graceful.plans.tuning.TuningSource;
import org.graceful.text.file.OutputFile;
import org.graceful.ui.dialogs.Form;
import org.graceful.ui.dialogs.NewFiles;

/** The options of the weight optimiser. */
@SuppressWarnings("NullAway.Init")
final class OptimizeDialog extends TuningDialog {
  static final String TITLE = "Optimize Weights";

  private static final List<Metric> METRICS = List.of(Metric.MLU, Metric.FT);

  private CheckboxTableViewer traffic;
  private Combo metric;
  private Text maxChanges;
  private Text maxWeight;
  private Button symmetric;
  private CheckboxTableViewer frozen;
  private Text effort;
  private Text seedField;

  OptimizeDialog(IWorkbenchPage page, CheckedFile file) {
    super(page, file, TITLE, "Finds better link weights and a change that migrates to them.");
  }

  @Override
  protected void addFields(Form form) {
    traffic =
        form.checkList(
            "&Traffic:", source().traffic().size(), item -> ((TrafficMatrix) item).name());
    metric =
        form.choice("M&inimize:", List.of("Highest utilisation (mlu)", "Fortz-Thorup cost (ft)"));
    maxChanges = form.text("&Most changes:", "", "any number; each direction of a link counts");
    maxWeight = form.text("&Highest weight:", "", "twice the highest now, and at least 20");
    symmetric = form.checkBox("&Same weight in both directions");
    frozen =
        form.checkList(
            "&Frozen links:", source().network().links().size(), item -> describe((Link) item));
    effort = form.text("Eff&ort:", "1", "1");
    seedField = form.text("S&eed:", "1", "1");
  }

  private static String describe(Link link) {
    return link.name() + "  (" + link.first().node() + " -- " + link.second().node() + ")";
  }

  @Override
  protected void showNetwork() {
    traffic.setInput(source().traffic());
    traffic.setCheckedElements(source().traffic().toArray());
    frozen.setInput(source().network().links());
  }

  @Override
  protected String usualName() {
    return Retuning.USUAL_NAME;
  }

  @Override
  protected List<Path> files(Path plan) {
    return List.of(plan);
  }

  @Override
  protected TuningJob work(String name, Path plan) {
    long seed = Form.wholeNumber(seedField, "the seed").orElse(1);
    TuningSource source = source();
    List<TrafficMatrix> matrices =
        Arrays.stream(traffic.getCheckedElements()).map(TrafficMatrix.class::cast).toList();
    TuningOptions options =
        new TuningOptions(
            METRICS.get(metric.getSelectionIndex()),
            Form.wholeNumber(maxChanges, "the most changes"),
            symmetric.getSelection(),
            Arrays.stream(frozen.getCheckedElements())
                .map(link -> ((Link) link).name())
                .collect(Collectors.toSet()),
            Form.wholeNumber(maxWeight, "the highest weight"),
            StartWeights.CURRENT,
            seed,
            Form.number(effort, "the effort").orElse(1));
    options.checkFits(source.network(), matrices);
    return progress -> {
      OutputFile file = source.output(plan, Retuning.COMMAND);
      NewFiles.confirm(List.of(file));
      Retuning retuning = Retuning.run(source, matrices, options, true, progress);
      if (!retuning.hasChanges()) {
        String message = "No plan was written.\n\n" + String.join("\n", retuning.report());
        return () ->
            MessageDialog.openInformation(page().getWorkbenchWindow().getShell(), TITLE, message);
      }
      progress.checkCancelled();
      retuning.write(name, file);
      NewFiles.refresh(plan);
      return () -> NewFiles.open(page(), plan);
    };
  }
}
