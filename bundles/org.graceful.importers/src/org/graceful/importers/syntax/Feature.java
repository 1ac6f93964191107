package org.graceful.importers.syntax;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Router;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;

/**
 * What routers do to steer traffic that the simulation leaves out, and what an import could not
 * find out about them. The labels are written into network files and read back by the drift check,
 * so they must stay as they are.
 */
public enum Feature implements InputProblem.Unmodelled {
  TE_TUNNELS("MPLS-TE tunnels", Reach.PATHS),
  SR_POLICIES("SR policies", Reach.PATHS),
  FLEX_ALGO("flex-algo", Reach.PATHS),
  IPV6_TOPOLOGY("a separate IPv6 topology"),
  SHORTCUTS("IGP shortcuts", Reach.PATHS),
  POLICY_ROUTING("policy routing", Reach.PATHS),
  VIRTUAL_LINKS("virtual links", Reach.PATHS),
  ROUTE_FILTERS("IGP route filters", Reach.PATHS),
  UNEQUAL_COST("unequal-cost multipath", Reach.PATHS),
  DYNAMIC_METRICS("dynamic metrics"),
  MULTIPOINT("point-to-multipoint costs"),
  ADDRESS_COSTS(
      "a cost for one of an interface's several addresses",
      "the first such cost is taken for all its links, and a ticket sets only that"),
  OTHER_IGP("another IGP", Reach.PATHS),
  IGP_REDISTRIBUTION("redistribution between IGPs"),
  BORDER_FILTERS(
      "filters between areas or levels", "they are taken to pass every router's address"),
  LEFT_OUT_AREAS(
      "links in other areas or levels",
      "the network is only a part of its routing domain, so traffic may move to links that it lacks",
      Reach.NETWORK),
  TYPE_7_DEFAULT(
      "a type-7 default route",
      "it is taken to compete with other defaults by its cost plus the distance"),
  ATTACHED_BIT("an override of the attached bit"),
  LEVELS_DIFFER(
      "a metric style or an overload for one level",
      "the router is taken to be wide in both levels, and overloaded if it is so in level 2"),
  INACTIVE_STANZA(
      "a deactivated stanza of an IGP interface",
      "a metric that a ticket sets in it has no effect, so delete it first"),
  STANDBY_MEMBERS(
      "standby members", "they are counted as active, so the bundle's capacity may be too high"),
  WEIGHTED_THRESHOLD(
      "a bundle's threshold of weights",
      "the bundle may go down or change its cost with other members than simulated"),
  /** Only stored networks have it. Importing again puts the minimum itself in its place. */
  MINIMUM_LINKS("a bundle's minimum of links"),
  HIGH_METRICS(
      "an override of all metrics",
      "its links are written with the highest metric, but a metric that a change sets there will have no effect"),
  MISSING_NEIGHBOURS("links to routers whose configs are missing"),
  MISSING_CONFIG("a part of the config that is missing"),
  UNREAD_STATEMENTS("statements that were not understood"),
  AMBIGUOUS_LINKS("links that the configs leave ambiguous"),
  UNEQUAL_MTU("an MTU that may keep an adjacency down"),
  SEVERAL_PROCESSES("a second process in this network"),
  METRIC_STYLES("metrics that other routers cannot read", Reach.NETWORK),
  PARTIAL_BALANCING("load balancing for only some routes"),
  GROUP_SETTINGS("settings of a group that a restore does not repeat"),
  PARTIAL_RISK_GROUP("a shared-risk group of only some members of a bundle"),
  EXPORT_POLICIES("export policies of the IGP"),
  UNCONFIRMED_LINKS("the true cabling or number of its links", Origin.IMPORT),
  GUESSED_WEIGHTS("the true weights of its links", Origin.IMPORT),
  DUMP_GAPS("what the database dump does not show", Origin.IMPORT),
  UNEXPLAINED_ROUTES("announcements that the network does not explain", Origin.IMPORT),
  VRF("the VRF of the routing domain", Origin.IMPORT);

  /** Which changes a router's feature can make a difference to. */
  public enum Reach {
    /** Those that operate the router or alter the load on one of its links. */
    ROUTER,
    /** Also those that affect any link onto which it could steer the traffic that it handles. */
    PATHS,
    /** All. */
    NETWORK
  }

  private enum Origin {
    /** Each reading of the configs finds it again. */
    CONFIGS,
    /** It comes of the files of one import, and is the user's to remove. */
    IMPORT
  }

