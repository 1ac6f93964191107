package org.graceful.importers.database;

import org.graceful.text.Place;

/**
 * What a router or a LAN says about one of its adjacencies.
 *
 * @param narrow whether the entry is one of narrow IS-IS metrics
 * @param local the near end's address, or else its link identifier; empty if the dump has neither
 * @param remote the same for the far end
 * @param bandwidth in bit/s, from TE attributes; 0 if there are none
 */
public record Neighbour(
    Place place,
    Vertex vertex,
    int metric,
    boolean narrow,
    String local,
    String remote,
    double bandwidth) {
  Neighbour withBandwidth(double rate) {
    return new Neighbour(place, vertex, metric, narrow, local, remote, rate);
  }
}
