package org.graceful.importers.ios;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.graceful.importers.device.Hellos;
import org.graceful.importers.device.MtuCheck;
import org.graceful.importers.device.NetworkType;
import org.graceful.importers.syntax.ConfigStatement;
import org.graceful.importers.syntax.UnreadStatements;
import org.graceful.text.InputProblem;
import org.jspecify.annotations.Nullable;

/** What an {@code interface} section says about IS-IS. */
final class IosIsisInterface {
  private static final UnreadStatements OTHERS =
      new UnreadStatements(
          "IS-IS",
          """
          adjacency-filter adjacency-sid advertise affinity authentication authentication-check
          authentication-type bfd csnp-interval fast-reroute hello hello-interval hello-multiplier
          hello-padding ipv6 lsp lsp-interval mesh-group mpls mtu-check multi-topology password priority
          psnp-interval retransmit-interval retransmit-throttle-interval tag three-way-handshake topology
          """,
          "reverse-metric");

  private final IosFamily dialect;
  private final Consumer<InputProblem> warnings;

  /** The statements that enable IS-IS for each family, cut down to the tag of the process. */
  @Nullable ConfigStatement ipv4Tag;

  @Nullable ConfigStatement ipv6Tag;

  /** Whether it is enabled as on EOS, for whichever families the process has. */
  boolean forAllFamilies;

  final Map<Integer, Long> metrics = new HashMap<>();
  final Map<Integer, Long> ipv6Metrics = new HashMap<>();
  final Map<Integer, Boolean> passive = new HashMap<>();
  Set<Integer> levels = LevelKeywords.BOTH;
  Hellos hellos = Hellos.DEFAULT;
  boolean shut;

  /** Whether it pads its hellos, if it says so itself. */
  Optional<MtuCheck> padding = Optional.empty();

  IosIsisInterface(IosFamily dialect, Consumer<InputProblem> warnings) {
    this.dialect = dialect;
    this.warnings = warnings;
  }

  /** Reads what follows {@code isis}. */
  void read(ConfigStatement rest, boolean on) {
    if (rest.is("enable")) {
      ipv4Tag = on ? rest.after(1) : null;
      ipv6Tag = ipv4Tag;
      forAllFamilies = true;
    } else if (rest.is("metric")) {
      LevelKeywords.readMetric(metrics, rest, on, warnings);
    } else if (rest.is("ipv6 metric")) {
      LevelKeywords.readMetric(ipv6Metrics, rest.after(1), on, warnings);
    } else if (rest.is("circuit-type")) {
      levels = on ? LevelKeywords.in(rest) : LevelKeywords.BOTH;
    } else if (rest.is("network")) {
      hellos =
          hellos.withType(
              Optional.of(
                      rest.is("network point-to-point")
                          ? NetworkType.POINT_TO_POINT
                          : NetworkType.named(rest.word(1)))
                  .filter(type -> on));
    } else if (rest.is("passive-interface") && !rest.is("password")) {
      LevelKeywords.in(rest).forEach(level -> passive.put(level, on));
    } else if (rest.is("hello padding") || rest.word(0).equals("hello-padding")) {
      padding = Optional.of(on ? MtuCheck.ALWAYS : dialect.unpadded(rest));
    } else if (rest.is("protocol shutdown") || rest.is("shutdown")) {
      shut = on;
    } else if (on) {
      OTHERS.review(rest.words(), rest.place()).ifPresent(warnings);
    }
  }
}
