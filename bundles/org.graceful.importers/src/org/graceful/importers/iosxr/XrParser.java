package org.graceful.importers.iosxr;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graceful.importers.syntax.Banners;
import org.graceful.importers.syntax.ConfigStatement;
import org.graceful.importers.syntax.ConfigText;
import org.graceful.importers.syntax.Groups;
import org.graceful.importers.syntax.Keywords;
import org.graceful.importers.syntax.Line;
import org.graceful.importers.syntax.WordTree;
import org.graceful.text.InputException;
import org.graceful.text.Place;

/**
 * Builds the tree of an IOS XR config. Indentation gives the nesting. Where a pager or a paste has
 * lost it, blocks are told by their keywords and end at their {@code !}.
 */
final class XrParser {
  static final Groups GROUPS =
      new Groups(
          "group",
          "apply-group",
          "exclude-group",
          XrParser::isQuoted,
          word -> word.substring(1, word.length() - 1));

  private static final Set<String> READ =
      Set.of(
          "hostname",
          "interface",
          "router",
          "group",
          "apply-group",
          "srlg",
          "mpls",
          "segment-routing",
          "pce");
  private static final Keywords LEADING =
      new Keywords(
          """
          interface description shutdown address address-family bandwidth area cost metric
          metric-style passive point-to-point network net circuit-type is-type set-overload-bit
          auto-cost maximum-paths maximum hello-interval dead-interval unnumbered bundle
          ipv4 ipv6 single-topology max-metric
          """);
  private static final Keywords FOLLOWING =
      new Keywords("unicast reference-bandwidth point-to-point router-lsa disable");
  private static final Set<String> SKIPPED_ROUTERS = Set.of("bgp", "pim", "igmp", "vrrp", "hsrp");
  private static final Set<String> UNREAD_LISTS =
      Set.of("prefix-set", "community-set", "as-path-set", "route-policy", "policy-map");
  private static final Pattern CLOSER = Pattern.compile("!|exit|root|commit|end|end-group");
  private static final Pattern LEAF =
      Pattern.compile(
          "hostname|description|cost|metric|network|mtu|cdp|net|is-type|bandwidth|shutdown|point-to-point|router-id|circuit-type|passive|no");
  private static final Pattern OPENER =
      Pattern.compile(
          "router|interface|multi-area-interface|area|address-family|group|mpls|rsvp|l2vpn|multicast-routing|segment-routing|srlg|traffic-eng");
  private static final Pattern NESTED = Pattern.compile("(?:ipv[46] address|area) \\d.*");
  private static final int DEEPEST = 40;

  /** A statement that later lines may stand under. */
  private record Block(int indent, List<String> own, List<String> path) {}

  private final WordTree tree;
  private final boolean withStaticRoutes;
  private final List<ConfigStatement> groupLists;
  private final Deque<Block> open = new ArrayDeque<>();

  /** The indent of a {@code !} just read. It may be a mere comment, so it counts only at need. */
  private int closedAt = Integer.MAX_VALUE;

  private XrParser(WordTree tree, List<ConfigStatement> groupLists, boolean withStaticRoutes) {
    this.withStaticRoutes = withStaticRoutes;
    this.groupLists = groupLists;
    this.tree = tree;
  }

  /** One tree for all the files of a router. */
  static WordTree parse(List<ConfigText> files, boolean withStaticRoutes) throws InputException {
    WordTree tree = new WordTree(files.get(0).path());
    List<ConfigStatement> groupLists = new ArrayList<>();
    for (ConfigText file : files) {
      parse(file, new XrParser(tree, groupLists, withStaticRoutes));
    }
    for (ConfigStatement list : groupLists) {
      addGroups(list.words(), list.place(), tree);
    }
    return tree;
  }

  private static void parse(ConfigText text, XrParser parser) throws InputException {
    List<Line> lines = Banners.removeFrom(text.lines());
    boolean flat = isPastedFlat(lines);
    for (Line line : lines) {
      parser.accept(flat ? new Line(line.place(), Line.UNKNOWN, line.text()) : line);
    }
  }

  /** The formal form has no indentation either, but there each line starts at the top. */
  private static boolean isPastedFlat(List<Line> lines) {
    return lines.stream()
        .anyMatch(line -> line.indent() == 0 && NESTED.matcher(line.text()).matches());
  }

  private static boolean isQuoted(String word) {
    return word.length() > 1 && word.startsWith("'") && word.endsWith("'");
  }

  private void accept(Line line) throws InputException {
    if (line.indent() == Line.UNKNOWN) {
      open.removeIf(block -> block.indent() >= closedAt);
    }
    closedAt = Integer.MAX_VALUE;
    if (!CLOSER.matcher(line.text()).matches()) {
      if (!line.isComment()) {
        statement(line);
      }
    } else if (line.indent() == Line.UNKNOWN) {
      close(line.text());
    } else {
      closedAt = line.indent();
    }
  }

