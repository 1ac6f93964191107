package org.graceful.importers.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graceful.importers.OneLinkConfig;
import org.graceful.importers.Repo;
import org.graceful.importers.SampleConfigs;
import org.graceful.importers.SampleDumps;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Plants a secret at every line of configs and dumps, in the ways that files get damaged, and looks
 * for it in all that an import gives.
 */
class SecretsTest {
  private static final List<String> CANARIES =
      List.of("CANARY", "$9$CANARY", "\"CANARY\"", "73313377");
  private static final Pattern CANARY = Pattern.compile("(?i)canary|73313377");
  private static final List<String> LEADS =
      List.of(
          "lsp-password hmac-md5 encrypted",
          "ip ospf message-digest-key 1 md5",
          "domain-pass",
          "HELLO-AUTHENTICATION-KEY",
          "auth md5 1 key",
          "apply-macro vault token",
          "set protocols isis level 2 authentication-key",
          "snmp-server community",
          "description key",
          "a-keyword-of-tomorrow");

  /** What each platform may have that a plan keeps: on the link, and in the process. */
  private static final Map<OneLinkConfig, List<String>> KEPT =
      Map.of(
          OneLinkConfig.IOS, List.of("mpls traffic-eng srlg 7", "OVERLOAD on-startup 300"),
          OneLinkConfig.EOS, List.of("traffic-engineering srlg duct", "OVERLOAD on-startup 300"),
          OneLinkConfig.NXOS, List.of("channel-group 1", "OVERLOAD on-startup 300"),
          OneLinkConfig.FRR, List.of("", "OVERLOAD on-startup 300"),
          OneLinkConfig.IOSXR, List.of("apply-group A B", "OVERLOAD on-startup 300"),
          OneLinkConfig.JUNOS, List.of("apply-groups A", "overload timeout 300"),
          OneLinkConfig.SROS, List.of("apply-groups [\"A\"]", "overload max-metric false"),
          OneLinkConfig.SROS_CLASSIC, List.of("", "overload timeout 300"));

  private static final String MORE_JUNOS =
      """
      set protocols ospf3 overload timeout 60
      set protocols isis interface all point-to-point
      set protocols isis interface xe-0/0/1.0 level 2 metric 50
      deactivate protocols isis interface xe-0/0/1.0 level 2 metric
      deactivate protocols ospf3 overload
      set protocols mpls interface xe-0/0/1.0 srlg duct
      """;

  @TempDir Path folder;

  static Stream<Arguments> configs() {
    List<Arguments> all = new ArrayList<>();
    for (OneLinkConfig platform : OneLinkConfig.values()) {
      for (String protocol : List.of("ospf", "isis")) {
        List<String> kept = Objects.requireNonNull(KEPT.get(platform));
        String overload = protocol.equals("ospf") ? "max-metric router-lsa" : "set-overload-bit";
        String text =
            platform.whole("a", protocol, kept.get(0), kept.get(1).replace("OVERLOAD", overload));
        all.add(
            Arguments.of(
                platform + " " + protocol,
                text + more(platform),
                OneLinkConfig.FRR.whole("b", protocol)));
      }
    }
    String inheriting =
        OneLinkConfig.JUNOS
            .whole("a", "isis", "level 2 hello-interval 3", "")
            .replace("interface xe-0/0/1.0", "interface all");
    all.add(Arguments.of("interface all", inheriting, OneLinkConfig.FRR.whole("b", "isis")));
    return all.stream();
  }

  private static String more(OneLinkConfig platform) {
    return switch (platform) {
      case JUNOS -> MORE_JUNOS;
      case IOSXR -> "srlg\n interface Te0/0/0/1\n  name duct\n  10 value 7\n";
      case SROS ->
          "/configure router \"Base\" interface \"core\" if-attribute srlg-group \"duct\"\n";
      case SROS_CLASSIC ->
          "/configure router interface \"core\" if-attribute srlg-group \"duct\"\n";
      default -> "";
    };
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("configs")
  void noneReachesTheOutputOfAConfig(String name, String config, String farEnd) {
    Repo repo = new Repo(folder).with("b.cfg", farEnd);
    assertEquals(List.of(), leaks(repo, config, 1));
  }

  @Test
  void noneReachesTheOutputOfARealisticConfig() {
    Repo repo = new Repo(folder).withFarEnd(SampleConfigs.FAR_END);
    assertEquals(
        List.of(), SampleConfigs.all().flatMap(config -> leaks(repo, config, 0).stream()).toList());
  }

  @Test
  void noneReachesTheOutputOfADump() {
    Repo repo = new Repo(folder);
    assertEquals(
        List.of(), SampleDumps.all().flatMap(dump -> leaks(repo, dump, 0).stream()).toList());
  }

  /** Tries each damage that many times at each line; for 0, one damage at each line. */
  private static List<String> leaks(Repo repo, String text, int times) {
    Random random = new Random(text.hashCode());
    List<String> lines = text.lines().toList();
    List<String> leaks = new ArrayList<>();
    for (int at = 0; at < lines.size(); at++) {
      for (int trial = 0; trial < Math.max(1, times * Damage.values().length); trial++) {
        Damage damage =
            Damage.values()[
                times == 0
                    ? random.nextInt(Damage.values().length)
                    : trial % Damage.values().length];
        List<String> damaged = new ArrayList<>(lines);
        damaged.set(at, damage.of(lines.get(at), pick(LEADS, random), pick(CANARIES, random)));
        repo.with("a.cfg", String.join("\n", damaged) + "\n");
        String line = damaged.get(at);
        output(repo)
            .filter(CANARY.asPredicate())
            .findFirst()
            .ifPresent(
                leak ->
                    leaks.add(
                        line + " => " + leak.substring(0, Math.min(leak.length(), 150)) + "\n"));
      }
    }
    return leaks;
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static Stream<String> output(Repo repo) {
    try {
      Imported imported = repo.imported();
      return Stream.of(
              imported.warnings().stream().map(each -> each.message() + each.cause()),
              imported.networks().stream()
                  .flatMap(
                      each ->
                          Stream.of(each.nodes(), each.links(), each.ports(), List.of(each.igp())))
                  .flatMap(List::stream)
                  .map(String::valueOf))
          .flatMap(texts -> texts);
    } catch (InputException refused) {
      return refused.problems().stream().map(InputProblem::message);
    }
  }

  private enum Damage {
    JOINED,
    INDENTED_TOO_FAR,
    NEXT_LINE,
    WRAPPED,
    REMARK,
    UPPER_CASE;

    String of(String line, String lead, String canary) {
      String indent = line.substring(0, line.length() - line.stripLeading().length());
      String secret = lead + " " + canary + (line.endsWith(";") ? ";" : "");
      return switch (this) {
        case JOINED -> line.replaceFirst(";$", "") + " " + secret;
        case INDENTED_TOO_FAR -> line + "\n " + indent + secret;
        case NEXT_LINE -> line + "\n" + indent + secret;
        case WRAPPED -> line + "\n" + indent + lead + "\n" + canary;
        case REMARK -> line + (lead.length() % 2 == 0 ? " ! was " : " # was ") + canary;
        case UPPER_CASE -> line + " " + secret.toUpperCase(Locale.ROOT);
      };
    }
  }
}
