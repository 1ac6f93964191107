package org.graceful.engine.network;

import java.util.List;

/**
 * Where and how a weight stands in a router's config.
 *
 * @param secondary whether it is that of a multi-area adjacency (RFC 5185)
 * @param levelless whether its statement names no IS-IS level, and one for a level would hide it
 * @param inherited what a stanza must repeat, if it is {@link Stanza#REPEATED}. With other than
 *     {@link KnownWords} in it, it is copied instead.
 */
public record MetricForm(
    boolean secondary, boolean levelless, Stanza stanza, List<String> inherited) {
  public static final MetricForm PLAIN = new MetricForm(false, false, Stanza.OWN, List.of());
  public static final MetricForm SECONDARY = new MetricForm(true, false, Stanza.OWN, List.of());
  public static final MetricForm LEVELLESS = new MetricForm(false, true, Stanza.OWN, List.of());

  /** An interface's section under its IGP. A new one hides the section for all interfaces. */
  public enum Stanza {
    /** The interface has one already, or needs none. */
    OWN,
    /** It has none, and a new one repeats the inherited statements. */
    REPEATED,
    /** It has none, and a new one is copied on the router, so that no secret is in the plan. */
    COPIED
  }

  public MetricForm {
    if (stanza == Stanza.REPEATED && !inherited.stream().allMatch(KnownWords::makeUp)) {
      stanza = Stanza.COPIED;
    }
    inherited = stanza == Stanza.COPIED ? List.of() : List.copyOf(inherited);
  }

  /** That of an interface that has these statements from the section for all interfaces. */
  public static MetricForm inheriting(Stanza stanza, List<String> statements) {
    return new MetricForm(false, false, stanza, statements);
  }

  public boolean inherits() {
    return stanza != Stanza.OWN;
  }
}
