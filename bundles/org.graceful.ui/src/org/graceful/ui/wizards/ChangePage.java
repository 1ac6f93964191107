package org.graceful.ui.wizards;

import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Link;
import org.graceful.ui.dialogs.Form;

/** Asks what the new change is called and what it works on. */
@SuppressWarnings("NullAway.Init")
final class ChangePage extends WizardPage {
  private final Optional<IContainer> folder;
  private List<NetworkChoice> choices = List.of();
  private String proposedNetwork = "";
  private String proposedEquipment = "";
  private Text name;
  private Text title;
  private Text file;
  private Combo network;
  private Combo traffic;
  private CheckboxTableViewer maintainable;

  ChangePage(Optional<IContainer> folder) {
    super("change", "Graceful Change", null);
    this.folder = folder;
    setDescription("Create a plan for one change.");
    setPageComplete(false);
  }

  @Override
  public void createControl(Composite parent) {
    Form form = new Form(parent, this::validate);
    name = form.text("&Name:", "", "CHG0012345");
    title = form.text("&Title:", "", "optional");
    file = form.text("F&ile:", "", "");
    network = form.choice("Net&work:", List.of());
    traffic = form.choice("T&raffic:", List.of());
    maintainable =
        form.checkList(
            "To &maintain:", Integer.MAX_VALUE, element -> describe((Equipment) element));
    name.addModifyListener(event -> file.setText(proposedFile()));

    network.addListener(SWT.Selection, event -> networkChosen());
    setControl(form.control());
    // The dialog can show progress only once it is open.
    parent.getDisplay().asyncExec(this::findNetworks);
  }

  void propose(String networkName, Equipment maintained) {
    proposedNetwork = networkName;
    proposedEquipment = maintained.label();
  }

  IFile file() {
    return folder.orElseThrow().getProject().getFile(file.getText().strip());
  }

  ChangeDraft draft() {
    List<Equipment> checked =
        Arrays.stream(maintainable.getCheckedElements()).map(Equipment.class::cast).toList();
    return new ChangeDraft(
        name.getText().strip(),
        title.getText().strip(),
        choices.get(network.getSelectionIndex()),
        traffic.getText(),
        checked);
  }

  private static String describe(Equipment equipment) {
    return equipment instanceof Link link
        ? link.name() + "    " + link.first().node() + " -- " + link.second().node()
        : equipment.label();
  }

  private String proposedFile() {
    String base = name.getText().strip().replaceAll("[^\\p{L}\\p{N}._-]+", "-") + ".gnl";
    return folder
        .map(parent -> parent.getProjectRelativePath().append(base).toString())
        .orElse(base);
  }

  private void findNetworks() {
    if (folder.isPresent() && !network.isDisposed()) {
      try {
        getContainer()
            .run(
                true,
                true,
                monitor -> {
                  try {
                    choices = NetworkChoice.in(folder.get().getProject(), monitor);
                  } catch (CoreException failure) {
                    throw new InvocationTargetException(failure);
                  }
                });
      } catch (InvocationTargetException | InterruptedException failure) {
        setErrorMessage("The project's networks were not read.");
        return;
      }
      network.setItems(choices.stream().map(NetworkChoice::label).toArray(String[]::new));
      IntStream.range(0, choices.size())
          .boxed()
          .max(
              Comparator.<Integer, Boolean>comparing(
                      i -> choices.get(i).network().name().equals(proposedNetwork))
                  .thenComparingInt(i -> suitability(choices.get(i), folder.get())))
          .ifPresent(network::select);
      name.setFocus();
    }
    if (!network.isDisposed()) {
      networkChosen();
    }
  }

  /** A network with traffic is preferred, and then one near the new file. */
  private static int suitability(NetworkChoice choice, IContainer parent) {
    return choice.traffic().isEmpty()
        ? -1
        : choice.file().getFullPath().matchingFirstSegments(parent.getFullPath());
  }

  private void networkChosen() {
    if (network.getSelectionIndex() >= 0) {
      NetworkChoice choice = choices.get(network.getSelectionIndex());
      traffic.setItems(choice.traffic().toArray(String[]::new));
      traffic.select(0);
      List<Equipment> all =
          Stream.<Equipment>concat(
                  choice.network().links().stream(), choice.network().routers().stream())
              .filter(each -> !each.planned())
              .toList();
      maintainable.setInput(all);
      all.stream()
          .filter(each -> each.label().equals(proposedEquipment))
          .forEach(
              each -> {
                maintainable.setChecked(each, true);
                maintainable.reveal(each);
              });
    }
    validate();
  }

  private void validate() {
    Optional<String> problem = problem();
    setErrorMessage(problem.orElse(null));
    setPageComplete(problem.isEmpty() && !name.getText().isBlank());
  }

  private Optional<String> problem() {
    if (folder.isEmpty()) {
      return Optional.of("Select a project or folder first.");
    }
    if (choices.isEmpty()) {
      return Optional.of(
          "The project has no network in a file of its own. Import or write one first.");
    }
    if (traffic.getItemCount() == 0) {
      return Optional.of(
          "That file declares no traffic for the network. Add a traffic statement to it first.");
    }
    return name.getText().isBlank()
        ? Optional.empty()
        : PlanFileName.problem(folder.get().getProject(), file.getText(), false);
  }
}
