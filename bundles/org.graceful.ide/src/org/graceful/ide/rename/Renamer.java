package org.graceful.ide.rename;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.gnl.EndpointDecl;
import org.graceful.dsl.gnl.GnlPackage;
import org.graceful.dsl.gnl.Named;
import org.graceful.dsl.gnl.NetworkDecl;
import org.graceful.dsl.gnl.TrafficDecl;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.scoping.Scopes;
import org.graceful.dsl.source.LocalPaths;
import org.graceful.dsl.source.Location;
import org.graceful.dsl.source.SourceText;
import org.graceful.dsl.source.Sources;
import org.graceful.dsl.source.TextEdit;
import org.graceful.dsl.syntax.Quoting;
import org.graceful.dsl.syntax.Token;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.ide.PlanSnapshot;
import org.graceful.ide.navigation.Mention;
import org.graceful.ide.navigation.PlanFiles;
import org.graceful.ide.navigation.Uses;
import org.graceful.importers.traffic.TableChoices;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.graceful.plans.traffic.TableClauses;
import org.graceful.text.InputException;
import org.graceful.text.spelling.Excerpt;

/** Collects the edits of one rename and tries them out. */
final class Renamer {
  private final PlanSnapshot plans;
  private final Mention subject;
  private final String newName;
  private final Uses uses;
  private final Map<Path, FileEdits> edits = new TreeMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  Renamer(PlanSnapshot plans, Mention subject, String newName, Uses uses) {
    this.plans = plans;
    this.subject = subject;
    this.newName = newName;
    this.uses = uses;
  }

  Rename run() throws RenameException {
    for (CheckedFile file : uses.searched()) {
      editPlan(file);
    }
    if (subject.target() instanceof EndpointDecl) {
      for (CheckedFile file : uses.reached()) {
        editTablesOf(file);
      }
    }
    PlanSnapshot renamed = withEdits();
    for (CheckedFile file : uses.searched()) {
      if (isEdited(file.file()) || file.dependencies().stream().anyMatch(this::isEdited)) {
        tryOut(file, renamed);
      }
    }
    return new Rename(List.copyOf(edits.values()), List.copyOf(warnings));
  }

  static void requireSoundSyntax(CheckedFile file) throws RenameException {
    List<Diagnostic> errors = file.document().parsed().errors();
    if (!errors.isEmpty()) {
      throw new RenameException(
          "Mend %s first: it could hide a use of the name. %s"
              .formatted(place(errors.get(0).location()), errors.get(0).message()));
    }
  }

  private void editPlan(CheckedFile file) throws RenameException {
    String oldName = subject.target().getName();
    if (!file.readable()) {
      warnings.add(file.file().getFileName() + " cannot be read, and stays as it is.");
    }
    if (!subject.isVisibleIn(file)) {
      return;
    }
    String text = file.source().text();
    if (Token.scan(text).stream()
        .anyMatch(token -> Quoting.nameValue(token.in(text)).equals(oldName))) {
      requireSoundSyntax(file);
    }
    file.document().references().stream()
        .filter(use -> use.target() == null && use.name().equals(oldName))
        .findFirst()
        .ifPresent(
            use ->
                warnings.add(
                    "In %s, %s cannot be resolved, and stays as it is."
                        .formatted(place(use.location()), Excerpt.of(oldName))));
    List<TextEdit> found =
        subject.occurrencesIn(file).stream()
            .map(use -> TextEdit.replace(use, Quoting.name(newName)))
            .toList();
    add(new FileEdits(file.source(), found));
  }

