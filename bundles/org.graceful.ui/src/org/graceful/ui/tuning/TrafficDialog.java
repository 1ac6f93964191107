package org.graceful.ui.tuning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.graceful.engine.tuning.traffic.TrafficModel;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.tuning.GeneratedTraffic;
import org.graceful.plans.tuning.TrafficRecipe;
import org.graceful.plans.tuning.TuningSource;
import org.graceful.ui.dialogs.Form;
import org.graceful.ui.dialogs.NewFiles;

/** The options of the traffic models. */
@SuppressWarnings("NullAway.Init")
final class TrafficDialog extends TuningDialog {
  static final String TITLE = "Generate Traffic";

  private final List<TrafficRecipe.Origin> origins = new ArrayList<>();
  private Combo origin;
  private Text mlu;
  private Text perturbation;
  private Text seedField;

  TrafficDialog(IWorkbenchPage page, CheckedFile file) {
    super(
        page,
        file,
        TITLE,
        "Makes up a matrix from a model, or scales and perturbs one. It is marked as synthetic.");
  }

  @Override
  protected void addFields(Form form) {
    origin = form.choice("&Demands:", List.of());
    mlu = form.text("Scale to &MLU (%):", "", "50 for a model; a matrix keeps its rates");
    perturbation = form.text("&Perturb by:", "", "0 to 1; 0.5 moves each demand by up to 50%");
    seedField = form.text("S&eed:", "1", "1");
  }

  @Override
  protected void showNetwork() {
    origins.clear();
    Stream.of(TrafficModel.values()).map(TrafficRecipe.Drawn::new).forEach(origins::add);
    source().traffic().stream().map(TrafficRecipe.Existing::new).forEach(origins::add);
    origin.setItems(origins.stream().map(TrafficDialog::describe).toArray(String[]::new));
    origin.deselectAll();
  }

  private static String describe(TrafficRecipe.Origin choice) {
    if (choice instanceof TrafficRecipe.Existing existing) {
      return "Those of " + existing.matrix().name();
    }
    return switch (((TrafficRecipe.Drawn) choice).model()) {
      case GRAVITY -> "Gravity model";
      case EXPONENTIAL -> "Negative exponential model";
      case LOGNORMAL -> "Log-normal model";
    };
  }

  @Override
  protected String usualName() {
    return chosen().map(TrafficRecipe.Origin::usualName).orElse("synthetic");
  }

  /** Nothing is made up until the user has chosen how. */
  private Optional<TrafficRecipe.Origin> chosen() {
    return Optional.of(origin.getSelectionIndex()).filter(index -> index >= 0).map(origins::get);
  }

  @Override
  protected List<Path> files(Path plan) {
    return List.of(plan, GeneratedTraffic.tableOf(plan));
  }

  @Override
  protected TuningJob work(String name, Path plan) {
    long seed = Form.wholeNumber(seedField, "the seed").orElse(1);
    TuningSource source = source();
    TrafficRecipe recipe =
        new TrafficRecipe(
            chosen()
                .orElseThrow(
                    () ->
                        new IllegalArgumentException(
                            "choose a model or a matrix; for real traffic, use Plan > Estimate Traffic from Counters")),
            Form.number(mlu, "the MLU").stream().map(percent -> percent / 100).findFirst(),
            Form.number(perturbation, "the perturbation factor").orElse(0),
            seed);
    return progress -> {
      GeneratedTraffic traffic = recipe.generate(source, name, progress);
      NewFiles.write(traffic, plan);
      return () -> NewFiles.open(page(), plan);
    };
  }
}
