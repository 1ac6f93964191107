package org.graceful.tickets.platform;

import java.util.List;
import java.util.Optional;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Passing;
import org.graceful.engine.network.Platform;
import org.graceful.engine.network.Router;

/**
 * The commands of one router. Every method gives lines that can be pasted at its prompt, or throws
 * {@link MissingFactException} if the plan does not say enough to write them.
 */
public interface Dialect {
  /** The dialect of the router's platform. */
  static Dialect of(Router router, Igp igp, IgpScope scope, CommitOptions commits) {
    Platform platform = router.platform();
    if (platform == null) {
      throw new MissingFactException("the plan gives no platform");
    }
    IgpWords igpWords = new IgpWords(router, igp, scope);
    return switch (platform) {
      case FRR -> new Frr(igpWords);
      case IOS -> new Ios(igpWords);
      case IOSXR -> new IosXr(igpWords, commits);
      case JUNOS -> new Junos(igpWords, commits);
      case EOS -> new Eos(igpWords, commits);
      case NXOS -> new NxOs(igpWords);
      case SROS -> new SrOsModelDriven(igpWords, commits);
      case SROS_CLASSIC -> new SrOsClassic(igpWords);
    };
  }

  /**
   * Whether the router is drained by raising the cost of each link, and not by {@link #overload}.
   */
  default boolean drainsLinkByLink() {
    return false;
  }

  /** The words with which {@link #showInterface} reports an interface that has been shut. */
  String shutState(RouterInterface attachment);

  /** Shows an interface's counters at a Linux shell, where the router's own prompt has none. */
  default Optional<String> countersInShell(RouterInterface attachment) {
    return Optional.empty();
  }

  /** What may go wrong when a metric is set on a link that is parallel to this one. */
  default Optional<String> parallelLinkFault(Link other) {
    return Optional.empty();
  }

  /** Whether {@link #setEnabled} switches the whole port, although the link is on a unit of it. */
  default boolean shutsPortForUnit(RouterInterface attachment) {
    return false;
  }

  /** What the simulation takes for granted about the router's configuration. */
  default List<String> assumptions() {
    return List.of();
  }

  /** Whether these options overload the router once they are entered, so that no restore may. */
  default boolean isTimer(String overloadOptions) {
    return false;
  }

  /** Whether each IS-IS topology has an overload bit of its own. */
  default boolean overloadsEachTopology() {
    return false;
  }

  /**
   * Whether {@link #noMetric} gives the interface the weight back that the plan declares.
   *
   * @param isDefault whether the router has that weight without any statement
   */
  default boolean restoresByRemoval(boolean isDefault) {
    return isDefault;
  }

  /** Gives an interface that inherits its settings a stanza with the same. */
  default ConfigLines newStanza(RouterInterface attachment) {
    return ConfigLines.NONE;
  }

  /** Removes that stanza again. It has no statements where none is needed. */
  default ConfigLines noStanza(RouterInterface attachment) {
    return ConfigLines.NONE;
  }

  /** Enters the statements and puts them into effect together. */
  ConfigEdit edit(List<ConfigLines> parts);

  /** The statements that set the OSPF cost or IS-IS metric. */
  ConfigLines metric(RouterInterface attachment, int metric);

  /** Those that remove it, so that the default applies again. */
  ConfigLines noMetric(RouterInterface attachment, int current);

  /** Those that turn transit traffic away, or let it back and restore those of the config. */
  ConfigLines overload(boolean on);

  /**
   * Those of an overload on a border router that passes other routes than a drain, or their
   * removal.
   */
  ConfigLines borderOverload(Passing passing, boolean on);

  /** Those that remove an overload for single IS-IS levels, where that is a statement apart. */
  default ConfigLines noLevelOverloads() {
    return ConfigLines.NONE;
  }

  /** Those that set the reference bandwidth, in bit/s. */
  ConfigLines referenceBandwidth(double rate);

  /** Those that make IS-IS send and read both styles of metrics, or narrow ones alone again. */
  default ConfigLines transitionStyle(boolean on) {
    throw MissingFactException.noCommand("a transition style");
  }

  /** Those that make it send wide metrics alone, or as it did before. */
  ConfigLines wideStyle(boolean on);

  /** Shows the settings of the routing process. */
  String showProcess();

  /** Those that enable or shut an interface. */
  ConfigLines setEnabled(RouterInterface attachment, boolean enabled);

  /** Makes the configuration outlast a restart; empty where a commit does that. */
  List<String> save();

  /** Shows an interface's metric. */
  String showMetric(RouterInterface attachment);

  /** Shows an interface's state and, unless they are {@link #countersInShell}, its counters. */
  String showInterface(RouterInterface attachment);

  /** Dumps the IPv4 link-state database as "check --against" reads it; empty if it reads none. */
  List<String> showDatabase();

  /** Shows the adjacencies. */
  String showNeighbours();

  /** Shows whether the router turns transit traffic away. */
  String showOverload();
}
