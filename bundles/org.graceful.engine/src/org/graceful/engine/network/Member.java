package org.graceful.engine.network;

import org.jspecify.annotations.Nullable;

/**
 * One circuit of a bundle.
 *
 * @param link the bundle's name
 * @param firstInterface its interface at the bundle's first end, if known
 * @param secondInterface its interface at the second end, if known
 */
public record Member(
    String name,
    String link,
    @Nullable String firstInterface,
    @Nullable String secondInterface,
    double capacity)
    implements Equipment {

  /** The same circuit in the bundle of that name. */
  public Member of(String bundle) {
    return new Member(name, bundle, firstInterface, secondInterface, capacity);
  }

  Member reversed() {
    return new Member(name, link, secondInterface, firstInterface, capacity);
  }

  @Override
  public String kind() {
    return "member";
  }

  @Override
  public String label() {
    return "member " + name + " of " + link;
  }
}
