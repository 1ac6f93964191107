package org.graceful.importers.syntax;

import java.util.Arrays;
import java.util.Optional;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;

/**
 * What routers do to steer traffic that the simulation leaves out. The labels are written into
 * network files and read back by the drift check, so they must stay as they are.
 */
public enum Feature {
  TE_TUNNELS("MPLS-TE tunnels"),
  SR_POLICIES("SR policies"),
  FLEX_ALGO("flex-algo"),
  IPV6_TOPOLOGY("a separate IPv6 topology"),
  SHORTCUTS("IGP shortcuts"),
  POLICY_ROUTING("policy routing"),
  VIRTUAL_LINKS("virtual links"),
  ROUTE_FILTERS("IGP route filters"),
  UNEQUAL_COST("unequal-cost multipath"),
  DYNAMIC_METRICS("dynamic metrics"),
  MULTIPOINT("point-to-multipoint costs"),
  OTHER_IGP("another IGP"),
  IGP_REDISTRIBUTION("redistribution between IGPs"),
  BORDER_FILTERS(
      "filters between areas or levels", "they are taken to pass every router's address"),
  LEFT_OUT_AREAS(
      "links in other areas or levels",
      "the network is only a part of its routing domain, so traffic may move to links that it lacks"),
  ATTACHED_BIT("an override of the attached bit"),
  LEVELS_DIFFER(
      "a metric style or an overload for one level",
      "the router is taken to be wide in both levels, and overloaded if it is so in level 2"),
  INACTIVE_STANZA(
      "a deactivated stanza of an IGP interface",
      "a metric that a ticket sets in it has no effect, so delete it first"),
  STANDBY_MEMBERS(
      "standby members", "they are counted as active, so the bundle's capacity may be too high"),
  MINIMUM_LINKS(
      "a bundle's minimum of links", "the bundle may go down before its last member does"),
  HIGH_METRICS(
      "an override of all metrics",
      "its links are written with the highest metric, but a metric that a change sets there will have no effect");

  private final String label;
  private final String consequence;

  Feature(String label) {
    this(label, "real traffic may take other paths than simulated");
  }

  Feature(String label, String consequence) {
    this.label = label;
    this.consequence = consequence;
  }

  /** The feature that has that label. */
  public static Optional<Feature> labelled(String label) {
    return Arrays.stream(values()).filter(feature -> feature.label.equals(label)).findAny();
  }

  /** For people, and for network files: "SR policies". */
  public String label() {
    return label;
  }

  /** The warning for one use of it. Its cause is the label. */
  public InputProblem at(Place place) {
    String verb = label.matches("(?:filters|links) .*|(?!an? |redistribution).*s") ? " are" : " is";
    return InputProblem.Kind.NOT_MODELLED
        .at(place, label + verb + " not modelled; " + consequence)
        .withCause(label);
  }
}
