package org.graceful.importers.syntax;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graceful.importers.syntax.WordTree.Word;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.graceful.text.spelling.Excerpt;

/**
 * A place in a {@link WordTree} as the router sees it, with configuration groups applied.
 *
 * <p>The config's own statements go first, then groups applied further in, then groups listed
 * earlier. A pattern in a group adds to what exists but creates nothing. Groups are resolved on the
 * way down, so only the parts that are read cost anything.
 */
public final class ConfigNode {
  private static final int MOST_LAYERS = 200;
  private static final int LONGEST_TEXT = 60;

  private final Context context;
  private final List<String> path;
  private final List<Layer> layers;
  private final Set<String> excluded;

  /** The groups that are applied here or above, and are not defined. */
  private final Set<String> missing;

  /** The statements that one group contributes here. The config's own have no group name. */
  private record Layer(String group, Word word) {
    boolean own() {
      return group.isEmpty();
    }
  }

  private record Context(
      Word root, Groups groups, Map<String, Pattern> compiled, Consumer<InputProblem> warnings) {}

  private ConfigNode(
      Context context,
      List<String> path,
      List<Layer> found,
      Set<String> excludedAbove,
      Set<String> missingAbove) {
    this.missing = new LinkedHashSet<>(missingAbove);
    this.context = context;
    this.path = path;
    this.excluded = new HashSet<>(excludedAbove);
    this.layers = new ArrayList<>(found);
    found.forEach(layer -> excluded.addAll(names(layer, context.groups().except()).keySet()));
    layers.removeIf(layer -> !layer.own() && excluded.contains(layer.group()));
    missing.removeAll(excluded);
    Set<String> applied = new HashSet<>(excluded);
    for (int i = 0; i < layers.size() && layers.size() < MOST_LAYERS; i++) {
      List<Layer> inherited = new ArrayList<>();
      names(layers.get(i), context.groups().apply())
          .forEach(
              (group, word) ->
                  inherited.addAll(applied.add(group) ? layersOf(group, word.place) : List.of()));
      layers.addAll(i + 1, inherited);
    }
  }

  /** The top of a config. Groups that are missing or faulty are reported as they are met. */
  public static ConfigNode top(WordTree tree, Groups groups, Consumer<InputProblem> warnings) {
    Context context = new Context(tree.root(), groups, new HashMap<>(), warnings);
    return new ConfigNode(
        context, List.of(), List.of(new Layer("", tree.root())), Set.of(), Set.of());
  }

  private static Map<String, Word> names(Layer layer, String keyword) {
    Word list = layer.word().next().get(keyword);
    return list == null ? Map.of() : list.next();
  }

  private List<Layer> layersOf(String group, Place applied) {
    Word definition =
        names(new Layer("", context.root()), context.groups().definition()).get(group);
    if (definition == null) {
      if (!group.equals("${node}") && !group.equals("junos-defaults")) {
        missing.add(group);
        context
            .warnings()
            .accept(
                Feature.MISSING_CONFIG.from(
                    InputProblem.Kind.NOT_UNDERSTOOD
                        .at(
                            applied,
                            label(group)
                                + " is inactive or not in the config; nothing is inherited from it")
                        .withCause(label(group))));
      }
      return List.of();
    }
    List<Layer> found = List.of(new Layer(group, definition));
    for (String word : path) {
      found = below(found, word);
    }
    return found;
  }

  private List<Layer> below(List<Layer> above, String word) {
    List<Layer> found = new ArrayList<>();
    for (Layer layer : above) {
      Word exact = layer.word().next().get(word);
      if (exact != null) {
        found.add(new Layer(layer.group(), exact));
      }
      if (!layer.own()) {
        layer
            .word()
            .next()
            .forEach(
                (pattern, next) ->
                    addIfMatching(found, new Layer(layer.group(), next), pattern, word));
      }
    }
    return found;
  }

  private void addIfMatching(List<Layer> found, Layer layer, String pattern, String word) {
    try {
      if (found.size() < MOST_LAYERS
          && context.groups().isPattern().test(pattern)
          && context.groups().matches(pattern, word, context.compiled())) {
        found.add(layer);
      }
    } catch (PatternSyntaxException e) {
      context
          .warnings()
          .accept(
              InputProblem.Kind.NOT_UNDERSTOOD.at(
                  layer.word().place,
                  "this pattern is not understood; nothing is inherited through it"));
    }
  }

  /** The branch below that the words lead to. It may not {@link #exists() exist}. */
  public ConfigNode at(String... words) {
    ConfigNode branch = this;
    for (String word : words) {
      branch = branch.child(word);
    }
    return branch;
  }

  private ConfigNode child(String word) {
    List<String> longer = new ArrayList<>(path);
    longer.add(word);
    boolean exists = layers.stream().anyMatch(layer -> layer.word().next().containsKey(word));
    return new ConfigNode(
        context, longer, exists ? below(layers, word) : List.of(), excluded, missing);
  }

  /** A group that would apply here if it were defined, for people. The innermost is taken. */
  public Optional<String> missingGroup() {
    return missing.stream().reduce((outer, inner) -> inner).map(ConfigNode::label);
  }

