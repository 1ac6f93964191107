package org.graceful.tickets.platform;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Hierarchy;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Levels;
import org.graceful.engine.network.MetricForm;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.OtherIgp;
import org.graceful.engine.network.OtherWeight;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.RouterSetup;
import org.graceful.text.config.KeptClause;
import org.graceful.text.config.KeptConfig;

/**
 * The dialects of the routers in one change. Asking for that of a router without a platform throws
 * {@link MissingFactException}.
 */
public record Dialects(Network network, CommitOptions commits) {
  /** For commands about the whole router, or that name no area or level. */
  public Dialect of(Router router) {
    return Dialect.of(
        router,
        network.igp(),
        IgpScope.of(network.igp(), network.hierarchy().isBorder(router)),
        commits);
  }

  /**
   * For the weight at the sending end of a link.
   *
   * @param levelOne whether it is the weight that IS-IS level 1 has of its own
   */
  public Dialect ofWeight(Direction end, boolean levelOne) {
    Router router = network.router(end.from()).orElseThrow();
    Hierarchy hierarchy = network.hierarchy();
    Optional<Levels> stated =
        end.source().levelOne() == null
            ? hierarchy.statedLevelsOf(end.link())
            : Optional.of(levelOne ? Levels.ONE : Levels.TWO);
    List<Integer> levels =
        Stream.of(1, 2).filter(level -> stated.isPresent() && stated.get().include(level)).toList();
    IgpScope scope =
        new IgpScope(
            hierarchy.statedAreaOf(end.link()).orElse(null),
            levels,
            hierarchy.isBorder(router),
            end.source().setup().form());
    return Dialect.of(router, network.igp(), scope, commits);
  }

  /** For an IS-IS metric that names no level. */
  public Dialect ofAllLevels(Router router) {
    return Dialect.of(
        router, network.igp(), new IgpScope(null, List.of(), false, MetricForm.PLAIN), commits);
  }

  /** For commands that name each IS-IS level that the router has a link in. */
  public Dialect ofLevels(Router router) {
    Hierarchy hierarchy = network.hierarchy();
    List<Integer> levels =
        Stream.of(1, 2)
            .filter(
                level ->
                    network.linksOf(router).stream()
                        .flatMap(link -> hierarchy.statedLevelsOf(link).stream())
                        .anyMatch(stated -> stated.include(level)))
            .toList();
    return Dialect.of(
        router,
        network.igp(),
        new IgpScope(null, levels, hierarchy.isBorder(router), MetricForm.PLAIN),
        commits);
  }

  /** For another weight of one of the router's interfaces. */
  public Dialect ofOther(Router router, OtherWeight weight) {
    Igp igp = weight.igp();
    OtherIgp process =
        router.setup().otherIgps().stream()
            .filter(other -> other.runs(weight))
            .findAny()
            .orElse(new OtherIgp(igp.protocol().isIsis(), igp.ipv6(), null, KeptConfig.NONE));
    return Dialect.of(
        as(router, process), igp, IgpScope.of(igp, false).with(weight.form()), commits);
  }

  /** For another IGP or topology of the router. It is taken to have the same borders. */
  public Dialect ofOther(Router router, OtherIgp other) {
    Igp igp = new Igp(other.isis() ? Protocol.ISIS_WIDE : Protocol.OSPF, null, null, other.ipv6());
    return Dialect.of(
        as(router, other), igp, IgpScope.of(igp, network.hierarchy().isBorder(router)), commits);
  }

  /** Whether the other IGP is a part of the process that the network models. */
  public boolean isOwnProcess(Router router, OtherIgp other) {
    return other.isis() == network.protocol().isIsis()
        && (other.isis() || other.ipv6() == network.igp().ipv6())
        && (other.process() == null || other.process().equals(router.process()));
  }

  /** The router as a network of that IGP would have it. */
  private Router as(Router router, OtherIgp other) {
    String process = isOwnProcess(router, other) ? router.process() : other.process();
    boolean untagged = router.setup().kept().has(KeptClause.UNTAGGED) && process == null;
    KeptConfig kept =
        other
            .kept()
            .with(KeptClause.SEPARATE_TOPOLOGY, List.of())
            .with(KeptClause.INACTIVE, router.setup().kept().texts(KeptClause.INACTIVE))
            .with(KeptClause.PROTECTED, router.setup().kept().texts(KeptClause.PROTECTED))
            .withIf(untagged, KeptClause.UNTAGGED);
    return router
        .with(Router.PROCESS, process)
        .with(Router.METRIC_STYLE, null)
        .with(Router.SETUP, new RouterSetup(kept, List.of()));
  }

  /** The options of the overload statements that a drain takes out, in all the router's IGPs. */
  public static List<String> keptOverloads(Router router) {
    return keptOf(router)
        .flatMap(kept -> kept.commands(KeptClause.OVERLOAD).stream())
        .distinct()
        .toList();
  }

  /** Whether those statements have more in them than the plan holds. */
  public static boolean hasPartialOverload(Router router) {
    return keptOf(router).anyMatch(KeptConfig::isPartial);
  }

  private static Stream<KeptConfig> keptOf(Router router) {
    return Stream.concat(
        Stream.of(router.setup().kept()), router.setup().otherIgps().stream().map(OtherIgp::kept));
  }

  /** Whether the router undoes an edit that is not confirmed in time. */
  public boolean rollsBack(Router router) {
    return ifKnown(router)
        .filter(dialect -> dialect.edit(List.of()).session().rollsBack())
        .isPresent();
  }

  /** Empty if the plan gives the router no platform. */
  public Optional<Dialect> ifKnown(Router router) {
    return router.platform() == null ? Optional.empty() : Optional.of(of(router));
  }
}
