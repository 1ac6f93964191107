package org.graceful.ide.navigation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.graceful.dsl.gnl.GnlPackage;
import org.graceful.dsl.gnl.Named;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.scoping.Reference;
import org.graceful.dsl.source.LocalPaths;
import org.graceful.dsl.source.Location;
import org.graceful.plans.check.CheckedFile;

/** A name in a text and what it stands for. It is a use, or the declaration itself. */
public record Mention(Location location, Named target) {

  /** The mention at the offset. Empty for a name that is not declared. */
  public static Optional<Mention> at(LinkedFile document, int offset) {
    for (Reference reference : document.references()) {
      if (reference.location().touches(offset)) {
        return Optional.ofNullable(reference.target())
            .map(target -> new Mention(reference.location(), target));
      }
    }
    INode root = document.parsed().result().getRootNode();
    return Stream.of(offset, offset - 1)
        .map(position -> NodeModelUtils.findLeafNodeAtOffset(root, Math.max(0, position)))
        .map(NodeModelUtils::findActualSemanticObjectFor)
        .filter(
            object ->
                object instanceof Named named
                    && named.getName() != null
                    && named.eResource() != null)
        .map(named -> new Mention(nameOf((Named) named), (Named) named))
        .filter(mention -> mention.location().touches(offset))
        .findFirst();
  }

  /** The same, or the name of a change after "after", which may be declared in any plan nearby. */
  public static Optional<Mention> at(CheckedFile file, int offset) {
    return ofEarlierChanges(file)
        .filter(mention -> mention.location.touches(offset))
        .findFirst()
        .or(() -> at(file.document(), offset));
  }

  private static Stream<Mention> ofEarlierChanges(CheckedFile file) {
    return file.namedChanges().entrySet().stream()
        .map(each -> new Mention(each.getKey(), each.getValue().declaration()));
  }

  /** Every mention of the same thing in a plan, also after "after". */
  public List<Location> occurrencesIn(CheckedFile file) {
    return Stream.concat(
            occurrencesIn(file.document()).stream(),
            ofEarlierChanges(file).filter(use -> isOf(use.target)).map(Mention::location))
        .sorted(Comparator.comparingInt(Location::offset))
        .toList();
  }

  /** Whether the plan can name the thing. */
  public boolean isVisibleIn(CheckedFile file) {
    return isVisibleIn(file.document()) || ofEarlierChanges(file).anyMatch(use -> isOf(use.target));
  }

  /** Where the name is declared. */
  public Location declaration() {
    return nameOf(target);
  }

  /** What is named, as a plan says it: "router", "srlg". */
  public String kind() {
    return target.eClass().getName().replaceFirst("(Decl|Tag)$", "").toLowerCase(Locale.ROOT);
  }

  /** Every mention of the same thing in a document, which may come from another check. */
  public List<Location> occurrencesIn(LinkedFile document) {
    List<Location> found = new ArrayList<>();
    if (isDeclaredIn(document)) {
      found.add(document.source().locate(declaration().offset(), declaration().length()));
    }
    Map<Named, Boolean> same = new HashMap<>();
    for (Reference reference : document.references()) {
      Named other = reference.target();
      if (other != null && same.computeIfAbsent(other, this::isOf)) {
        found.add(reference.location());
      }
    }
    found.sort(Comparator.comparingInt(Location::offset));
    return found;
  }

  /** Whether the document declares the thing, or imports the file that does. */
  private boolean isVisibleIn(LinkedFile document) {
    return isDeclaredIn(document) || document.imports().stream().anyMatch(this::isDeclaredIn);
  }

  private boolean isDeclaredIn(LinkedFile document) {
    return LocalPaths.identity(document.source().file())
        .equals(LocalPaths.identity(declaration().file()));
  }

  /** Whether the declaration, perhaps from another check, is the one that is mentioned. */
  public boolean isOf(Named other) {
    return other.eClass() == target.eClass()
        && target.getName().equals(other.getName())
        && nameOf(other).offset() == declaration().offset()
        && isDeclaredIn(LinkedFile.of(other));
  }

  private static Location nameOf(Named named) {
    return LinkedFile.of(named).locate(named, GnlPackage.Literals.NAMED__NAME);
  }
}
