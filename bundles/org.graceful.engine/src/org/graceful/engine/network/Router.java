package org.graceful.engine.network;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A router.
 *
 * @param process its OSPF process or IS-IS instance, if known
 * @param maxPaths the most equal-cost next hops that it uses, or {@link #ALL_PATHS}
 * @param overloaded whether it sets the IS-IS overload bit, or OSPF's maximum metric
 * @param passing what its configured overload does between areas or levels
 * @param planned whether it is out of service until a change adds it
 * @param successor of a retired router, the one that has taken its traffic over
 * @param transition whether it has narrow metrics and is set to send and read wide ones too
 * @param metricStyle its own style of IS-IS metrics, where that is not the network's
 * @param unmodelled what it does to steer traffic that the simulation leaves out, for people
 * @param area the OSPF area of its own address, or its IS-IS area address, if stated
 * @param borderRule where that is not its platform's
 * @param setup what its commands depend on
 */
public record Router(
    String name,
    @Nullable Platform platform,
    @Nullable GeoPosition location,
    @Nullable String process,
    int maxPaths,
    boolean overloaded,
    Passing passing,
    boolean planned,
    @Nullable String successor,
    @Nullable Protocol metricStyle,
    boolean transition,
    List<String> unmodelled,
    @Nullable String area,
    Leaking leaking,
    @Nullable BorderRule borderRule,
    RouterSetup setup)
    implements Node, Equipment {

  public static final Field<Router, Platform> PLATFORM = new Field<>(Router.class, "platform");
  public static final Field<Router, GeoPosition> LOCATION = new Field<>(Router.class, "location");
  public static final Field<Router, String> PROCESS = new Field<>(Router.class, "process");
  public static final Field<Router, Integer> MAX_PATHS = new Field<>(Router.class, "maxPaths");
  public static final Field<Router, Boolean> OVERLOADED = new Field<>(Router.class, "overloaded");
  public static final Field<Router, Passing> PASSING = new Field<>(Router.class, "passing");
  public static final Field<Router, Boolean> PLANNED = new Field<>(Router.class, "planned");
  public static final Field<Router, String> SUCCESSOR = new Field<>(Router.class, "successor");
  public static final Field<Router, Boolean> TRANSITION = new Field<>(Router.class, "transition");
  public static final Field<Router, Protocol> METRIC_STYLE =
      new Field<>(Router.class, "metricStyle");
  public static final Field<Router, List<String>> UNMODELLED =
      new Field<>(Router.class, "unmodelled");
  public static final Field<Router, String> AREA = new Field<>(Router.class, "area");
  public static final Field<Router, Leaking> LEAKING = new Field<>(Router.class, "leaking");
  public static final Field<Router, BorderRule> BORDER_RULE =
      new Field<>(Router.class, "borderRule");
  public static final Field<Router, RouterSetup> SETUP = new Field<>(Router.class, "setup");

  /** No limit on equal-cost next hops. */
  public static final int ALL_PATHS = Integer.MAX_VALUE;

  public Router {
    unmodelled = List.copyOf(unmodelled);
    if (maxPaths < 1) {
      throw new IllegalArgumentException("router " + name + " must use at least one path");
    }
  }

  /** A router in service of which only the name is known. */
  public static Router named(String name) {
    return new Router(
        name,
        null,
        null,
        null,
        ALL_PATHS,
        false,
        Passing.USUAL,
        false,
        null,
        null,
        false,
        List.of(),
        null,
        Leaking.UP,
        null,
        RouterSetup.NONE);
  }

  /** Whether it reads wide IS-IS metrics while its own are narrow. */
  public boolean readsWideMetrics() {
    return transition || platform != null && !platform.needsTransitionStyle();
  }

  /** Its own border rule, or else its platform's. */
  public BorderRule effectiveBorderRule() {
    if (borderRule != null) {
      return borderRule;
    }
    return platform == null ? BorderRule.RFC3509 : platform.borderRule();
  }

  @Override
  public String kind() {
    return "router";
  }

  /** A copy with that value in the field. */
  public <V> Router with(Field<Router, V> field, @Nullable V value) {
    return field.set(this, value);
  }
}
