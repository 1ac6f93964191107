package org.graceful.tickets.platform;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.text.config.KeptClause;
import org.graceful.text.config.KeptConfig;
import org.jspecify.annotations.Nullable;

/**
 * What a plan says about a router's IGP, as words for commands. No text from a plan reaches a
 * command except through {@link #word}.
 */
record IgpWords(Router router, Igp igp, IgpScope scope) {
  /** Leaves out all that a router's prompt acts on: blanks, controls, quotes, ; | ? ! # and *. */
  private static final Pattern WORD = Pattern.compile("[A-Za-z0-9_][A-Za-z0-9_./:@+-]{0,127}");

  private static final Pattern NUMBER = Pattern.compile("[0-9]{1,10}");
  private static final Pattern AREA = Pattern.compile("[0-9]{1,10}|[0-9]{1,3}(\\.[0-9]{1,3}){3}");

  static String word(String what, @Nullable String text) {
    return matching(WORD, what, text);
  }

  /** The text in quotes, where blanks may be a part of it. */
  static String quoted(String what, @Nullable String text) {
    word(what, text == null ? null : text.replace(' ', '_'));
    return '"' + text + '"';
  }

  private static String matching(Pattern form, String what, @Nullable String text) {
    if (text == null) {
      throw new MissingFactException("the plan gives no " + what);
    }
    if (!form.matcher(text).matches()) {
      throw new MissingFactException("the plan's " + what + " is not one that the router accepts");
    }
    return text;
  }

  boolean isIsis() {
    return igp.protocol().isIsis();
  }

  boolean isIpv6() {
    return igp.ipv6();
  }

  /**
   * The statements that carry an IS-IS metric. IPv6 follows the plain one in a single topology and
   * its own in a separate one. If the plan does not say which is in use, it is safe to set both
   * where nothing but IPv6 is routed. Narrow metrics allow no separate topology.
   */
  List<String> isisMetricNames(String plain, String ofIpv6Topology) {
    Protocol style = router.metricStyle() == null ? igp.protocol() : router.metricStyle();
    if (hasSeparateTopology()) {
      return List.of(ofIpv6Topology);
    }
    return isIsis() && isIpv6() && !hasSingleTopology() && style == Protocol.ISIS_WIDE
        ? List.of(plain, ofIpv6Topology)
        : List.of(plain);
  }

  /** Whether this is IS-IS for IPv6, which is stated to have metrics of its own. */
  boolean hasSeparateTopology() {
    return isIsis() && isIpv6() && kept().has(KeptClause.SEPARATE_TOPOLOGY);
  }

  /** Whether this is IS-IS for IPv6, which is stated to have the metrics of IPv4. */
  boolean hasSingleTopology() {
    return isIsis() && isIpv6() && kept().has(KeptClause.SINGLE_TOPOLOGY);
  }

  /** The options of the overload statements that stand in the router's own config. */
  List<String> ownOverloads() {
    return kept().has(KeptClause.OVERLOAD_GROUP) ? List.of() : overloads();
  }

  /** The same, wherever they stand. */
  List<String> overloads() {
    return phrases("overload option", kept().commands(KeptClause.OVERLOAD));
  }

  /** The group that sets an overload, if one does. */
  Optional<String> overloadGroup() {
    return kept().texts(KeptClause.OVERLOAD_GROUP).stream()
        .findAny()
        .map(group -> word("group", group));
  }

  /** What a new stanza of the interface must repeat. */
  List<String> inherited() {
    return phrases("inherited statement", keptOfWeight().texts(KeptClause.INHERITS));
  }

  /** The deactivated statements of the router. */
  List<String> inactive() {
    return phrases("inactive statement", kept().commands(KeptClause.INACTIVE));
  }

  /** The protected paths of the router. */
  List<String> protectedPaths() {
    return phrases("protected path", kept().commands(KeptClause.PROTECTED));
  }

  /** How the statements of the OSPFv3 process begin, if the plan says. */
  Optional<String> processSpelling() {
    return ospfv3Spelling(kept());
  }

  /** The same for the cost. */
  Optional<String> costSpelling() {
    return ospfv3Spelling(keptOfWeight());
  }

  private Optional<String> ospfv3Spelling(KeptConfig kept) {
    return kept.texts(KeptClause.SPELT).stream()
        .findAny()
        .filter(words -> isOspfv3() && !words.startsWith(KeptClause.FOR_ADDRESS));
  }

  /** The address that the OSPFv2 cost is stated for, if it is not the whole interface's. */
  Optional<String> costAddress() {
    return keptOfWeight().texts(KeptClause.SPELT).stream()
        .findAny()
        .filter(words -> !isIpv6() && words.startsWith(KeptClause.FOR_ADDRESS))
        .map(words -> word("address", words.substring(KeptClause.FOR_ADDRESS.length())));
  }

  /** Whether OSPFv3's overload statements stand in the IPv6 address family. */
  boolean overloadsInFamily() {
    return processSpelling().filter(words -> words.endsWith(" ipv6")).isPresent();
  }

  KeptConfig kept() {
    return router.setup().kept();
  }

  KeptConfig keptOfWeight() {
    return scope.form().kept();
  }

  private static List<String> phrases(String what, List<String> texts) {
    return texts.stream()
        .map(
            text ->
                Stream.of(text.strip().split(" +"))
                    .map(part -> word(what, part))
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  /** The protocol's keyword, given the platform's for OSPFv3. */
  String protocol(String ospfv3) {
    if (isIsis()) {
      return "isis";
    }
    return isIpv6() ? ospfv3 : "ospf";
  }

  boolean hasProcess() {
    return router.process() != null;
  }

  /** The routing process, where processes have names. */
  String processName() {
    return word(processNoun(), router.process());
  }

  /** The routing process, where processes have numbers. */
  String processNumber() {
    return matching(NUMBER, processNoun(), router.process());
  }

  private String processNoun() {
    return isIsis() ? "IS-IS instance (process)" : "OSPF process";
  }

  /** The area in the form of an address, for a platform that takes no other. */
  String dottedArea() {
    if (area().contains(".")) {
      return area();
    }
    long id = Long.parseLong(area());
    return (id >> 24) + "." + (id >> 16 & 255) + "." + (id >> 8 & 255) + "." + (id & 255);
  }

  String area() {
    return matching(AREA, "OSPF area", scope.area());
  }

  /** The prefix with each IS-IS level, for a platform that cannot do without one. */
  List<String> levels(String prefix) {
    if (scope.levels().isEmpty()) {
      throw new MissingFactException("the plan gives no IS-IS level");
    }
    return levelsIfKnown(prefix);
  }

  /** The same, or one empty word: a metric without a level applies to both. */
  List<String> levelsIfKnown(String prefix) {
    return scope.levels().isEmpty()
        ? List.of("")
        : scope.levels().stream().map(level -> prefix + level).toList();
  }

  boolean isOspfv3() {
    return isIpv6() && !isIsis();
  }

  /** A rate as a whole number of that unit. */
  static long inUnits(double rate, double unit) {
    if (rate % unit != 0) {
      throw new MissingFactException(
          "the plan's reference bandwidth is not one that the router accepts");
    }
    return (long) (rate / unit);
  }
}
