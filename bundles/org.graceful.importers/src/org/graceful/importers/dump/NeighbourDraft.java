package org.graceful.importers.dump;

import org.graceful.importers.database.Neighbour;
import org.graceful.importers.database.Vertex;
import org.graceful.text.Place;

/** A {@link Neighbour} while it is read. */
final class NeighbourDraft {
  final Place place;
  Vertex vertex;
  int metric;
  boolean narrow;

  /** Whether it is of a separate IPv6 topology. */
  boolean ipv6;

  /** An IPv4 address, or else a link identifier, which starts with "#" here. */
  String local = "";

  String remote = "";
  String localIpv6 = "";
  String remoteIpv6 = "";

  /** In bit/s; 0 if unknown. */
  double bandwidth;

  NeighbourDraft(Place place, Vertex vertex, int metric) {
    this.place = place;
    this.vertex = vertex;
    this.metric = metric;
  }

  Neighbour finish() {
    return new Neighbour(
        place, vertex, metric, narrow, end(local, localIpv6), end(remote, remoteIpv6), bandwidth);
  }

  private String end(String plain, String forIpv6) {
    return !forIpv6.isEmpty() && (ipv6 || plain.isEmpty()) ? forIpv6 : plain;
  }
}
