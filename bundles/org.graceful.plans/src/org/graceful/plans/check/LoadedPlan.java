package org.graceful.plans.check;

import java.util.List;
import java.util.stream.Stream;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.syntax.ParsedFile;
import org.graceful.dsl.values.Definitions;
import org.graceful.engine.Progress;
import org.graceful.plans.timeline.ListedChange;
import org.graceful.plans.timeline.NearbyChanges;

/** All that follows from a file's text and its imports alone, and can therefore be cached. */
final class LoadedPlan {
  private final List<LoadedPlan> imports;
  private final boolean complete;
  private final LinkedFile document;
  private final Definitions definitions;

  /** Takes the direct imports that could be loaded. */
  LoadedPlan(ParsedFile parsed, List<LoadedPlan> imports, Progress progress) {
    this.imports = List.copyOf(imports);
    complete =
        parsed.errors().isEmpty()
            && imports.size() == parsed.root().getImports().size()
            && imports.stream().allMatch(LoadedPlan::isComplete);
    document = LinkedFile.link(parsed, imports.stream().map(LoadedPlan::document).toList());
    definitions =
        complete
            ? Definitions.of(
                document, imports.stream().map(LoadedPlan::definitions).toList(), progress)
            : Definitions.none();
  }

  /**
   * Whether the file and all its imports parse. If not, validation would only find errors that
   * follow from those.
   */
  boolean isComplete() {
    return complete;
  }

  List<LoadedPlan> imports() {
    return imports;
  }

  LinkedFile document() {
    return document;
  }

  Definitions definitions() {
    return definitions;
  }

  Stream<Diagnostic> diagnostics() {
    return Stream.concat(document.parsed().errors().stream(), definitions.diagnostics().stream());
  }

  NearbyChanges.Plan listed() {
    return new NearbyChanges.Plan(
        document, definitions, ListedChange.in(document, definitions, complete));
  }
}
