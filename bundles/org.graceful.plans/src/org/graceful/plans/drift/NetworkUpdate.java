package org.graceful.plans.drift;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.dsl.gnl.GnlPackage.Literals;
import org.graceful.dsl.gnl.NetworkDecl;
import org.graceful.dsl.print.NetworkAttributes;
import org.graceful.dsl.print.NetworkPrinter;
import org.graceful.dsl.print.Words;
import org.graceful.dsl.source.Location;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Lan;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Node;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.Router;
import org.graceful.importers.device.Device;
import org.graceful.plans.compare.BundleMembers;
import org.graceful.plans.compare.Comparison;
import org.graceful.plans.compare.PartDifference;
import org.graceful.plans.compare.UserAdditions;

/**
 * Brings a network's text up to what a new import says, with the edits of the drift check's quick
 * fixes. It also takes over what that check lets pass, such as a capacity that is no longer a
 * guess. Edits come in rounds, since one may need the result of another: a range can name a link
 * only once that is there.
 */
public final class NetworkUpdate {
  private static final String GONE = "No longer imported:";

  private final NetworkText text;
  private final Network declared;
  private final Network actual;
  private final List<Device> devices;
  private final Comparison comparison;
  private final BundleMembers members;

  /**
   * For a network without errors.
   *
   * @param devices the configs that the import has read, if it rests on configs alone
   */
  public NetworkUpdate(
      NetworkDecl declaration, Network declared, Network actual, List<Device> devices) {
    this.text = new NetworkText(declaration);
    this.declared = declared;
    this.actual = actual;
    this.devices = devices;
    this.comparison = new Comparison(declared, actual);
    this.members = new BundleMembers(devices);
  }

