package org.graceful.ui.wizards;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.graceful.dsl.source.Sources;
import org.graceful.engine.Progress;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkSize;
import org.graceful.importers.Names;
import org.graceful.importers.assembly.Domain;
import org.graceful.importers.pipeline.ImportOptions;
import org.graceful.importers.pipeline.ImportReport;
import org.graceful.importers.pipeline.Imported;
import org.graceful.importers.pipeline.Importer;
import org.graceful.importers.pipeline.WarningGroup;
import org.graceful.plans.check.Depth;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.graceful.text.spelling.Prose;
import org.graceful.ui.plugin.GracefulPlugin;
import org.graceful.ui.results.MonitorProgress;
import org.jspecify.annotations.Nullable;

/**
 * Shows what the source holds and what could not be taken over, and lets the user choose domains.
 */
@SuppressWarnings("NullAway.Init")
final class ImportReviewPage extends WizardPage {
  private final Supplier<List<Path>> inputs;
  private final Supplier<Path> target;
  private Text name;
  private Label domainsCaption;
  private Button whole;
  private CheckboxTableViewer domains;
  private Label problemsCaption;
  private TreeViewer problems;
  private Label understood;
  private @Nullable Importer importer;
  private Optional<String> failure = Optional.empty();

  /** What the user has chosen, for use off the UI thread. A topology file has no domains. */
  record Choice(Importer importer, List<Domain> domains, String name) {
    Imported run() throws InputException {
      return domains.isEmpty()
          ? importer.run(ImportOptions.named(name))
          : importer.run(domains, name);
    }
  }

  @FunctionalInterface
  private interface Work<T> {
    T run(Progress progress) throws InputException;
  }

  ImportReviewPage(Supplier<List<Path>> inputs, Supplier<Path> target) {
    super("review", "Review", null);
    this.inputs = inputs;
    this.target = target;
    setPageComplete(false);
  }

  @Override
  public void createControl(Composite parent) {
    Composite form = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(form);
    new Label(form, SWT.NONE).setText("Network na&me:");
    name = new Text(form, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(name);
    name.addModifyListener(event -> validate());

    domainsCaption = caption(form);
    domains = CheckboxTableViewer.newCheckList(form, SWT.BORDER);
    GridDataFactory.fillDefaults().span(2, 1).hint(SWT.DEFAULT, 80).applyTo(domains.getControl());
    domains.setContentProvider(ArrayContentProvider.getInstance());
    domains.setLabelProvider(LabelProvider.createTextProvider(domain -> ((Domain) domain).label()));
    domains.addCheckStateListener(event -> preview());

    whole = new Button(form, SWT.CHECK);
    whole.setText("&Join areas and levels, so that the traffic between them is simulated");
    whole.setSelection(true);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(whole);
    whole.addListener(SWT.Selection, event -> listDomains());

    problemsCaption = caption(form);
    problems = new TreeViewer(form, SWT.BORDER | SWT.FULL_SELECTION | SWT.H_SCROLL | SWT.V_SCROLL);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, true)
        .hint(820, 180)
        .applyTo(problems.getControl());
    problems.getTree().setHeaderVisible(true);
    problems.setContentProvider(new Groups());
    column(
        "Place",
        190,
        problem ->
            new Place(
                    Objects.requireNonNullElse(problem.place().file().getFileName(), Path.of("")),
                    problem.place().line())
                .toString());
    column("Message", 1000, InputProblem::message);
    understood = new Label(form, SWT.WRAP);
    GridDataFactory.fillDefaults().span(2, 1).hint(1, SWT.DEFAULT).applyTo(understood);
    setControl(form);
  }

  private static Label caption(Composite form) {
    Label label = new Label(form, SWT.NONE);
    GridDataFactory.fillDefaults().span(2, 1).indent(0, 6).applyTo(label);
    return label;
  }

  private void column(String title, int width, Function<InputProblem, String> text) {
    TreeViewerColumn column = new TreeViewerColumn(problems, SWT.NONE);
    column.getColumn().setText(title);
    column.getColumn().setWidth(width);
    column.setLabelProvider(
        ColumnLabelProvider.createTextProvider(
            row ->
                text.apply(
                    row instanceof WarningGroup group ? group.headline() : (InputProblem) row)));
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    setPageComplete(false);
    if (visible) {
      // The dialog can show progress only once it has turned the page.
      getShell().getDisplay().asyncExec(this::read);
    }
  }