  private static final String OTHER_PATHS = "real traffic may take other paths than simulated";

  private static final Set<Feature> PLURAL =
      Set.of(
          TE_TUNNELS,
          SR_POLICIES,
          SHORTCUTS,
          VIRTUAL_LINKS,
          ROUTE_FILTERS,
          DYNAMIC_METRICS,
          MULTIPOINT,
          BORDER_FILTERS,
          LEFT_OUT_AREAS,
          STANDBY_MEMBERS,
          MISSING_NEIGHBOURS,
          UNREAD_STATEMENTS,
          AMBIGUOUS_LINKS,
          METRIC_STYLES,
          GROUP_SETTINGS,
          EXPORT_POLICIES,
          GUESSED_WEIGHTS,
          UNEXPLAINED_ROUTES);

  private final String label;
  private final String consequence;
  private final Reach reach;
  private final Origin origin;

  Feature(String label) {
    this(label, Reach.ROUTER);
  }

  Feature(String label, Reach reach) {
    this(label, OTHER_PATHS, reach);
  }

  Feature(String label, Origin origin) {
    this(label, OTHER_PATHS, Reach.ROUTER, origin);
  }

  Feature(String label, String consequence) {
    this(label, consequence, Reach.ROUTER);
  }

  Feature(String label, String consequence, Reach reach) {
    this(label, consequence, reach, Origin.CONFIGS);
  }

  Feature(String label, String consequence, Reach reach, Origin origin) {
    this.reach = reach;
    this.origin = origin;
    this.label = label;
    this.consequence = consequence;
  }

  /** The feature that has that label. */
  public static Optional<Feature> labelled(String label) {
    return Arrays.stream(values()).filter(feature -> feature.label.equals(label)).findAny();
  }

  /** Whether a network has that label exactly where its configs give rise to it. */
  public static boolean isShownByConfigs(String label) {
    return labelled(label).filter(feature -> feature.origin == Origin.CONFIGS).isPresent();
  }

  public Reach reach() {
    return reach;
  }

  /** For people, and for network files: "SR policies". */
  public String label() {
    return label;
  }

  /** The warning for one use of it. Its cause is the label. */
  public InputProblem at(Place place) {
    String verb = PLURAL.contains(this) ? " are" : " is";
    return from(
        InputProblem.Kind.NOT_MODELLED
            .at(place, label + verb + " not modelled; " + consequence)
            .withCause(label));
  }

  /** The warning, as one that gives this feature to the router whose config it is about. */
  public InputProblem from(InputProblem warning) {
    return warning.leaving(this, List.of());
  }

  /** The feature that a warning gives rise to. Whatever was not understood may steer traffic. */
  public static Optional<Feature> of(InputProblem warning) {
    return warning
        .gap()
        .map(gap -> (Feature) gap.what())
        .or(
            () ->
                Optional.of(UNREAD_STATEMENTS)
                    .filter(any -> warning.kind() == InputProblem.Kind.NOT_UNDERSTOOD));
  }

  public boolean isOn(Router router) {
    return router.unmodelled().contains(label);
  }

  /** The router with this as its last feature, or without it. */
  public Router setOn(Router router, boolean present) {
    Stream<String> others = router.unmodelled().stream().filter(each -> !each.equals(label));
    Router without = router.with(Router.UNMODELLED, others.toList());
    return present ? addAll(without, List.of(this)) : without;
  }

  /** The router with those of the features that it lacks, after its own. */
  public static Router addAll(Router router, Collection<Feature> features) {
    Stream<String> labels =
        Stream.concat(router.unmodelled().stream(), features.stream().map(Feature::label));
    return router.with(Router.UNMODELLED, labels.distinct().toList());
  }

  /** The network, with the features that the warnings give to routers by name. */
  public static Network recordedIn(Network network, Collection<InputProblem> warnings) {
    Map<String, Set<Feature>> byRouter = new HashMap<>();
    for (InputProblem warning : warnings) {
      for (String router : warning.gap().map(InputProblem.Gap::routers).orElse(List.of())) {
        byRouter
            .computeIfAbsent(router, name -> new TreeSet<>(Comparator.comparing(Feature::label)))
            .add(of(warning).orElseThrow());
      }
    }
    return network.withRouters(
        router -> addAll(router, byRouter.getOrDefault(router.name(), Set.of())));
  }
}
