package org.graceful.dsl.diagnostics;

import java.util.List;
import org.graceful.dsl.source.Location;
import org.graceful.text.file.Signature;
import org.graceful.text.spelling.ControlCharacters;

/**
 * Something that the figures of a change rest on, and that is not known.
 *
 * @param code one that {@link Code#isDoubt() is a doubt}
 * @param unknown whole sentences that say what is not known. Tickets print them, so they hold no
 *     advice about the plan.
 * @param location in the file of the change
 * @param fixes those that settle it
 * @param evidence what it rests on that the change's fingerprint does not cover, such as a weight
 *     in the configs. An approval holds only while this stays the same, so it has bare values and
 *     no wording.
 * @param subjects what it is about, such as links. An approval holds for these and for no further
 *     ones.
 */
public record Doubt(
    Code code,
    String unknown,
    Location location,
    List<Fix> fixes,
    List<String> evidence,
    List<String> subjects) {
  public Doubt {
    if (!code.isDoubt()) {
      throw new IllegalArgumentException(code.id() + " is no doubt");
    }
    unknown = ControlCharacters.escape(unknown);
    fixes = List.copyOf(fixes);
    evidence = List.copyOf(evidence);
    subjects = List.copyOf(subjects);
  }

  /** A doubt without fixes, which follows from what the fingerprint covers. */
  public static Doubt of(Location location, Code code, String unknown) {
    return new Doubt(code, unknown, location, List.of(), List.of(), List.of());
  }

  public Doubt settledBy(List<Fix> offered) {
    return new Doubt(code, unknown, location, offered, evidence, subjects);
  }

  public Doubt about(List<String> names) {
    return new Doubt(code, unknown, location, fixes, evidence, names);
  }

  /** The checksums of the facts are its subjects, unless it is {@link #about} others. */
  public Doubt restingOn(List<String> facts) {
    return new Doubt(
        code, unknown, location, fixes, facts, facts.stream().map(Signature::checksum).toList());
  }
}
