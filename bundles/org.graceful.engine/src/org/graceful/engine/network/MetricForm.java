package org.graceful.engine.network;

import org.graceful.text.config.KeptConfig;

/**
 * Where and how a weight stands in a router's config.
 *
 * @param secondary whether it is that of a multi-area adjacency (RFC 5185)
 */
public record MetricForm(boolean secondary, KeptConfig kept) {
  public static final MetricForm PLAIN = new MetricForm(false, KeptConfig.NONE);

  public static final MetricForm SECONDARY = new MetricForm(true, KeptConfig.NONE);
}
