package org.graceful.tickets.platform;

import java.util.List;
import java.util.stream.Stream;

/**
 * One edit to a router's configuration.
 *
 * @param parts its statements, in order, each run of them with the modes that it is entered in
 */
public record ConfigEdit(List<ConfigLines> parts, ConfigSession session) {
  public static final ConfigEdit NONE = new ConfigEdit(List.of(), ConfigSession.NONE);

  public ConfigEdit {
    parts = ConfigLines.merged(parts);
  }

  /** No statements, and only what makes those before it outlast a restart. */
  public static ConfigEdit saving(Dialect dialect) {
    return new ConfigEdit(
        List.of(), new ConfigSession(List.of(), dialect.save(), List.of(), "", List.of()));
  }

  /** What is pasted at the prompt, up to the point at which the outcome is verified. */
  public List<String> lines() {
    List<String> closing = session.rollsBack() ? List.of() : session.closing();
    return Stream.of(session.opening(), ConfigLines.join(parts), session.commit(), closing)
        .flatMap(List::stream)
        .toList();
  }

  /** What is pasted after that; empty unless the edit would roll back. */
  public List<String> confirmation() {
    return session.rollsBack()
        ? Stream.concat(session.confirmation().stream(), session.closing().stream()).toList()
        : List.of();
  }
}
