package org.graceful.ide.completion;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.gnl.GnlPackage;
import org.graceful.dsl.gnl.LinkDecl;
import org.graceful.dsl.gnl.Named;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.scoping.Scopes;
import org.graceful.dsl.source.Location;
import org.graceful.ide.PlanSnapshot;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.timeline.ListedChange;
import org.graceful.plans.timeline.NearbyChanges;

/** What is known around a statement, from a check of the file without it. */
record CompletionContext(PlanSnapshot plans, CheckedFile file, int offset) {

  /** The declaration that the statement stands in, or else the file. */
  EObject owner() {
    LinkedFile document = file.document();
    return document.root().getDeclarations().stream()
        .filter(declaration -> surrounds(document.locate(declaration)))
        .map(EObject.class::cast)
        .findFirst()
        .orElse(document.root());
  }

  /** The change that the statement stands in, if it can be planned. */
  Optional<CheckedChange> change() {
    return file.changes().stream().filter(change -> surrounds(change.location())).findFirst();
  }

  /** The other changes of the network that the statement's change is on. */
  List<ListedChange> otherChanges() {
    if (!(owner() instanceof ChangeDecl declaration)
        || file.network(declaration.getNetwork()).isEmpty()) {
      return List.of();
    }
    NearbyChanges nearby = plans.checker().nearby(file, plans.sources(), plans.progress());
    ListedChange own = nearby.listed(declaration);
    return nearby.all(own).changes().stream().filter(other -> other != own).toList();
  }

  /** The things of one kind that the statement can name. */
  List<Named> visible(EClass kind) {
    return List.copyOf(Scopes.find(owner(), kind).orElse(Map.of()).values());
  }

  List<LinkDecl> links() {
    return visible(GnlPackage.Literals.LINK_DECL).stream().map(LinkDecl.class::cast).toList();
  }

  private boolean surrounds(Location range) {
    return range.offset() < offset && offset < range.end();
  }
}