  private void statement(Line line) throws InputException {
    if (!open.isEmpty()
        && line.indent() > open.getLast().indent()
        && UNREAD_LISTS.contains(open.getLast().own().get(0))) {
      return;
    }
    List<String> words = spelledOut(new ConfigStatement(line.place(), line.words()));
    int indent = line.indent() == Line.UNKNOWN ? indentFor(words) : line.indent();
    while (!open.isEmpty()
        && (open.peek().indent() >= indent || isLeaf(open.peek()) || startsAtTop(words))) {
      open.pop();
    }
    if (open.size() > DEEPEST) {
      throw new InputException(line.place(), "blocks are nested too deeply here");
    }
    boolean negated = words.get(0).equals("no");
    List<String> path = new ArrayList<>(open.isEmpty() ? List.of() : open.peek().path());
    path.addAll(words.subList(negated ? 1 : 0, words.size()));
    open.push(new Block(indent, words, path));
    if (negated) {
      tree.remove(path);
      groupLists.removeIf(list -> Collections.indexOfSubList(list.words(), path) == 0);
    } else if (READ.contains(path.get(0))
        && !(path.get(0).equals("router") && path.stream().limit(2).anyMatch(this::isSkipped))) {
      add(path, line.place());
    }
  }

  private boolean isSkipped(String protocol) {
    return SKIPPED_ROUTERS.contains(protocol) || (protocol.equals("static") && !withStaticRoutes);
  }

  /** No block but a group holds a routing process, however the line is indented. */
  private boolean startsAtTop(List<String> words) {
    return words.get(0).equals("router") && !open.getLast().own().get(0).equals("group");
  }

  /** A stray space must not put a statement under one that can hold nothing. */
  private static boolean isLeaf(Block block) {
    return LEAF.matcher(block.own().get(0)).matches() || block.own().indexOf("address") == 1;
  }

  private void add(List<String> path, Place place) throws InputException {
    if (listStart(path) == 0 || path.contains("description")) {
      tree.add(path, place);
    } else {
      tree.add(path.subList(0, listStart(path)), place);
      groupLists.add(new ConfigStatement(place, path));
    }
  }

  private static int listStart(List<String> path) {
    return Math.max(path.indexOf(GROUPS.apply()), path.indexOf(GROUPS.except())) + 1;
  }

  /**
   * Nothing marks the end of a list of groups, and a warning names those that are missing. So a
   * word after the first goes by its position, unless the config defines it as a group.
   */
  private static void addGroups(List<String> path, Place place, WordTree tree)
      throws InputException {
    int start = listStart(path);
    for (int i = start; i < path.size(); i++) {
      boolean named =
          i == start || !tree.statementsAt(List.of(GROUPS.definition(), path.get(i))).isEmpty();
      String group = named ? path.get(i) : "no. " + (i - start + 1) + " of the list";
      tree.add(Stream.concat(path.subList(0, start).stream(), Stream.of(group)).toList(), place);
    }
  }

  private List<String> spelledOut(ConfigStatement statement) {
    List<String> words = new ArrayList<>();
    for (int i = 0; i < statement.words().size(); i++) {
      ConfigStatement rest = statement.after(i);
      // Further on, a short word is more likely a name than an abbreviation.
      boolean leading =
          i == 0 || (i == 1 && List.of("no", "ip", "ipv4", "ipv6").contains(words.get(0)));
      boolean takesKeyword =
          i > 0 && words.get(0).matches("address-family|auto-cost|network|max-metric|passive");
      String word =
          leading
              ? LEADING.spellOut(rest.word(0))
              : takesKeyword ? FOLLOWING.spellOut(rest.word(0)) : rest.word(0);
      if (i == 0
          && word.equals("address")
          && rest.word(1).matches("ipv[46]")
          && !rest.word(2).matches(".*\\d.*")) {
        word = "address-family";
      }
      if (word.equals("description")) {
        words.add("description");
        words.add(rest.after(1).text());
        break;
      }
      if ((word.equals("interface") || word.equals("multi-area-interface"))
          && rest.words().size() > 1) {
        boolean split = rest.word(1).matches("[A-Za-z-]+") && rest.word(2).matches("\\d[\\d/.:]*");
        words.add(word);
        words.add(XrPlatform.NAMING.nameAtStartOf(rest.after(1)));
        i += split ? 2 : 1;
      } else {
        words.add(word);
      }
    }
    return words;
  }

  private void close(String word) {
    dropLeaves();
    if (word.matches("!|exit")) {
      open.poll();
    } else {
      open.clear();
    }
  }

  private void dropLeaves() {
    while (!open.isEmpty() && !opensBlock(open.peek())) {
      open.pop();
    }
  }

  private static boolean opensBlock(Block block) {
    String first = block.own().get(0);
    if (first.equals("address-family") && block.path().indexOf("ospf") == 1) {
      return false;
    }
    return (OPENER.matcher(first).matches()
            && !(first.equals("mpls") && block.path().size() > block.own().size()))
        || (first.equals("vrf") && !block.path().get(0).equals("interface"));
  }

  /** One deeper than the innermost open block, which a block of the same kind first closes. */
  private int indentFor(List<String> words) {
    dropLeaves();
    return open.stream()
        .filter(block -> block.own().get(0).equals(words.get(0)))
        .findFirst()
        .map(Block::indent)
        .orElse(open.isEmpty() ? 0 : open.peek().indent() + 1);
  }
}
