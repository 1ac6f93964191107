package org.graceful.cli.ticket;

import java.util.List;
import org.graceful.engine.network.Platform;

/**
 * A router's command line, as far as its configuration goes. It follows the vendors' command
 * references, and shares no code with what writes tickets.
 */
interface RouterPrompt {
  /** A router of that platform without any configuration. */
  static RouterPrompt of(Platform platform) {
    return switch (platform) {
      case FRR, IOS, IOSXR, EOS, NXOS -> new ModalPrompt(platform);
      case JUNOS, SROS, SROS_CLASSIC -> new PathPrompt(platform);
    };
  }

  /** Types statements, starting outside any mode and without a session around them. */
  void enter(List<String> lines);

  /**
   * Pastes a ticket's lines at the prompt that a login gives. Statements must stand in a session
   * where the platform has one, and the lines must lead back to that prompt.
   */
  void paste(List<String> lines);

  /** The running configuration. Equal settings give equal text. */
  String running();

  RouterPrompt copy();
}
