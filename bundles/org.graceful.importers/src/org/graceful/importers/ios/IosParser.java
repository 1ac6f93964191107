package org.graceful.importers.ios;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graceful.importers.syntax.ConfigNode;
import org.graceful.importers.syntax.ConfigStatement;
import org.graceful.importers.syntax.Feature;
import org.graceful.importers.syntax.Groups;
import org.graceful.importers.syntax.Line;
import org.graceful.importers.syntax.NameRanges;
import org.graceful.importers.syntax.WordTree;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.jspecify.annotations.Nullable;

/**
 * Builds the tree of an IOS, EOS, NX-OS or FRR config: {@code hostname NAME}, {@code interface
 * NAME} and {@code router PROTOCOL ID}, each with its statements as they were typed, whole.
 *
 * <p>The routers themselves ignore indentation, so typed and pasted configs often lack it or have
 * too much. It is therefore only trusted to tell what belongs to a block that is not read.
 */
final class IosParser {
  /** Below a process: the statements of that address family. No statement has a tab. */
  static final String FOR_IPV6 = "for\tIPv6";

  /** Below an OSPFv3 process: those of its IPv4 family. */
  static final String FOR_IPV4 = "for\tIPv4";

  /** Below an OSPFv3 process: that it was opened with "router ospfv3". */
  static final String AS_OSPFV3 = "as\tospfv3";

  /** At the top: what EOS gives every interface. */
  static final String DEFAULTS = "interface defaults";

  /** At the top: the processes of other VRFs. */
  static final String OTHER_VRF = "other VRF";

  /** At the top: the protocols of which a process was removed. */
  static final String REMOVED = "removed process";

  private static final Pattern NEEDS_A_SECTION =
      Pattern.compile(
          "(?:no )?(?:ip (?:add|ospf (?!name)|router |unn)|ipv6 (?:add|ospf6? (?!name)|router )|ospf(?:v3)? |isis |bandwidth |channel-group |passive-int"
              + "|network |auto-cost|max-metric|maximum-paths|is-type|metric-style|set-overload|net \\d).*");
  private static final Pattern SKIPPED_BLOCK =
      Pattern.compile(
          "address-family (?:ipv6|ipv4 multicast|ipv4 .*vrf).*|link-params|service[ -]instance .*|vrrp \\d+ address-family.*"
              + "|segment-routing (?:mpls|srv6)|traffic-engineering|flex-algo .*|(?:uc-|mc-)?tx-queue .*"
              + "|vrf (?!default|forwarding|member)\\S+|evpn .*|encapsulation vlan|pvc .*|xconnect .*");
  private static final Pattern IPV6_FAMILY = Pattern.compile("address-family ipv6(?: unicast)?");
  private static final Pattern OTHER_IGP = Pattern.compile("eigrp|rip|openfabric");
  private static final Pattern LISTS_INTERFACES =
      Pattern.compile("mpls (?:ldp|ldp configuration|rsvp)");
  private static final Pattern BLOCK_END = Pattern.compile("exit-.*|exit|address-family .*");

  private final WordTree tree;
  private final IosFamily dialect;
  private final Consumer<InputProblem> warnings;

  /** The sections of the subinterfaces of each interface, which go when it is removed. */
  private final Map<String, Set<List<String>>> subinterfaces = new HashMap<>();

  /** Where the statements of the open section go: to several places for a range of interfaces. */
  private @Nullable List<List<String>> open;

  private boolean anySection;
  private int topIndent;
  private boolean inForeignBlock;
  private boolean indented;
  private boolean afterComment;
  private @Nullable Line skipped;
  private boolean skippedIsIndented;

  /** The line that opened a block with "interface" lines of its own, while no indent ends it. */
  private @Nullable Line listsInterfaces;

  private IosParser(WordTree tree, IosFamily dialect, Consumer<InputProblem> warnings) {
    this.tree = tree;
    this.dialect = dialect;
    this.warnings = warnings;
  }

  static ConfigNode parse(
      Path file, List<Line> lines, IosFamily dialect, Consumer<InputProblem> warnings)
      throws InputException {
    IosParser parser = new IosParser(WordTree.ofWholeStatements(file), dialect, warnings);
    for (Line line : lines) {
      parser.accept(line);
    }
    return ConfigNode.top(parser.tree, Groups.NONE, warnings);
  }

