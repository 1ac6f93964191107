package org.graceful.plans.check;

import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.gnl.GnlPackage.Literals;
import org.graceful.dsl.gnl.ImportDecl;
import org.graceful.dsl.source.InputLimit;
import org.graceful.dsl.source.LocalPaths;
import org.graceful.dsl.source.Location;
import org.graceful.dsl.source.SourceText;
import org.graceful.dsl.source.Sources;
import org.graceful.dsl.syntax.GnlSyntax;
import org.graceful.dsl.syntax.ParsedFile;
import org.graceful.engine.Progress;
import org.graceful.text.InputException;
import org.graceful.text.file.TextFile;
import org.graceful.text.spelling.Excerpt;
import org.graceful.text.spelling.Prose;

/** Loads a file and its imports, depth first and each once, for one check. */
final class PlanLoader {
  private final GnlSyntax syntax;
  private final LoadedPlanCache cache;
  private final Sources sources;

  /** Reads a plan's traffic, and gives what there is to say of it. */
  private final Function<LoadedPlan, List<Diagnostic>> traffic;

  private final Findings findings;
  private final Progress progress;
  private final Map<Path, Loaded> done = new HashMap<>();

  /** The files that are being loaded, the outermost first. */
  private final List<Path> chain = new ArrayList<>();

  /** A file, and the first error that makes it unfit to import, which may lie deeper down. */
  private record Loaded(LoadedPlan plan, Optional<Diagnostic> cause) {}

  /** What following one file's imports has found. */
  private record Imports(List<LoadedPlan> plans, List<Diagnostic> errors, List<Diagnostic> causes) {
    void refuse(Location at, Code code, String message) {
      Diagnostic error = Diagnostic.of(at, code, message);
      errors.add(error);
      causes.add(error);
    }
  }

  PlanLoader(
      GnlSyntax syntax,
      LoadedPlanCache cache,
      Sources sources,
      Function<LoadedPlan, List<Diagnostic>> traffic,
      Findings findings,
      Progress progress) {
    this.syntax = syntax;
    this.cache = cache;
    this.sources = sources;
    this.traffic = traffic;
    this.findings = findings;
    this.progress = progress;
  }

  /** Reports all but what only the changes of imported files have wrong. */
  LoadedPlan loadRoot(Path file) throws InputException {
    LoadedPlan plan = load(file).plan();
    // The limit on files is for each root, and only imports are shared among roots.
    done.remove(LocalPaths.identity(file));
    return plan;
  }

  private Loaded load(Path file) throws InputException {
    progress.checkCancelled();
    Optional<String> unsaved = sources.unsavedText(file);
    String text =
        unsaved.isPresent()
            ? unsaved.get()
            : TextFile.read(file, InputLimit.FILE_BYTES.most()).text();
    Optional<LoadedPlan> cached = cache.find(file, text);
    ParsedFile parsed =
        cached.map(plan -> plan.document().parsed()).orElseGet(() -> parse(file, text));
    chain.add(LocalPaths.identity(file));
    Imports imports = importsOf(parsed);
    Path identity = chain.remove(chain.size() - 1);
    // Linking changes the model, so other imports call for a fresh one.
    LoadedPlan plan =
        cached
            .filter(known -> known.imports().equals(imports.plans()))
            .orElseGet(
                () ->
                    new LoadedPlan(
                        cached.isPresent() ? parse(file, text) : parsed,
                        imports.plans(),
                        progress));
    cache.keep(plan, unsaved.isPresent());
    List<Diagnostic> own = new ArrayList<>(traffic.apply(plan));
    own.addAll(
        0, plan.diagnostics().filter(each -> chain.isEmpty() || each.change().isEmpty()).toList());
    imports.errors().forEach(findings::report);
    own.forEach(findings::report);
    guessedCodePage(parsed.source()).ifPresent(findings::report);
    Optional<Diagnostic> cause =
        imports.causes().stream()
            .findFirst()
            .or(() -> own.stream().filter(Diagnostic::isError).findFirst());
    Loaded loaded = new Loaded(plan, cause);
    done.put(identity, loaded);
    return loaded;
  }

