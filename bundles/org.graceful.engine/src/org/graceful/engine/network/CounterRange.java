package org.graceful.engine.network;

/**
 * What is known of one counter that an estimate was fitted to, in bit/s.
 *
 * @param router the one that sends on the link, or whose edge it is
 * @param link empty for an edge
 */
public record CounterRange(Kind kind, String router, String link, double least, double most) {
  /** What is counted. */
  public enum Kind {
    LINK,
    ENTERING,
    LEAVING
  }
}
