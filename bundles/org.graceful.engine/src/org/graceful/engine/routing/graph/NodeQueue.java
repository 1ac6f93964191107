package org.graceful.engine.routing.graph;

import java.util.Arrays;

/** A binary min-heap of nodes. Priority and node share a long, so nothing is allocated. */
public final class NodeQueue {
  private static final int NODE_BITS = 20;
  private static final int NODE_MASK = (1 << NODE_BITS) - 1;

  private long[] heap = new long[64];
  private int size;
  private long removals;

  public boolean isEmpty() {
    return size == 0;
  }

  public void add(int node, long priority) {
    if (size == heap.length) {
      heap = Arrays.copyOf(heap, 2 * size);
    }
    long entry = priority << NODE_BITS | node;
    int at = size++;
    while (at > 0 && heap[(at - 1) >> 1] > entry) {
      heap[at] = heap[(at - 1) >> 1];
      at = (at - 1) >> 1;
    }
    heap[at] = entry;
  }

  long lowestPriority() {
    return heap[0] >> NODE_BITS;
  }

  public long removals() {
    return removals;
  }

  public int remove() {
    removals++;
    int node = (int) (heap[0] & NODE_MASK);
    long last = heap[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && heap[child + 1] < heap[child]) {
        child++;
      }
      if (heap[child] >= last) {
        break;
      }
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = last;
    return node;
  }
}
