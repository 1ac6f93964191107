package org.graceful.importers.device;

/** Where the metric of an interface comes from. */
public sealed interface Cost {
  /** The IS-IS metric that every platform uses when none is set. */
  Cost ISIS_DEFAULT = new Implied(10);

  /** The IS-IS metric that takes a link out of the path computation (RFC 5305). */
  int ISIS_UNUSABLE = 16_777_215;

  /** A metric that stands on the interface itself, or that it inherits. */
  static Cost of(long metric, boolean onInterface) {
    return onInterface ? new Configured(metric) : new Implied(metric);
  }

  /** The metric of an interface with that bandwidth, in bit/s. */
  long at(double bandwidth);

  /** A statement on the interface itself. */
  record Configured(long metric) implements Cost {
    @Override
    public long at(double bandwidth) {
      return metric;
    }
  }

  /** A default, or a value inherited from the area, the process or a group. */
  record Implied(long metric) implements Cost {
    @Override
    public long at(double bandwidth) {
      return metric;
    }
  }

  /**
   * A reference bandwidth divided by the interface's, at least 1.
   *
   * @param fixed whether it stays when members of a bundle go down
   */
  record ByBandwidth(double reference, boolean rounded, boolean fixed) implements Cost {
    /** One that follows the bandwidth. */
    public ByBandwidth(double reference, boolean rounded) {
      this(reference, rounded, false);
    }

    @Override
    public long at(double bandwidth) {
      return Math.max(1, (long) (reference / bandwidth + (rounded ? 0.5 : 0)));
    }
  }
}
