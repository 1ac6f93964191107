package org.graceful.importers.cabling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.graceful.importers.table.JsonInput;
import org.graceful.text.InputException;
import org.graceful.text.Place;
import org.graceful.text.file.TextFile;

/** Batfish's list of edges, each from {@code node1} to {@code node2}. */
final class Layer1Topology {
  private static final Pattern SIGN = Pattern.compile("\"edges\"\\s*:");

  private Layer1Topology() {}

  static boolean recognises(TextFile file) {
    return SIGN.matcher(file.text()).find();
  }

  static List<Cable> read(TextFile file) throws InputException {
    JsonInput edges = JsonInput.parse(file).get("edges");
    if (!edges.isList()) {
      throw new InputException(file.path(), "has no list of \"edges\"");
    }
    List<Cable> cables = new ArrayList<>();
    for (JsonInput edge : edges.items()) {
      Optional<Cable.Plug> first = plug(edge.get("node1"));
      Optional<Cable.Plug> second = plug(edge.get("node2"));
      if (first.isEmpty() || second.isEmpty()) {
        throw new InputException(
            file.path(),
            "edge "
                + (cables.size() + 1)
                + " needs \"node1\" and \"node2\", each with \"hostname\" and \"interfaceName\"");
      }
      cables.add(new Cable(Place.of(file.path()), first.get(), second.get()));
    }
    return cables;
  }

  private static Optional<Cable.Plug> plug(JsonInput node) {
    String router = node.get("hostname").text();
    String port = node.get("interfaceName").text();
    return router.isEmpty() || port.isEmpty()
        ? Optional.empty()
        : Optional.of(new Cable.Plug(router, port));
  }
}
