package org.graceful.importers.cabling;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.graceful.text.InputException;
import org.graceful.text.Place;
import org.graceful.text.file.TextFile;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * The {@code links} of a containerlab file, in the brief and in the extended form. The YAML is only
 * composed into nodes, which keeps their lines and makes no objects of the file's choosing.
 */
final class ContainerlabTopology {
  private static final Pattern SIGN = Pattern.compile("(?m)^topology:");

  /** In Junos Evolved containers, the first three ports are the router's own. */
  private static final int RESERVED_BY_JUNOS_EVOLVED = 3;

  private ContainerlabTopology() {}

  static boolean recognises(TextFile file) {
    return SIGN.matcher(file.text()).find();
  }

  static List<Cable> read(TextFile file) throws InputException {
    Optional<Node> topology = member(compose(file), "topology");
    List<Cable> cables = new ArrayList<>();
    for (Node link : items(member(topology, "links"))) {
      Place place = new Place(file.path(), link.getStartMark().getLine() + 1);
      List<Node> ends = items(member(Optional.of(link), "endpoints"));
      // A link to the host or to a tunnel has one "endpoint" instead.
      if (ends.size() == 2) {
        cables.add(
            new Cable(
                place, plug(ends.get(0), topology, place), plug(ends.get(1), topology, place)));
      } else if (member(Optional.of(link), "endpoint").isEmpty()) {
        throw new InputException(place, "this link needs two endpoints");
      }
    }
    return cables;
  }

  private static Optional<Node> compose(TextFile file) throws InputException {
    try {
      return Optional.ofNullable(
          new Yaml(new LoaderOptions()).compose(new StringReader(file.text())));
    } catch (YAMLException e) {
      int line =
          e instanceof MarkedYAMLException marked && marked.getProblemMark() != null
              ? marked.getProblemMark().getLine() + 1
              : 0;
      throw new InputException(new Place(file.path(), line), "is not valid YAML, or too large");
    }
  }

  private static Cable.Plug plug(Node end, Optional<Node> topology, Place place)
      throws InputException {
    Optional<Node> given = Optional.of(end);
    String[] parts =
        end instanceof ScalarNode brief
            ? brief.getValue().split(":", 2)
            : new String[] {text(member(given, "node")), text(member(given, "interface"))};
    if (parts.length < 2 || parts[0].isEmpty() || parts[1].isEmpty()) {
      throw new InputException(
          place, "an endpoint needs a node and an interface, as in \"r1:eth1\"");
    }
    String kind =
        text(
            member(member(member(topology, "nodes"), parts[0]), "kind")
                .or(() -> member(member(topology, "defaults"), "kind")));
    Cable.Plug plug = new Cable.Plug(parts[0], parts[1]);
    OptionalInt number = plug.labNumber();
    return kind.endsWith("cjunosevolved") && number.isPresent()
        ? new Cable.Plug(parts[0], "eth" + (number.getAsInt() - RESERVED_BY_JUNOS_EVOLVED))
        : plug;
  }

  private static Optional<Node> member(Optional<Node> parent, String key) {
    return parent.orElse(null) instanceof MappingNode mapping
        ? mapping.getValue().stream()
            .filter(entry -> text(Optional.of(entry.getKeyNode())).equals(key))
            .map(NodeTuple::getValueNode)
            .findFirst()
        : Optional.empty();
  }

  private static List<Node> items(Optional<Node> list) {
    return list.orElse(null) instanceof SequenceNode sequence ? sequence.getValue() : List.of();
  }

  private static String text(Optional<Node> value) {
    return value.orElse(null) instanceof ScalarNode scalar ? scalar.getValue() : "";
  }
}
