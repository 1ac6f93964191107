package org.graceful.engine.routing.routes;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Every router's route to one target. The arrays are never changed.
 *
 * @param metric by node: the cost of the route that it forwards by
 * @param offered by arc: whether it starts that route
 * @param delivers by node: whether the target is right there
 * @param sources by node: the paths that its route is from; null if it has none, or equal ones from
 *     several
 * @param places by node: the one at which its own traffic enters and leaves; empty if none can move
 * @param paths all that was computed, in that order. The routes depend on no other arcs.
 */
public record Routes(
    long[] metric,
    boolean[] offered,
    boolean[] delivers,
    @Nullable AreaPaths[] sources,
    List<AreaPaths> paths,
    int[] places) {
  /** Before any router has chosen. */
  public static final Routes NONE =
      new Routes(
          new long[0], new boolean[0], new boolean[0], new AreaPaths[0], List.of(), new int[0]);

  /** Whether traffic goes the same way in both. */
  public boolean forwardLike(Routes other) {
    return Arrays.equals(offered, other.offered)
        && Arrays.equals(delivers, other.delivers)
        && Arrays.equals(places, other.places);
  }
}
