package org.graceful.importers.device;

import java.util.Optional;
import java.util.OptionalLong;
import org.graceful.importers.syntax.ConfigNode;

/**
 * What the config states about an interface's hellos, on which neighbours must agree.
 *
 * @param interval between OSPF hellos, in seconds; 0 for less than one
 * @param deadInterval of OSPF, in seconds
 * @param missingPart a part of the config that is not at hand and may state more, for people
 */
public record Hellos(
    Optional<NetworkType> type,
    OptionalLong interval,
    OptionalLong deadInterval,
    MtuCheck mtuCheck,
    Optional<String> missingPart) {
  public static final Hellos DEFAULT =
      new Hellos(
          Optional.empty(),
          OptionalLong.empty(),
          OptionalLong.empty(),
          MtuCheck.ALWAYS,
          Optional.empty());

  /** The interval of every platform on broadcast and point-to-point networks, in seconds. */
  public static final long DEFAULT_INTERVAL = 10;

  /** No platform takes a longer interval of either kind, in seconds. */
  public static final long LONGEST_INTERVAL = 65_535;

  /** Those of an interface's section in an IGP, in the words that Junos and SR OS share. */
  public static Hellos of(ConfigNode section) {
    return new Hellos(
        section.at("interface-type").value().map(type -> NetworkType.named(type.word())),
        section.at("hello-interval").number(1, LONGEST_INTERVAL),
        section.at("dead-interval").number(1, LONGEST_INTERVAL),
        MtuCheck.ALWAYS,
        section.missingGroup());
  }

  public Hellos withType(Optional<NetworkType> stated) {
    return new Hellos(stated, interval, deadInterval, mtuCheck, missingPart);
  }

  public Hellos withInterval(OptionalLong seconds) {
    return new Hellos(type, seconds, deadInterval, mtuCheck, missingPart);
  }

  public Hellos withDeadInterval(OptionalLong seconds) {
    return new Hellos(type, interval, seconds, mtuCheck, missingPart);
  }

  public Hellos withMissingPart(Optional<String> part) {
    return new Hellos(type, interval, deadInterval, mtuCheck, part);
  }

  public Hellos checkingMtu(MtuCheck check) {
    return new Hellos(type, interval, deadInterval, check, missingPart);
  }
}
