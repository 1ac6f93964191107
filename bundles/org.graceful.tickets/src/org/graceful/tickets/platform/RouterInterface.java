package org.graceful.tickets.platform;

import java.util.regex.Pattern;
import org.graceful.text.config.KeptConfig;
import org.jspecify.annotations.Nullable;

/**
 * An interface on a router.
 *
 * @param name as the plan spells it, if it does
 * @param kept what the plan says of its config
 */
public record RouterInterface(@Nullable String name, Role role, KeptConfig kept) {
  /** "GigabitEthernet 0/1", which the platforms that print it so also read without the space. */
  private static final Pattern SPACED = Pattern.compile("^([A-Za-z-]+) (?=[0-9])");

  /** What the interface is for. */
  public enum Role {
    /** The end of a link that has its port to itself. */
    LINK,
    /** The end of one of several links on a port. */
    LINK_ON_SHARED_PORT,
    /** A port or bundle that several links share, as a whole. */
    PORT,
    /** A port in a bundle. */
    MEMBER
  }

  /** One of which the plan says nothing more. */
  public RouterInterface(@Nullable String name, Role role) {
    this(name, role, KeptConfig.NONE);
  }

  /** The name as one word of a command. */
  String word() {
    return IgpWords.word(
        "interface name", name == null ? null : SPACED.matcher(name).replaceFirst("$1"));
  }

  /** The name in quotes, for a platform where operators make names up and blanks count. */
  String quoted() {
    return IgpWords.quoted("interface name", name);
  }
}