  private static String label(String group) {
    return "group " + Excerpt.of(group);
  }

  public boolean exists() {
    return !layers.isEmpty();
  }

  public boolean has(String... words) {
    return at(words).exists();
  }

  /** The last word on the way here. */
  public String word() {
    return path.get(path.size() - 1);
  }

  public Place place() {
    return exists() ? layers.get(0).word().place : context.root().place;
  }

  /** Whether the last word on the way here stands in the config itself, outside any group. */
  public boolean isOwn() {
    return layers.stream().anyMatch(Layer::own);
  }

  /** Whether one of its {@link #statements} stands in the config itself, outside any group. */
  public boolean states(ConfigStatement statement) {
    return at(statement.words().toArray(String[]::new)).layers.stream()
        .anyMatch(layer -> layer.own() && layer.word().end != null);
  }

  /** The strongest group that the last word on the way here stands in, if any. */
  public Optional<String> group() {
    return layers.stream().filter(layer -> !layer.own()).map(Layer::group).findFirst();
  }

  /** Whether only groups say anything here. */
  public boolean isInherited() {
    return layers.stream().allMatch(layer -> !layer.own() || keys(layer).findAny().isEmpty());
  }

  public List<ConfigNode> children() {
    return layers.stream().flatMap(this::keys).distinct().map(this::child).toList();
  }

  private Stream<String> keys(Layer layer) {
    Groups groups = context.groups();
    return layer.word().next().keySet().stream()
        .filter(word -> !word.equals(groups.apply()) && !word.equals(groups.except()))
        .filter(word -> layer.own() || !groups.isPattern().test(word));
  }

  /** The one word that follows, as after {@code metric}: the newest from the strongest source. */
  public Optional<ConfigNode> value() {
    return layers.stream()
        .flatMap(layer -> keys(layer).reduce((older, newer) -> newer).stream())
        .findFirst()
        .map(this::child);
  }

  /** The number that follows. Anything else there, or a number out of range, draws a warning. */
  public OptionalLong number(long least, long most) {
    Optional<ConfigNode> value = value();
    if (value.isEmpty()) {
      return OptionalLong.empty();
    }
    OptionalLong number =
        new ConfigStatement(place(), List.of(value.get().word())).number(0, least, most);
    if (number.isEmpty()) {
      context
          .warnings()
          .accept(UnreadStatements.notUnderstood("'" + word() + "' value", value.get().place()));
    }
    return number;
  }

  /**
   * The rest of each statement that passes through here, weakest source and oldest statement first,
   * so that whoever applies them in turn ends with what the router uses.
   */
  public List<ConfigStatement> statements() {
    List<ConfigStatement> statements = new ArrayList<>();
    for (int i = layers.size() - 1; i >= 0; i--) {
      collect(layers.get(i).word(), List.of(), statements);
    }
    return statements;
  }

  /** Like {@link #statements}, and with what groups add further in or through their patterns. */
  public List<ConfigStatement> effectiveStatements() {
    List<ConfigStatement> statements = new ArrayList<>();
    collectEffective(path.size(), statements);
    return statements;
  }

  private void collectEffective(int start, List<ConfigStatement> statements) {
    List<String> words = path.subList(start, path.size());
    if (words.size() == LONGEST_TEXT) {
      statements.add(new ConfigStatement(place(), words));
      return;
    }
    layers.stream()
        .flatMap(layer -> Stream.ofNullable(layer.word().end))
        .findFirst()
        .ifPresent(end -> statements.add(new ConfigStatement(end, words)));
    children().forEach(child -> child.collectEffective(start, statements));
  }

  /**
   * Those right below, each held as one word, oldest first: a "no" undoes what stands before it.
   */
  public List<ConfigStatement> wholeStatements() {
    List<ConfigStatement> statements = new ArrayList<>();
    for (Layer layer : layers) {
      for (Map.Entry<String, Word> line : layer.word().next().entrySet()) {
        Place end = line.getValue().end;
        if (end != null) {
          statements.add(new ConfigStatement(end, List.of(line.getKey().split(" "))));
        }
      }
    }
    return statements;
  }

  private static void collect(Word word, List<String> before, List<ConfigStatement> statements) {
    if (word.end != null || before.size() == LONGEST_TEXT) {
      statements.add(new ConfigStatement(word.end == null ? word.place : word.end, before));
    }
    if (before.size() == LONGEST_TEXT) {
      return;
    }
    word.next()
        .forEach(
            (text, next) ->
                collect(
                    next, Stream.concat(before.stream(), Stream.of(text)).toList(), statements));
  }

  /** The words of the statement that counts, as after {@code description}. */
  public String text() {
    List<ConfigStatement> statements = statements();
    return statements.isEmpty()
        ? ""
        : String.join(" ", statements.get(statements.size() - 1).words());
  }

  /** Whether a statement below it has that very word. Several options may be typed on one line. */
  public boolean mentions(String word) {
    return statements().stream().anyMatch(each -> each.words().contains(word));
  }
}
