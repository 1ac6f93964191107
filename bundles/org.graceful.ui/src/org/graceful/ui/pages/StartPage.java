package org.graceful.ui.pages;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.wizards.IWizardRegistry;
import org.graceful.ide.navigation.ImportableFiles;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Units;
import org.graceful.ui.Ids;
import org.graceful.ui.builder.FileChanges;
import org.graceful.ui.results.PlanJob;
import org.graceful.ui.wizards.FolderProject;
import org.graceful.ui.wizards.NetworkChoice;
import org.graceful.ui.wizards.NewProjectWizard;
import org.graceful.ui.workbench.Palette;
import org.graceful.ui.workspace.OpenPlans;
import org.graceful.ui.workspace.PlanNature;

/**
 * Says what a project holds, and offers the next step from there. It follows the project as that
 * fills.
 */
@SuppressWarnings("NullAway.Init")
public final class StartPage extends ReadOnlyPage {
  private static final long PAUSE_MILLIS = 200;

  private ScrolledComposite scroller;
  private Composite body;
  private Job survey;
  private Optional<Contents> shown = Optional.empty();

  private record Contents(
      Optional<IProject> project,
      ImportableFiles survey,
      List<String> networks,
      boolean hasTraffic,
      Optional<IFile> change) {}

  /** Opens the page, which is about the workspace's first Graceful project. */
  public static void open(IWorkbenchPage page) {
    try {
      page.openEditor(new PageInput("Start", Ids.START_PAGE), Ids.START_PAGE);
    } catch (PartInitException failure) {
      StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW);
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    body = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(24, 18).spacing(0, 6).applyTo(body);
    scroller.setContent(body);
    scroller.addListener(SWT.Resize, event -> fitHeight());
    Display display = parent.getDisplay();
    survey =
        PlanJob.hidden(
            "Looking at the folder",
            monitor -> {
              Contents findings = survey(monitor);
              display.asyncExec(() -> show(findings));
            });
    IResourceChangeListener onChange =
        event -> {
          if (FileChanges.anyIn(event)) {
            display.asyncExec(this::surveyIfInView);
          }
        };
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(onChange, IResourceChangeEvent.POST_CHANGE);
    parent.addDisposeListener(
        event -> {
          ResourcesPlugin.getWorkspace().removeResourceChangeListener(onChange);
          survey.cancel();
        });
    survey.schedule();
  }

  @Override
  public void setFocus() {
    body.setFocus();
    survey.schedule();
  }

  /** A page behind other editors would read the whole folder at each save, for nobody. */
  private void surveyIfInView() {
    if (!body.isDisposed() && body.isVisible()) {
      survey.schedule(PAUSE_MILLIS);
    }
  }

  private static Contents survey(IProgressMonitor monitor) {
    Optional<IProject> project = PlanNature.projects().stream().findFirst();
    ImportableFiles survey =
        project
            .flatMap(OpenPlans::pathOf)
            .map(folder -> ImportableFiles.of(folder, monitor::isCanceled))
            .orElse(ImportableFiles.EMPTY);
    try {
      List<NetworkChoice> networks =
          project.isPresent() ? NetworkChoice.in(project.get(), monitor) : List.of();
      return new Contents(
          project,
          survey,
          networks.stream().map(choice -> choice.network().name()).distinct().toList(),
          networks.stream().anyMatch(choice -> !choice.traffic().isEmpty()),
          project.isPresent() ? FolderProject.firstChange(project.get()) : Optional.empty());
    } catch (CoreException closedMeanwhile) {
      return new Contents(Optional.empty(), survey, List.of(), false, Optional.empty());
    }
  }

  private void show(Contents findings) {
    if (body.isDisposed() || shown.equals(Optional.of(findings))) {
      return;
    }
    shown = Optional.of(findings);
    Arrays.stream(body.getChildren()).forEach(Control::dispose);
    heading("Graceful", JFaceResources.getHeaderFont(), 0);
    paragraph(situation(findings));
    heading("Next", JFaceResources.getBannerFont(), 14);
    offerNext(findings);
    heading("Or", JFaceResources.getBannerFont(), 14);
    offer(
        "Try the examples",
        "in a project of their own",
        () -> runWizard("newExample", Optional.empty()));
    offer(
        "Read the tutorial",
        "from configs to a ticket",
        () -> Manual.open(getSite().getPage(), "docs/guide/tutorial.md"));
    offer(
        "Open the manual",
        "which F1 does anywhere",
        () -> Manual.open(getSite().getPage(), "README.md"));
    body.layout();
    fitHeight();
  }

