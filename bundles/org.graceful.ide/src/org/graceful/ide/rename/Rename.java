package org.graceful.ide.rename;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.graceful.dsl.gnl.GnlPackage;
import org.graceful.dsl.gnl.MemberDecl;
import org.graceful.dsl.gnl.Named;
import org.graceful.dsl.gnl.NodeDecl;
import org.graceful.dsl.scoping.Scopes;
import org.graceful.dsl.source.InputLimit;
import org.graceful.dsl.syntax.Quoting;
import org.graceful.ide.PlanSnapshot;
import org.graceful.ide.navigation.Mention;
import org.graceful.ide.navigation.Uses;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.graceful.text.spelling.ControlCharacters;
import org.graceful.text.spelling.Excerpt;

/**
 * The edits that give a thing another name. They are tried out first: no plan gains an error, and
 * every traffic table still gives the same demands.
 *
 * @param warnings what the user has to see to afterwards, such as a stale approval
 */
public record Rename(List<FileEdits> files, List<String> warnings) {

  /** The name at the offset, if it can be renamed. */
  public static Mention subjectAt(PlanSnapshot plans, Path file, int offset)
      throws RenameException {
    CheckedFile checked = plans.check(file, Depth.QUICK);
    Renamer.requireSoundSyntax(checked);
    return Mention.at(checked, offset)
        .orElseThrow(
            () ->
                new RenameException(
                    "Put the caret on a declared name, such as that of a router, link or change."));
  }

  /** Looks for uses in the candidate plans and in whatever they and the subject's file import. */
  public static Rename of(
      PlanSnapshot plans, Mention subject, String newName, Collection<Path> candidates)
      throws RenameException {
    String name = nameFrom(newName);
    Optional<String> objection = objectionTo(subject, name);
    if (objection.isPresent()) {
      throw new RenameException(objection.get());
    }
    return new Renamer(plans, subject, name, new Uses(plans, subject, candidates)).run();
  }

  /** The name that the user means, who may or may not have typed quotes around it. */
  public static String nameFrom(String typed) {
    String name = typed.strip();
    boolean quoted = name.length() > 1 && name.startsWith("\"") && name.endsWith("\"");
    return Quoting.nameValue(quoted ? name : Quoting.string(name));
  }

  /** What can be said against a name without reading other files. */
  public static Optional<String> objectionTo(Mention subject, String name) {
    Named target = subject.target();
    if (name.isBlank() || name.equals(target.getName())) {
      return Optional.of("Type a new name.");
    } else if (ControlCharacters.occurIn(name)) {
      return Optional.of("A name cannot hold control characters.");
    } else if (InputLimit.NAME_LENGTH.isExceededBy(name.length())) {
      return Optional.of(InputLimit.NAME_LENGTH.refusal());
    }
    Stream<? extends EObject> siblings =
        target instanceof MemberDecl
            ? target.eContainer().eContents().stream()
            : Scopes.find(
                target,
                target instanceof NodeDecl ? GnlPackage.Literals.NODE_DECL : target.eClass())
                .orElse(Map.of())
                .values()
                .stream();
    return siblings.anyMatch(
            sibling -> sibling instanceof Named named && name.equals(named.getName()))
        ? Optional.of("The name " + Excerpt.of(name) + " is taken.")
        : Optional.empty();
  }
}