  private void accept(Line line) throws InputException {
    if (isRemovalFromList(line)) {
      return;
    }
    if (line.isComment()) {
      // An indented "!" only separates the parts of a block.
      afterComment = line.indent() <= topIndent || skipped != null;
      return;
    }
    ConfigStatement statement = new ConfigStatement(line.place(), line.words());
    boolean deeper = line.indent() > topIndent;
    if (inForeignBlock
        && deeper
        && !(afterComment && (isHeader(statement) || isRemoval(statement)))) {
      add(statement);
      afterComment = false;
      return;
    }
    if (isHeader(statement)) {
      start(statement, line);
    } else if (isRemoval(statement)) {
      remove(statement, line);
    } else if (!isInSkippedBlock(line)) {
      place(statement, line, deeper);
    } else if (skipped != null && IPV6_FAMILY.matcher(skipped.text()).matches()) {
      add(statement, FOR_IPV6);
    }
    afterComment = false;
  }

  /** Whether it takes an interface out of LDP or RSVP, in a block that lacks its indentation. */
  private boolean isRemovalFromList(Line line) {
    if (LISTS_INTERFACES.matcher(line.text()).matches()) {
      listsInterfaces = line;
      open = null;
    }
    if (listsInterfaces == null) {
      return false;
    }
    ConfigStatement statement = new ConfigStatement(line.place(), line.words());
    if (line.indent() != listsInterfaces.indent()
        || line.isComment()
        || (isExit(line) && (open == null || line.text().equals("end")))
        || (isHeader(statement) && !statement.is("interface"))
        || NEEDS_A_SECTION.matcher(line.text()).matches()) {
      listsInterfaces = null;
      return false;
    }
    return isRemoval(statement) && statement.after(1).is("interface");
  }

  /** Other blocks have "host" lines, so that abbreviation counts only at the top of a config. */
  private boolean isHeader(ConfigStatement statement) {
    return statement.words().size() > 1
        && statement.word(0).length() > 2
        && ((statement.is("interface") && !statement.word(2).equals("area"))
            || (statement.is("ipv6 router ospf") && !statement.words().contains("area"))
            || statement.word(0).matches("(?i)hostname|switchname")
            || (!anySection && !inForeignBlock && statement.is("hostname"))
            || statement.word(0).equalsIgnoreCase("router"));
  }

  private void start(ConfigStatement header, Line line) throws InputException {
    // Only a name in the margin is the router's own: other blocks have "hostname" lines too.
    if (!header.is("hostname") || open == null || line.indent() <= topIndent || afterComment) {
      anySection = true;
      open = null;
      if (header.is("hostname") || header.is("switchname")) {
        tree.add(List.of("hostname", header.word(1)), header.place());
      } else if (header.is("interface")) {
        openInterfaces(header.after(1));
      } else {
        openProcess(header);
      }
      topIndent = Math.max(0, line.indent());
      inForeignBlock =
          header.is("router")
              && !header.word(1).matches("ospf6|ospfv3")
              && !header.is("router ospf")
              && !header.is("router isis");
      indented = inForeignBlock;
      skipped = null;
    }
  }

  private boolean isRemoval(ConfigStatement statement) {
    ConfigStatement header = statement.after(1);
    return (statement.is("no") || statement.word(0).equalsIgnoreCase("default"))
        && isHeader(header)
        && !header.is("hostname")
        && !header.is("switchname");
  }

  /** Takes back all that the config has said in a section so far. */
  private void remove(ConfigStatement removal, Line line) throws InputException {
    ConfigStatement header = removal.after(1);
    if (OTHER_IGP.matcher(header.word(1)).matches()) {
      leave(line, false);
      return;
    }
    start(header, line);
    for (List<String> section : Objects.requireNonNull(open)) {
      tree.remove(section);
      if (section.get(0).equals("router")) {
        tree.add(List.of(REMOVED, section.get(1)), line.place());
      } else if (removal.is("no") && dialect != IosFamily.FRR) {
        Set<List<String>> gone = subinterfaces.remove(section.get(section.size() - 1));
        Objects.requireNonNullElse(gone, Set.<List<String>>of()).forEach(tree::remove);
      }
    }
    open = null;
    inForeignBlock = false;
  }

