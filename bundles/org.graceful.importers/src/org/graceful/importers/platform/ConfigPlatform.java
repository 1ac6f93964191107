package org.graceful.importers.platform;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.graceful.importers.device.Device;
import org.graceful.importers.device.RoutingStatement;
import org.graceful.importers.syntax.ConfigText;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;

/** All that the importer knows about the configs of one platform. */
public interface ConfigPlatform {
  /** How surely a line gives a platform away. The surest sign in a file decides. */
  enum Certainty {
    UNIQUE,
    TYPICAL,
    LIKELY,
    POSSIBLE;

    public Sign sign(String wholeLine) {
      return new Sign(this, Pattern.compile(wholeLine));
    }
  }

  /** A line that gives a platform away. */
  record Sign(Certainty certainty, Pattern line) {}

  List<Sign> signs();

  /** Lines that the platform would refuse. One of them outweighs all but a unique sign. */
  Optional<Pattern> refusedLines();

  /** Reads one router's config from its files. */
  Device read(List<ConfigText> files, Consumer<InputProblem> warnings) throws InputException;

  /**
   * The statements of the IGP processes, the interfaces and the static routes of the default VRF.
   */
  List<RoutingStatement> routingStatements(List<ConfigText> files) throws InputException;

  /** Whether a name as a user may type it stands for the interface that the router prints so. */
  boolean isSameInterface(String typed, String printed);

  /** The ports that containerlab's {@code ethN} may be, as a pattern for their printed names. */
  default String labPort(int number) {
    return "eth" + number;
  }

  /**
   * Whether its signs count only beside a host name, an interface or a process in Cisco's style.
   */
  default boolean isCiscoStyle() {
    return true;
  }

  /** Whether the file is, by its name, one of several that hold a router's config. */
  default boolean isPart(ConfigText file) {
    return false;
  }

  /** Whether area 0 and area 0.0.0.0 are different places in its config. */
  default boolean keepsAreaAsSpelt() {
    return false;
  }

  /**
   * Whether an IS-IS process without a name is one without a tag, and not the router's only one.
   */
  default boolean allowsUntaggedProcess() {
    return false;
  }

  /** Whether a separate IPv6 topology of IS-IS has metrics of its own. */
  default boolean hasMetricPerTopology() {
    return true;
  }

  /** Whether the reader sees all that decides what is leaked between the IS-IS levels. */
  default boolean readsLeaking() {
    return true;
  }

  /** Whether the config says by which rule it is an OSPF border router. */
  default boolean statesBorderRule() {
    return false;
  }
}