  private void read() {
    if (name.isDisposed()) {
      return;
    }
    List<Path> paths = inputs.get();
    setDescription("Reading " + paths.get(0));
    importer = null;
    domains.setInput(List.of());
    Path file = target.get();
    importer =
        inBackground(
                progress ->
                    Importer.open(paths, progress).cabledAs(networksIn(file, progress), progress))
            .orElse(null);
    if (importer != null) {
      name.setText(importer.defaultName());
    }
    listDomains();
  }

  private static List<Network> networksIn(Path file, Progress progress) {
    return GracefulPlugin.get()
        .checker()
        .check(file, Sources.DISK, Depth.QUICK, progress)
        .networks();
  }

  private void listDomains() {
    Importer source = importer;
    boolean joined = whole.getSelection();
    List<Domain> found =
        source == null
            ? List.of()
            : inBackground(progress -> joined ? source.domains() : source.parts())
                .orElse(List.of());
    domains.setInput(found);
    found.stream().findFirst().ifPresent(domain -> domains.setChecked(domain, true));
    whole.setEnabled(source != null && !source.parts().isEmpty());
    int count = found.size();
    domainsCaption.setText(
        count > 1
            ? "The configs hold "
                + count
                + " routing &domains. Each that you tick becomes a network of its own:"
            : "Routing &domain:");
    domains.getTable().setEnabled(count > 0);
    preview();
  }

  Choice choice() {
    return new Choice(
        Objects.requireNonNull(importer),
        Arrays.stream(domains.getCheckedElements()).map(Domain.class::cast).toList(),
        name.getText().strip());
  }

  private boolean lacksDomain() {
    return domains.getTable().getItemCount() > 0 && domains.getCheckedElements().length == 0;
  }

  private void preview() {
    if (importer != null
        && !lacksDomain()
        && (importer.parts().isEmpty() || domains.getTable().getItemCount() > 0)) {
      Choice choice = choice();
      inBackground(progress -> choice.run()).ifPresent(this::show);
    }
    validate();
  }

  private void show(Imported imported) {
    setDescription(
        "Finish writes "
            + imported.networks().stream()
                .map(network -> NetworkSize.of(network).label())
                .collect(Collectors.joining("; "))
            + ".");
    ImportReport report = imported.report();
    list(
        report.groups(),
        report.groups().isEmpty()
            ? "No warnings."
            : "&Warnings, by cause and the worst first (" + imported.warnings().size() + "):");
    setMessage(
        report.alarm().map(alarm -> Prose.capitalised(alarm.message())).orElse(null), WARNING);
    understood.setText(LegacyActionTools.escapeMnemonics(String.join("\n", report.summary())));
    understood.getParent().layout();
  }

  private void list(List<?> found, String caption) {
    understood.setText("");
    setMessage(null);
    problems.setInput(found);
    problemsCaption.setText(caption);
  }

  /** The result, or nothing after an error or a cancellation, which the page then shows. */
  private <T> Optional<T> inBackground(Work<T> work) {
    AtomicReference<T> result = new AtomicReference<>();
    failure = Optional.empty();
    try {
      getContainer()
          .run(
              true,
              true,
              monitor -> {
                try {
                  result.set(work.run(new MonitorProgress(monitor)));
                } catch (InputException e) {
                  throw new InvocationTargetException(e);
                } catch (CancellationException e) {
                  throw new InterruptedException();
                }
              });
    } catch (InvocationTargetException e) {
      if (e.getTargetException() instanceof InputException input) {
        failure = Optional.of(input.problems().get(0).toString());
        list(input.problems(), "Errors:");
      } else {
        failure = Optional.of("The import failed. The error log has the details.");
        ILog.get().error("The import failed.", e.getTargetException());
      }
    } catch (InterruptedException cancelled) {
      failure = Optional.of("Reading was cancelled. Go back and forward to start again.");
    }
    return Optional.ofNullable(result.get());
  }

  private void validate() {
    String typed = name.getText().strip();
    Optional<String> problem =
        (lacksDomain() ? Optional.of("Tick a routing domain.") : failure)
            .or(
                () ->
                    Optional.of("The network needs a short name.")
                        .filter(message -> !Names.tidy(typed).equals(typed)));
    setErrorMessage(problem.orElse(null));
    setPageComplete(problem.isEmpty() && importer != null);
  }

  /** A group opens to show all its warnings. */
  private static final class Groups implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object rows) {
      return ((List<?>) rows).toArray();
    }

    @Override
    public Object[] getChildren(Object row) {
      return hasChildren(row) ? ((WarningGroup) row).problems().toArray() : new Object[0];
    }

    @Override
    public boolean hasChildren(Object row) {
      return row instanceof WarningGroup group && group.problems().size() > 1;
    }

    @Override
    public @Nullable Object getParent(Object row) {
      return null;
    }
  }
}