  /** An editor's text counts too while it is what the file was decoded to. */
  private static Optional<Diagnostic> guessedCodePage(SourceText source) {
    if (source.text().chars().allMatch(character -> character <= '~')) {
      return Optional.empty();
    }
    try {
      TextFile saved = TextFile.read(source.file(), InputLimit.FILE_BYTES.most());
      return saved
          .codePageNote()
          .filter(note -> saved.text().equals(source.text()) && LocalPaths.isPlan(source.file()))
          .map(
              note ->
                  Diagnostic.of(
                      source.locateLine(note.place().line()),
                      Code.DOUBTFUL_ENCODING,
                      Prose.capitalised(note.message())));
    } catch (InputException neverSaved) {
      return Optional.empty();
    }
  }

  /** Syntax errors quote the text, which only a plan's may be. */
  private ParsedFile parse(Path file, String text) {
    SourceText source = new SourceText(file, text);
    ParsedFile parsed = syntax.parse(source);
    return parsed.errors().isEmpty() || LocalPaths.isPlan(file)
        ? parsed
        : syntax.refuse(
            source,
            Diagnostic.of(
                source.locate(0, 0),
                Code.NOT_A_PLAN,
                "This file is not a valid plan. If it is meant to be one, give it the ending .gnl to see the errors."));
  }

  private Imports importsOf(ParsedFile parsed) {
    Imports imports = new Imports(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (ImportDecl statement : parsed.root().getImports()) {
      if (statement.getPath() == null) {
        continue;
      }
      Location at = parsed.locate(statement, Literals.IMPORT_DECL__PATH);
      String name = Excerpt.of(statement.getPath());
      try {
        follow(LocalPaths.resolve(at.file(), statement.getPath()), name, at, imports);
      } catch (InvalidPathException refused) {
        imports.refuse(at, Code.BAD_PATH, refused.getReason());
      } catch (InputException unreadable) {
        imports.refuse(at, Code.MISSING_IMPORT, cannotUse(name, unreadable));
      }
    }
    return imports;
  }

  private void follow(Path file, String name, Location at, Imports imports) throws InputException {
    Path identity = LocalPaths.identity(file);
    if (!chain.get(0).equals(identity)) {
      findings.dependsOn(file);
    }
    if (!LocalPaths.isPlan(file)) {
      imports.refuse(
          at,
          Code.BAD_PATH,
          "Only .gnl files can be imported. For a table of demands, write 'traffic NAME for NETWORK from'.");
    } else if (chain.contains(identity)) {
      String cycle =
          chain.subList(chain.indexOf(identity), chain.size()).stream()
              .map(each -> each.getFileName() + " -> ")
              .collect(Collectors.joining("", "", String.valueOf(identity.getFileName())));
      imports.refuse(
          at, Code.IMPORT_CYCLE, "The imports form a cycle: " + cycle + ". Remove one of them.");
    } else if (done.containsKey(identity)) {
      accept(done.get(identity), name, at, imports);
    } else if (InputLimit.IMPORT_DEPTH.isExceededBy(chain.size())) {
      imports.refuse(at, Code.TOO_LARGE, InputLimit.IMPORT_DEPTH.refusal());
    } else if (InputLimit.FILES.isExceededBy(done.size() + chain.size() + 1L)) {
      imports.refuse(at, Code.TOO_LARGE, InputLimit.FILES.refusal());
    } else {
      accept(load(file), name, at, imports);
    }
  }

  private static void accept(Loaded loaded, String name, Location at, Imports imports) {
    imports.plans().add(loaded.plan());
    loaded
        .cause()
        .ifPresent(
            cause -> {
              Location place = cause.location();
              String summary =
                  "%s has errors. The first is in %s, line %s: "
                      .formatted(name, place.file().getFileName(), place.line());
              imports.causes().add(cause);
              imports
                  .errors()
                  .add(
                      cause.code() == Code.IMPORT_CYCLE
                          ? Diagnostic.of(at, Code.IMPORT_CYCLE, cause.message())
                          : Diagnostic.of(at, Code.BROKEN_IMPORT, summary + cause.message()));
            });
  }

  /** Why a file that a plan names cannot be read. */
  static String cannotUse(String name, InputException unreadable) {
    return unreadable.getCause() instanceof NoSuchFileException
        ? "There is no file " + name + ". Paths are relative to the folder of this file."
        : "Cannot use " + name + ": " + unreadable.reason().replaceFirst("^is ", "it is ") + ".";
  }
}
