package org.graceful.importers.topology;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.graceful.engine.network.Protocol;
import org.graceful.text.InputException;
import org.graceful.text.Place;
import org.graceful.text.spelling.Excerpt;

/**
 * A line of a topology file.
 *
 * @param name empty if the file gives none
 * @param directed whether it stands for one direction only, so that another edge gives the other
 */
public record Edge(
    Place place,
    String name,
    Side from,
    Side to,
    OptionalDouble capacity,
    List<String> riskGroups,
    boolean directed) {

  /** One end. The interface is empty if the file gives none. */
  public record Side(String node, String interfaceName, OptionalInt weight) {
    public static Side at(String node, OptionalInt weight) {
      return new Side(node, "", weight);
    }
  }

  /**
   * A weight from a file: whole, though it may be written as 10.0, and within some protocol's
   * range.
   */
  public static int weight(String text, Place place) throws InputException {
    if (text.matches("\\d{1,8}(?:\\.0*)?")) {
      int weight = Integer.parseInt(text.split("\\.")[0]);
      if (weight >= 1 && weight <= Protocol.ISIS_WIDE.maxWeight()) {
        return weight;
      }
    }
    throw new InputException(
        place,
        "the weight %s is not a whole number from 1 to %s"
            .formatted(Excerpt.of(text), Protocol.ISIS_WIDE.maxWeight()));
  }

  boolean isUnweighted() {
    return from.weight().isEmpty() && to.weight().isEmpty();
  }

  /** Whether the other edge can be the way back of this one. */
  boolean isMirroredBy(Edge other) {
    return from.node().equals(other.to.node())
        && to.node().equals(other.from.node())
        && agree(from.interfaceName(), other.to.interfaceName())
        && agree(to.interfaceName(), other.from.interfaceName());
  }

  private static boolean agree(String one, String other) {
    return one.isEmpty() || other.isEmpty() || one.equals(other);
  }
}
