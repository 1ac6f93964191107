package org.graceful.importers.database;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.graceful.importers.Matching;
import org.graceful.importers.device.Address;

/** Finds which entries of two routers about each other are the two ends of one link. */
final class ParallelEntries {
  /** Addresses that agree in fewer bits than a /24 has are not taken to be on one subnet. */
  private static final int WIDEST_SUBNET = 256;

  /** The two ends of a link, and whether the dump says so. */
  record Ends(Neighbour near, Neighbour far, boolean certain) {}

  private ParallelEntries() {}

  /**
   * By their stated far ends, then by their subnets, and the rest in the order of their metrics.
   */
  static List<Ends> pair(List<Neighbour> nearEntries, List<Neighbour> farEntries) {
    List<Neighbour> near = byMetric(nearEntries);
    List<Neighbour> far = byMetric(farEntries);
    List<Ends> pairs = new ArrayList<>();
    Matching<Neighbour, Neighbour> matching = new Matching<>(near, far);
    BiConsumer<Neighbour, Neighbour> stated = (one, other) -> pairs.add(new Ends(one, other, true));
    matching.pairUnique(ParallelEntries::nameEachOther, stated);
    for (int size = 2; size <= WIDEST_SUBNET && near.size() * far.size() > 1; size *= 2) {
      int addresses = size;
      matching.pairUnique((one, other) -> shareSubnet(one, other, addresses), stated);
    }
    boolean certain = near.size() == 1 && far.size() == 1;
    matching.pairFirst(
        (one, other) -> true, (one, other) -> pairs.add(new Ends(one, other, certain)));
    return pairs;
  }

  private static List<Neighbour> byMetric(List<Neighbour> entries) {
    return entries.stream()
        .sorted(Comparator.comparingInt(Neighbour::metric))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static boolean nameEachOther(Neighbour one, Neighbour other) {
    return (!one.remote().isEmpty() && one.remote().equals(other.local()))
        || (!other.remote().isEmpty() && other.remote().equals(one.local()));
  }

  /**
   * On an unnumbered link, OSPF has an interface's index, such as 0.0.0.14, in place of an address.
   */
  private static boolean shareSubnet(Neighbour one, Neighbour other, int addresses) {
    if (one.local().isEmpty()
        || one.local().startsWith("0.")
        || !firstOctets(one).equals(firstOctets(other))) {
      return false;
    }
    OptionalInt first = Address.bits(one.local());
    OptionalInt second = Address.bits(other.local());
    return first.isPresent()
        && second.isPresent()
        && (first.getAsInt() ^ second.getAsInt()) < addresses;
  }

  private static String firstOctets(Neighbour entry) {
    return entry.local().substring(0, entry.local().lastIndexOf('.') + 1);
  }
}
