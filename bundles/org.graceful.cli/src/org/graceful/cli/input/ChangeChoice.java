package org.graceful.cli.input;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.graceful.cli.console.CommandException;
import org.graceful.cli.console.Console;
import org.graceful.dsl.values.DoneMark;
import org.graceful.engine.change.Operation;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.text.spelling.NearestName;
import org.jspecify.annotations.Nullable;

/**
 * What --change picks among the changes of a file.
 *
 * @param name null if the option is not given
 */
public record ChangeChoice(CheckedFile file, @Nullable String name) {
  /** That name or, without one, those of all changes; never none. */
  public List<String> names() throws CommandException {
    Optional<DoneMark> done = done();
    if (done.isPresent()) {
      throw CommandException.badCall(
          "change %s was done on %s, and is only a record now"
              .formatted(done.get().name(), done.get().date()));
    }
    List<String> names = file.changeNames().stream().distinct().toList();
    if (names.isEmpty() && !file.doneChanges().isEmpty()) {
      throw CommandException.badCall(
          "all changes of %s are done: %s"
              .formatted(
                  plan(),
                  file.doneChanges().stream()
                      .map(DoneMark::name)
                      .collect(Collectors.joining(", "))));
    }
    if (names.isEmpty()) {
      throw file.hasErrors()
          ? CommandException.planErrors(plan() + " has errors")
          : CommandException.badCall(plan() + " declares no change");
    }
    if (name != null && !names.contains(name)) {
      throw CommandException.badCall(
          "%s has no change '%s', only %s.%s"
              .formatted(plan(), name, String.join(", ", names), NearestName.hint(name, names)));
    }
    return name == null ? names : List.of(name);
  }

  /** The change of that name or, without one, the only change, if it is done. */
  public Optional<DoneMark> done() {
    return file.doneChanges().stream()
        .filter(mark -> name == null ? file.listedChanges().size() == 1 : mark.name().equals(name))
        .findFirst();
  }

  /** That name or, without one, that of the only change. */
  public String onlyName() throws CommandException {
    List<String> names = names();
    if (names.size() > 1) {
      throw CommandException.badCall(
          plan() + " has several changes. Choose one with --change: " + String.join(", ", names));
    }
    return names.get(0);
  }

  /** The one change, which must be among those that the command can use. */
  public CheckedChange among(List<CheckedChange> usable) throws CommandException {
    String chosen = onlyName();
    return usable.stream()
        .filter(change -> change.name().equals(chosen))
        .findFirst()
        .orElseThrow(
            () ->
                CommandException.planErrors(
                    "change " + chosen + (file.looksDone(chosen) ? " looks done" : " has errors")));
  }

  /** Refuses a --step that the order does not have. */
  public static void requireStep(int step, List<Operation> order, CheckedChange change)
      throws CommandException {
    if (step < 0 || step > order.size()) {
      throw CommandException.badCall(
          "--step must be 0 to " + order.size() + " for change " + change.name());
    }
  }

  private String plan() {
    return Console.display(file.file());
  }
}
