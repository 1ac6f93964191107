package org.graceful.engine.network;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The overload statements that a router in service has, such as a start-up timer. A drain would
 * merge with them or replace them, so it takes them out, and the restore puts them back.
 *
 * @param options of each statement, in the platform's words: "on-startup 300". Only {@link
 *     KnownWords} are kept.
 * @param group the configuration group that they come from, if they are not the router's own
 */
public record KeptOverload(List<String> options, @Nullable String group) {
  public static final KeptOverload NONE = new KeptOverload(List.of(), null);

  public KeptOverload {
    options =
        options.stream()
            .map(KnownWords::ofOverload)
            .filter(text -> !text.isBlank())
            .distinct()
            .toList();
  }

  /** The options as they can be typed. */
  public List<String> commands() {
    return options.stream()
        .map(KnownWords::withoutRest)
        .filter(text -> !text.isEmpty())
        .distinct()
        .toList();
  }
}
