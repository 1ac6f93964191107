package org.graceful.plans.done;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.source.Sources;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.Progress;
import org.graceful.plans.PlanChecker;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.graceful.text.InputException;
import org.graceful.text.file.Signature;
import org.graceful.text.file.TextFile;

/** Edits to several plans, which are held back until all of them are known to be right. */
final class EditedPlans {
  private final PlanChecker checker;
  private final Progress progress;
  private final Map<Path, TextFile> originals = new LinkedHashMap<>();
  private final Map<Path, String> texts = new HashMap<>();

  EditedPlans(PlanChecker checker, Progress progress) {
    this.checker = checker;
    this.progress = progress;
  }

  Progress progress() {
    return progress;
  }

  /** Reads a file now, so that a later change to it on the disk is noticed. */
  String text(Path file) throws InputException {
    if (!originals.containsKey(file)) {
      TextFile saved = TextFile.read(file);
      originals.put(file, saved);
      texts.put(file, saved.text());
    }
    return Objects.requireNonNull(texts.get(file));
  }

  /** A quick check of the file, with all edits so far. */
  CheckedFile check(Path file) throws InputException {
    text(file);
    return checker.check(file, Sources.overlay(texts), Depth.QUICK, progress);
  }

  void edit(Path file, List<TextEdit> edits) throws InputException {
    texts.put(file, TextEdit.apply(text(file), edits));
  }

  /** The errors that some plans would have after further edits to a file. */
  Set<String> errorsWith(Path file, List<TextEdit> edits, List<Path> plans) throws InputException {
    String edited = TextEdit.apply(text(file), edits);
    Map<Path, String> trial = new HashMap<>(texts);
    trial.put(file, edited);
    return plans.stream()
        .flatMap(
            plan ->
                checker
                    .check(plan, Sources.overlay(trial), Depth.QUICK, progress)
                    .allDiagnostics()
                    .stream())
        .filter(Diagnostic::isError)
        .map(error -> error.location().file() + error.message())
        .collect(Collectors.toSet());
  }

  /**
   * The new text of each file that has changed, the one that is given last. One that a command
   * wrote still counts as unedited.
   */
  Map<TextFile, String> results(Path last) {
    Map<TextFile, String> results = new LinkedHashMap<>();
    originals.values().stream()
        .sorted(Comparator.comparing(file -> file.path().equals(last)))
        .forEach(
            file -> {
              String text = Objects.requireNonNull(texts.get(file.path()));
              boolean unedited =
                  !file.path().equals(last)
                      && Signature.of(file.text()).filter(Signature::intact).isPresent();
              if (!text.equals(file.text())) {
                results.put(file, unedited ? Signature.renew(text) : text);
              }
            });
    return results;
  }
}
