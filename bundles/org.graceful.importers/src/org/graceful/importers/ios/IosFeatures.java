package org.graceful.importers.ios;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graceful.importers.device.InterfaceTable;
import org.graceful.importers.syntax.Feature;
import org.graceful.importers.syntax.Line;
import org.graceful.importers.syntax.UnreadStatements;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;

/**
 * Finds what steers traffic outside the IGP's own sections, and the names of shared-risk groups.
 * Both are spread over blocks that are otherwise not read.
 */
final class IosFeatures {
  /** A feature's line, and what the top-level line above it must be. */
  private record FeatureLine(Feature feature, Pattern block, Pattern line) {
    static FeatureLine of(Feature feature, String block, String line) {
      return new FeatureLine(
          feature,
          Pattern.compile(block, Pattern.CASE_INSENSITIVE),
          Pattern.compile(line, Pattern.CASE_INSENSITIVE));
    }
  }

  private static final String ANY = ".*";
  private static final String TE_BLOCK = "router traffic-engineering|segment-routing.*";
  private static final List<FeatureLine> LINES =
      List.of(
          FeatureLine.of(
              Feature.TE_TUNNELS,
              ANY,
              "tun\\w* (?:mode )?mpls traf.*|mpls traffic-eng auto-tunnel (?:mesh|primary).*|int\\w* tunnel-te.*"),
          FeatureLine.of(Feature.TE_TUNNELS, "router traffic-engineering", "tunnel \\S+"),
          FeatureLine.of(Feature.FLEX_ALGO, "router (?:isis|ospf).*", "flex-algo .*"),
          FeatureLine.of(Feature.SR_POLICIES, TE_BLOCK, "policy \\S+|pcc"),
          FeatureLine.of(
              Feature.SR_POLICIES,
              ANY,
              "policy (?:color \\d+ endpoint|endpoint \\S+ color) .*|color \\d+ end-?point .*|on-demand color .*|address-family ipv[46] sr-te"),
          FeatureLine.of(
              Feature.POLICY_ROUTING,
              ANY,
              "ip(?:v6)? policy route-map .*|pbr-policy \\S+|service-policy type pbr .*"));
  private static final Pattern RISK_GROUP = Pattern.compile("srlg (\\S+) (\\d{1,10})");

  /** Each stops or drains an IGP whose own section looks alive, until its opposite follows. */
  private static final Pattern STOPS_ROUTING =
      Pattern.compile("no (?:ip routing|feature (?:ospf|ospfv3|isis))|system mode maintenance");

  private IosFeatures() {}

  /** Reports each feature once for each top-level block that has it. */
  static void read(List<Line> lines, InterfaceTable interfaces, Consumer<InputProblem> warnings) {
    Set<Feature> reported = EnumSet.noneOf(Feature.class);
    String block = "";
    for (Line line : lines) {
      if (line.indent() == 0 && !line.isComment()) {
        block = line.text();
        reported.clear();
      }
      for (FeatureLine known : LINES) {
        if (known.line().matcher(line.text()).matches()
            && known.block().matcher(block).matches()
            && reported.add(known.feature())) {
          warnings.accept(known.feature().at(line.place()));
        }
      }
      if (block.equals("router traffic-engineering")) {
        Matcher group = RISK_GROUP.matcher(line.text());
        if (group.matches()) {
          interfaces.numberRiskGroup(group.group(1), group.group(2));
        }
      }
    }
    stopsOfRouting(lines)
        .forEach(
            place -> warnings.accept(UnreadStatements.notUnderstood("stop of routing", place)));
  }

  /** Those still in force at the end. Turning off a protocol without a process stops nothing. */
  private static List<Place> stopsOfRouting(List<Line> lines) {
    Map<String, Place> stops = new LinkedHashMap<>();
    Set<String> harmful = new HashSet<>(List.of("no ip routing", "system mode maintenance"));
    for (Line line : lines) {
      List<String> words = line.words();
      String text = String.join(" ", words).toLowerCase(Locale.ROOT);
      stops.remove(text.startsWith("no ") ? text.substring("no ".length()) : "no " + text);
      if (STOPS_ROUTING.matcher(text).matches()) {
        stops.put(text, line.place());
      } else if (text.startsWith("router ")) {
        harmful.add("no feature " + words.get(1));
      }
    }
    stops.keySet().retainAll(harmful);
    return List.copyOf(stops.values());
  }
}