  private static String situation(Contents findings) {
    Path root = findings.project().flatMap(OpenPlans::pathOf).orElse(null);
    if (root == null) {
      return "Graceful orders changes to a backbone so that no link overloads. No folder is open yet.";
    }
    Function<List<Path>, String> names =
        paths ->
            Prose.allOf(
                paths.stream()
                    .map(
                        path ->
                            path.equals(root)
                                ? "the folder itself"
                                : root.relativize(path).toString())
                    .toList(),
                3);
    ImportableFiles survey = findings.survey();
    List<String> parts = new ArrayList<>();
    if (!findings.networks().isEmpty()) {
      parts.add(
          "the "
              + Units.plural(findings.networks().size(), "network")
              + " "
              + Prose.allOf(findings.networks(), 3));
    }
    if (!survey.configs().isEmpty()) {
      parts.add("router configs in " + names.apply(survey.configs()));
    }
    if (!survey.tables().isEmpty()) {
      parts.add(
          "the "
              + Units.plural(survey.tables().size(), "table")
              + " "
              + names.apply(survey.tables()));
    }
    return "The folder "
        + root.getFileName()
        + (parts.isEmpty()
            ? " has no network, router configs or tables yet."
            : " has " + Prose.allOf(parts, 3) + ".");
  }

  private void offerNext(Contents findings) {
    Optional<IProject> project = findings.project();
    IWorkbenchWindow window = getSite().getWorkbenchWindow();
    if (project.isEmpty()) {
      offer(
          "Create a project",
          "in a new folder or in your config repo",
          () -> runWizard("newProject", project));
    } else if (findings.networks().isEmpty()) {
      boolean found = !findings.survey().configs().isEmpty();
      offer(
          found ? "Import the network" : "Import a network",
          found ? "from these configs" : "from router configs or a topology file",
          () -> runWizard("importNetwork", project));
      offer(
          "Write a network by hand",
          "starting from a small one",
          () -> NewProjectWizard.addNetwork(window, project.get()));
    } else if (findings.hasTraffic()) {
      offer(
          "Plan a change",
          "such as the maintenance of a link",
          () -> runWizard("newChange", project));
    } else {
      offer(
          "Import again with a traffic table",
          "as a change needs traffic. Plan > Generate Traffic makes some up",
          () -> runWizard("importNetwork", project));
    }
    findings
        .change()
        .ifPresent(
            file ->
                offer(
                    "Open the change",
                    "in " + file.getName(),
                    () -> FolderProject.present(window, file)));
  }

  private void runWizard(String name, Optional<IProject> project) {
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWizardRegistry wizards =
        name.startsWith("import")
            ? workbench.getImportWizardRegistry()
            : workbench.getNewWizardRegistry();
    try {
      IWorkbenchWizard wizard = wizards.findWizard(Ids.PLUGIN + "." + name).createWizard();
      wizard.init(workbench, new StructuredSelection(project.stream().toList()));
      new WizardDialog(getSite().getShell(), wizard).open();
    } catch (CoreException failure) {
      StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW);
    }
  }

  private void heading(String text, Font font, int space) {
    Label label = paragraph(text);
    label.setFont(font);
    ((GridData) label.getLayoutData()).verticalIndent = space;
  }

  private Label paragraph(String text) {
    Label label = new Label(body, SWT.WRAP);
    label.setText(LegacyActionTools.escapeMnemonics(text));
    label.setData("org.eclipse.e4.ui.css.id", "org-graceful-ui-banner");
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(label);
    return label;
  }

  private void offer(String action, String explanation, Runnable effect) {
    Link link = new Link(body, SWT.NONE);
    link.setText(
        "<a>" + action + "</a>, " + explanation.replace("&", "&&").replace('<', '\u2039') + ".");
    link.setLinkForeground(Palette.of(body).pick(0x1565B0, 0x62B0F5));
    // The effect may change the project, and so dispose of the link.
    link.addListener(SWT.Selection, event -> event.display.asyncExec(effect));
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(link);
  }

  private void fitHeight() {
    scroller.setMinHeight(body.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
  }
}