  /** The edits of the next round; none if the network is up to date. */
  public List<TextEdit> nextEdits() {
    return Stream.<Supplier<List<TextEdit>>>of(
            this::scope,
            this::movedLinks,
            this::doubtsOfNewLinks,
            this::drift,
            () -> MissingDetails.of(text, declared, actual).edits(),
            this::toleratedDetails,
            this::leftovers)
        .map(Supplier::get)
        .filter(edits -> !edits.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** The edit that names that folder of configs. */
  public static TextEdit naming(NetworkDecl declaration, String folder) {
    return new NetworkText(declaration)
        .set(Literals.NETWORK_DECL__CONFIGS, "configs", Words.path(folder));
  }

  /** The area or level of a network that has only one. */
  private List<TextEdit> scope() {
    if (!declared.hierarchy().isFlat()
        || !actual.hierarchy().isFlat()
        || declared.links().stream()
            .anyMatch(link -> link.area() != null || link.levels() != null)) {
      return List.of();
    }
    String area = actual.igp().area();
    Integer level = actual.igp().level();
    if (area != null && !area.equals(declared.igp().area())) {
      return List.of(text.set(Literals.NETWORK_DECL__AREA, "area", Words.string(area)));
    }
    return level == null || level.equals(declared.igp().level())
        ? List.of()
        : List.of(text.set(Literals.NETWORK_DECL__LEVEL, "level", level.toString()));
  }

  /**
   * Where one link between two routers is gone and one is new, it has moved to other interfaces,
   * and keeps its name, circuit and risk groups.
   */
  private List<TextEdit> movedLinks() {
    Map<Set<String>, List<Link>> fresh = byNodes(comparison.linksOnlyTheirs().stream());
    List<TextEdit> edits = new ArrayList<>();
    byNodes(comparison.linksOnlyOurs().stream().filter(link -> !link.planned()))
        .forEach(
            (nodes, gone) -> {
              List<Link> found = fresh.getOrDefault(nodes, List.of());
              if (gone.size() == 1 && found.size() == 1) {
                Link link = gone.get(0);
                edits.add(text.rewrite(movedTo(link, found.get(0))));
              }
            });
    return edits;
  }

  private static Link movedTo(Link link, Link other) {
    End first = movedTo(link.first(), other);
    End second = movedTo(link.second(), other);
    // A confirmed capacity holds while one port stays, and a leased one on ports of the same kind.
    boolean outdated =
        other.guessed()
            ? !first.equals(link.first()) && !second.equals(link.second())
            : !kindsOfPorts(link).equals(kindsOfPorts(other));
    Link moved = link.with(Link.FIRST, first).with(Link.SECOND, second);
    return outdated && link.members().isEmpty()
        ? moved.with(Link.CAPACITY, other.capacity()).with(Link.GUESSED, other.guessed())
        : moved;
  }

  /** Its interfaces' names without their numbers. */
  private static Set<String> kindsOfPorts(Link link) {
    return link.ends().stream()
        .map(end -> String.valueOf(end.interfaceName()).replaceAll("\\d.*", ""))
        .collect(Collectors.toSet());
  }

  private static End movedTo(End end, Link other) {
    String name = other.leaving(end.node()).source().interfaceName();
    return name == null || name.equals(end.interfaceName())
        ? end
        : end.with(End.INTERFACE, name).with(End.PORT, null);
  }

  private static Map<Set<String>, List<Link>> byNodes(Stream<Link> links) {
    return links.collect(
        Collectors.groupingBy(link -> Set.of(link.first().node(), link.second().node())));
  }

  /**
   * What this import could not find out about a router. The user may have settled that for the
   * links that were there, so it is recorded only where a link is new or has a new weight.
   */
  private List<TextEdit> doubtsOfNewLinks() {
    Stream<Link> reweighted =
        comparison.pairs().stream()
            .filter(pair -> pair.difference().has(End.WEIGHT))
            .map(Comparison.Pair::theirs);
    List<TextEdit> edits = new ArrayList<>();
    Stream.concat(comparison.linksOnlyTheirs().stream(), reweighted)
        .flatMap(link -> Stream.of(link.first().node(), link.second().node()))
        .distinct()
        .flatMap(name -> declared.router(name).stream())
        .forEach(
            router -> {
              List<String> features =
                  UserAdditions.features(router, actual.router(router.name()).orElse(router));
              if (!router.unmodelled().containsAll(features)) {
                edits.add(text.rewrite(router.with(Router.UNMODELLED, features)));
              }
            });
    return edits;
  }

  private List<TextEdit> drift() {
    // Configs give each of their routers a platform, so one without any is the user's own.
    Set<Location> ownRouters =
        declared.routers().stream()
            .filter(router -> router.platform() == null && !devices.isEmpty() && !hasConfig(router))
            .map(text::name)
            .collect(Collectors.toSet());
    List<DriftFinding> wanted =
        new NetworkDrift(text, declared, actual, devices)
            .all().stream()
                .filter(difference -> !ownRouters.contains(difference.location()))
                .toList();
    return sparing(text.edits(wanted));
  }

  private boolean hasConfig(Router router) {
    return devices.stream().anyMatch(device -> device.name().equals(router.name()));
  }

  /** A statement with something of the user's in it stays as a comment. A planned one stays. */
  private List<TextEdit> sparing(List<TextEdit> edits) {
    if (edits.isEmpty()) {
      return edits;
    }
    Set<TextEdit> planned = new HashSet<>();
    Map<TextEdit, TextEdit> comments = new HashMap<>();
    declared.links().stream().filter(Link::planned).map(text::remove).forEach(planned::add);
    declared.parts().stream()
        .filter(part -> NetworkAttributes.of(part).stream().anyMatch(each -> each.isUsersIn(part)))
        .forEach(part -> comments.put(text.remove(part), text.commentOut(part, GONE)));
    return edits.stream()
        .filter(edit -> !planned.contains(edit))
        .map(edit -> comments.getOrDefault(edit, edit))
        .toList();
  }

  /** What the drift check lets pass. */
  private List<TextEdit> toleratedDetails() {
    List<TextEdit> edits = new ArrayList<>();
    BiConsumer<Equipment, Equipment> update =
        (own, completed) -> {
          if (!NetworkPrinter.part(completed).equals(NetworkPrinter.part(own))) {
            edits.add(text.rewrite(completed));
          }
        };
    for (Router own : declared.routers()) {
      actual.router(own.name()).ifPresent(other -> update.accept(own, completed(own, other)));
    }
    for (Port own : declared.ports()) {
      comparison.counterpartOf(own).ifPresent(other -> update.accept(own, completed(own, other)));
    }
    comparison
        .pairs()
        .forEach(pair -> update.accept(pair.ours(), completed(pair.ours(), pair.theirs())));
    return edits;
  }

  /** All that differs, but for what is the user's. */
  private static <P extends Equipment> PartDifference<P> imported(P own, P other) {
    return PartDifference.between(own, other).only(attribute -> !attribute.isUsersIn(own));
  }

  /** What is left out here has been mended as drift, unless the user knows it better. */
  private static Router completed(Router own, Router other) {
    return imported(own, other)
        .without(Router.MAX_PATHS, Router.METRIC_STYLE, Router.UNMODELLED)
        .without(Router.AREA, Router.LEAKING, Router.BORDER_RULE)
        .appliedTo(own);
  }

  private static Port completed(Port own, Port other) {
    PartDifference<Port> news = imported(own, other).without(Port.INTERFACE);
    return (own.guessed() ? news : news.without(Port.CAPACITY, Port.GUESSED)).appliedTo(own);
  }

  private Link completed(Link own, Link other) {
    Link link =
        imported(own, other)
            // The user's spelling of an interface stays.
            .only(each -> each.field() != End.INTERFACE || !each.isStatedIn(own))
            .without(Link.CAPACITY, Link.GUESSED, Link.MEMBERS, Link.MINIMUM)
            .without(End.PORT, Link.AREA, Link.LEVELS)
            .appliedTo(own)
            .with(
                Link.RISK_GROUPS,
                Stream.concat(own.riskGroups().stream(), other.riskGroups().stream())
                    .distinct()
                    .toList());
    boolean gainsMembers =
        own.members().isEmpty() && !other.members().isEmpty() && !other.guessed();
    // Some configs show no members, and then the user's are all that is known of them.
    boolean hidesMembers = !own.members().isEmpty() && other.members().isEmpty();
    return own.guessed() && !hidesMembers || gainsMembers || members.tellsFarEnds(own, other)
        ? members.mended(link, other)
        : link;
  }

  /** Routers that have left the domain, and LANs that have lost all their routers. */
  private List<TextEdit> leftovers() {
    List<TextEdit> edits = new ArrayList<>();
    for (Node node : declared.nodes()) {
      if (actual.node(node.name()).isPresent()
          || declared.links().stream().anyMatch(link -> link.endsAt(node.name()))) {
        continue;
      }
      if (node instanceof Lan lan) {
        edits.add(text.remove(lan));
      } else if (node instanceof Router router && !router.planned() && hasConfig(router)) {
        edits.add(text.remove(router));
        declared.ports().stream()
            .filter(port -> port.router().equals(router.name()))
            .forEach(port -> edits.add(text.remove(port)));
      }
    }
    return sparing(edits);
  }
}
