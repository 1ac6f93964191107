package org.graceful.ide.navigation;

import java.nio.file.Files;
import java.util.Optional;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.source.Location;
import org.graceful.dsl.source.SourceText;
import org.graceful.plans.check.CheckedFile;

/** Leads from a name to its declaration, or from a path to the start of its file. */
public final class DeclarationTarget {
  private DeclarationTarget() {}

  /** Where the word at the offset leads. */
  public static Optional<Location> at(CheckedFile file, int offset) {
    return Mention.at(file, offset)
        .map(Mention::declaration)
        .or(() -> toFile(file.document(), offset));
  }

  private static Optional<Location> toFile(LinkedFile document, int offset) {
    return PathUse.allIn(document.source()).stream()
        .filter(path -> path.location().touches(offset) && Files.isRegularFile(path.target()))
        .findFirst()
        .map(path -> new SourceText(path.target(), "").locate(0, 0));
  }
}