  private void openInterfaces(ConfigStatement rest) throws InputException {
    boolean several =
        dialect != IosFamily.FRR
            && (rest.word(0).matches("range|profile") || rest.text().matches(".*\\d ?[-,].*"));
    List<String> names =
        several
            ? NameRanges.expand(rest.after(rest.word(0).equals("range") ? 1 : 0).text())
            : List.of(dialect.naming.nameAtStartOf(rest));
    open = List.of();
    if (rest.word(0).equals("defaults") && dialect != IosFamily.FRR) {
      open = List.of(List.of(DEFAULTS));
    } else if (rest.word(0).equals("breakout")) {
      return;
    } else if (names.isEmpty() || (several && rest.word(0).equals("profile"))) {
      warnings.accept(forSeveralInterfaces(rest.place()));
    } else {
      open =
          names.stream().map(name -> List.of("interface", dialect.naming.fullName(name))).toList();
      for (List<String> section : open) {
        int dot = section.get(1).indexOf('.');
        if (dot > 0) {
          subinterfaces
              .computeIfAbsent(section.get(1).substring(0, dot), parent -> new HashSet<>())
              .add(section);
        }
      }
    }
    add(new ConfigStatement(rest.place(), List.of()));
    if (!rest.wordAfter("vrf").matches("|default")) {
      add(new ConfigStatement(rest.place(), List.of("vrf", rest.wordAfter("vrf"))));
    }
    if (rest.words().contains("point-to-point")) {
      add(new ConfigStatement(rest.place(), List.of("medium", "point-to-point")));
    }
  }

  static InputProblem forSeveralInterfaces(Place place) {
    return InputProblem.Kind.NOT_UNDERSTOOD.at(
        place, "statements for several interfaces at once are not understood and were ignored");
  }

  private void openProcess(ConfigStatement whole) throws InputException {
    ConfigStatement header = whole.after(whole.is("ipv6") ? 1 : 0);
    String protocol =
        whole.is("ipv6") || header.word(1).matches("ospf6|ospfv3")
            ? "ospfv3"
            : Stream.of("ospf", "isis").filter(header.after(1)::is).findFirst().orElse("");
    open = List.of();
    if (!header.wordAfter("vrf").matches("|default")) {
      if (!protocol.isEmpty()) {
        tree.add(List.of(OTHER_VRF), header.place());
      }
    } else if (!protocol.isEmpty()) {
      open =
          List.of(List.of("router", protocol, header.word(2).equals("vrf") ? "" : header.word(2)));
      add(new ConfigStatement(header.place(), List.of()));
      if (header.word(1).equals("ospfv3")) {
        add(header, AS_OSPFV3);
      }
    } else if (OTHER_IGP.matcher(header.word(1)).matches()) {
      warnings.accept(Feature.OTHER_IGP.at(header.place()));
    }
  }

  private void add(ConfigStatement statement, String... family) throws InputException {
    for (List<String> section : open == null ? List.<List<String>>of() : open) {
      List<String> path = new ArrayList<>(section);
      if (family.length > 0) {
        path.remove(FOR_IPV4);
      }
      path.addAll(List.of(family));
      if (!statement.words().isEmpty()) {
        path.add(statement.text());
      }
      tree.add(path, statement.place());
    }
  }

  private boolean isInSkippedBlock(Line line) {
    if (skipped == null) {
      return false;
    }
    if (skipped.text().startsWith("vrf ")
        && skipped.indent() != Line.UNKNOWN
        && line.indent() > skipped.indent()) {
      return true;
    }
    skippedIsIndented |= line.indent() > skipped.indent();
    boolean untilExit =
        !skippedIsIndented
            && !afterComment
            && skipped.text().matches("address-family .*|link-params");
    boolean inside =
        line.indent() == Line.UNKNOWN
            ? !afterComment
            : line.indent() > skipped.indent() || (untilExit && line.indent() == skipped.indent());
    if (!inside || BLOCK_END.matcher(line.text()).matches()) {
      skipped = null;
    }
    return inside && !line.text().startsWith("address-family");
  }

  private void place(ConfigStatement statement, Line line, boolean deeper) throws InputException {
    boolean follows = !afterComment && (!indented || line.indent() == Line.UNKNOWN);
    if (open == null || isExit(line)) {
      leave(line, deeper && open != null && indented && !line.text().equals("end"));
    } else if (deeper || follows || NEEDS_A_SECTION.matcher(line.text()).matches()) {
      indented |= deeper;
      if (statement.is("address-family ipv4")
          && open.size() == 1
          && open.get(0).indexOf("ospfv3") == 1
          && open.get(0).size() > 2) {
        open = List.of(List.of("router", "ospfv3", open.get(0).get(2), FOR_IPV4));
      }
      add(statement);
      if (SKIPPED_BLOCK.matcher(line.text()).matches()) {
        skipped = line;
        skippedIsIndented = false;
      }
    } else {
      leave(line, false);
    }
  }

  private static boolean isExit(Line line) {
    return line.text().equals("exit") || line.text().equals("end");
  }

  private void leave(Line line, boolean onlyAnInnerBlock) {
    if (!onlyAnInnerBlock) {
      open = null;
      inForeignBlock = !isExit(line);
      topIndent = Math.max(0, line.indent());
    }
  }
}