  /** Tables name routers and destinations too. Each one is edited for the file that declares it. */
  private void editTablesOf(CheckedFile file) throws RenameException {
    for (TrafficDecl traffic : file.document().declarations(TrafficDecl.class)) {
      Path table =
          traffic.getPath() == null
              ? null
              : PlanFiles.named(file.document(), traffic.getPath()).orElse(null);
      if (table == null || isEdited(table) || !isForSubject(traffic)) {
        continue;
      }
      Optional<TrafficMatrix> demands =
          demandsOf(file, traffic.getName(), traffic.getNetwork().getName());
      TableRename rename;
      try {
        rename =
            new TableRename(
                new SourceText(table, plans.text(table)), subject.target().getName(), newName);
      } catch (InputException unreadable) {
        warnings.add(table.getFileName() + " cannot be read, and stays as it is.");
        continue;
      }
      if (demands.isPresent()) {
        TableChoices stated =
            new TableClauses(file.document(), traffic).read(error -> {}).orElse(TableChoices.NONE);
        add(rename.keeping(demands.get(), networkAfter(file, traffic), stated));
      } else if (rename.findsName()) {
        throw new RenameException(
            "Mend the errors in "
                + table.getFileName()
                + " or its network first: the table names this router.");
      }
    }
  }

  private boolean isForSubject(TrafficDecl traffic) {
    Named router =
        Scopes.find(traffic, GnlPackage.Literals.ENDPOINT_DECL)
            .map(routers -> routers.get(subject.target().getName()))
            .orElse(null);
    return router != null && subject.isOf(router);
  }

  private static Optional<TrafficMatrix> demandsOf(
      CheckedFile file, String traffic, String network) {
    return file.declaredTraffic().stream()
        .filter(matrix -> matrix.name().equals(traffic) && matrix.network().name().equals(network))
        .findFirst();
  }

  private Network networkAfter(CheckedFile file, TrafficDecl traffic) throws RenameException {
    return withEdits().check(file.file(), Depth.QUICK).networks().stream()
        .filter(network -> network.name().equals(traffic.getNetwork().getName()))
        .findFirst()
        .orElseThrow(() -> new RenameException("With that name the network would have errors."));
  }

  private void tryOut(CheckedFile before, PlanSnapshot renamed) throws RenameException {
    plans.progress().report("Trying the new name in " + before.file().getFileName(), 1);
    Optional<Diagnostic> error =
        newDiagnostics(before, renamed.check(before.file(), Depth.QUICK))
            .filter(Diagnostic::isError)
            .findFirst();
    if (error.isPresent()) {
      throw new RenameException(
          "That would break " + place(error.get().location()) + ": " + error.get().message());
    }
    // Approvals and router configs hold names too, but only a full check reads them.
    LinkedFile document = before.document();
    if (document.declarations(ChangeDecl.class).stream()
            .anyMatch(change -> !change.getApprovals().isEmpty())
        || document.declarations(NetworkDecl.class).stream()
            .anyMatch(network -> network.getConfigs() != null)) {
      newDiagnostics(
              plans.check(before.file(), Depth.FULL), renamed.check(before.file(), Depth.FULL))
          .limit(3)
          .forEach(
              each ->
                  warnings.add("Afterwards, in " + place(each.location()) + ": " + each.message()));
    }
  }

  /** A rename keeps every line in its place, but changes the wording of messages. */
  private static Stream<Diagnostic> newDiagnostics(CheckedFile before, CheckedFile after) {
    Function<Diagnostic, List<Object>> key =
        each -> List.of(each.location().file(), each.location().line(), each.code());
    Set<List<Object>> known = before.allDiagnostics().stream().map(key).collect(Collectors.toSet());
    return after.allDiagnostics().stream().filter(each -> !known.contains(key.apply(each)));
  }

  private void add(FileEdits file) {
    if (!file.edits().isEmpty()) {
      edits.put(LocalPaths.identity(file.source().file()), file);
    }
  }

  private boolean isEdited(Path file) {
    return edits.containsKey(LocalPaths.identity(file));
  }

  private PlanSnapshot withEdits() {
    Map<Path, String> texts = new HashMap<>();
    edits.forEach((file, edited) -> texts.put(file, edited.result()));
    Sources sources =
        file ->
            Optional.ofNullable(texts.get(LocalPaths.identity(file)))
                .or(() -> plans.sources().unsavedText(file));
    return new PlanSnapshot(plans.checker(), sources, plans.progress());
  }

  private static String place(Location location) {
    return location.file().getFileName() + ", line " + location.line();
  }
}
