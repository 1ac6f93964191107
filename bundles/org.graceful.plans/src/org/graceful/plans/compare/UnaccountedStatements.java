package org.graceful.plans.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.RouterJob;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Router;
import org.graceful.importers.config.ConfigPlatforms;
import org.graceful.importers.config.Configs;
import org.graceful.importers.device.Area;
import org.graceful.importers.device.Device;
import org.graceful.importers.device.IgpInterface;
import org.graceful.importers.device.Interface;
import org.graceful.importers.device.RoutingStatement;
import org.graceful.importers.device.RoutingStatement.Kind;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;

/**
 * The statements of a router that differ between the folders, and that no job accounts for. A
 * network does not hold them, so {@link Remainder} cannot see them. No message quotes a statement,
 * since any word may be a secret.
 */
final class UnaccountedStatements {
  private static final String NO_INTERFACE = "";

  private final Transition transition;
  private final Router router;
  private final Config today;
  private final Config branch;
  private final List<InputProblem> errors = new ArrayList<>();

  /** One version of the router's config, with its statements by the name of their interface. */
  private record Config(Device device, Map<String, List<RoutingStatement>> statements) {
    static Config of(Device device) throws InputException {
      Set<String> names =
          device.interfaces().stream().map(Interface::name).collect(Collectors.toSet());
      Map<String, String> printed = new HashMap<>();
      return new Config(
          device,
          Configs.routingStatements(device).stream()
              .collect(
                  Collectors.groupingBy(
                      statement ->
                          printed.computeIfAbsent(
                              statement.interfaceName(),
                              typed ->
                                  names.contains(typed) ? typed : printedName(device, typed)))));
    }

    /** What names interfaces by "all", a pattern or an address counts for the whole process. */
    private static String printedName(Device device, String typed) {
      return typed.matches("|all|[\\d.]+|.*\\*.*")
          ? NO_INTERFACE
          : device.interfaces().stream()
              .map(Interface::name)
              .filter(name -> ConfigPlatforms.of(device.platform()).isSameInterface(typed, name))
              .findFirst()
              .orElse(typed);
    }

    List<RoutingStatement> statementsOf(String name) {
      return statements.getOrDefault(name, List.of());
    }

    Optional<Interface> routing(String name) {
      return device.interfaces().stream()
          .filter(each -> each.name().equals(name) && each.isRouting())
          .findFirst();
    }

    Stream<IgpInterface> attachments() {
      return device.allInstances().stream().flatMap(instance -> instance.attachments().stream());
    }

    Optional<IgpInterface> attachment(String name) {
      return attachments().filter(each -> each.via().name().equals(name)).findFirst();
    }

    /** The processes and areas that an interface is up in, and whether it is passive there. */
    Set<List<Object>> roles(String name) {
      return device.allInstances().stream()
          .flatMap(
              instance ->
                  instance.attachments().stream()
                      .filter(each -> each.via().name().equals(name) && each.via().isRouting())
                      .map(
                          each ->
                              List.<Object>of(
                                  instance.settings().process(), instance.area(), each.passive())))
          .collect(Collectors.toSet());
    }

    boolean isIn(Area area) {
      return device.allInstances().stream()
          .anyMatch(each -> !each.area().isis() && each.area().number() == area.number());
    }
  }

  /** A statement that only one version has. */
  private record Difference(RoutingStatement statement, boolean added) {}

  UnaccountedStatements(Transition transition, Router router, Device today, Device branch)
      throws InputException {
    this.transition = transition;
    this.router = router;
    this.today = Config.of(today);
    this.branch = Config.of(branch);
  }

  /** One error for each, given the links that the change retires. */
  List<InputProblem> errors(List<Link> retired) {
    List<Link> links = transition.network().linksOf(router);
    Set<String> ends = interfacesOf(links.stream());
    Set<String> coming = interfacesOf(links.stream().filter(Link::planned));
    Set<String> going = interfacesOf(retired.stream().filter(link -> link.endsAt(router.name())));
    report(differences(NO_INTERFACE).filter(each -> !isMadeByJob(each)), router.label());
    Set<String> names = new LinkedHashSet<>();
    Stream.of(today, branch)
        .forEach(config -> config.device().interfaces().forEach(each -> names.add(each.name())));
    for (String name : names) {
      boolean relinked = coming.contains(name) || going.contains(name);
      boolean isSetUp = coming.contains(name) && today.attachment(name).isEmpty();
      boolean isTakenOut = going.contains(name) && branch.roles(name).isEmpty();
      if (!isSetUp
          && !isTakenOut
          && (today.routing(name).isPresent() || branch.routing(name).isPresent())) {
        compareInterface(name, ends.contains(name), relinked);
      }
    }
    return errors.stream().distinct().toList();
  }

  private Set<String> interfacesOf(Stream<Link> links) {
    return links
        .flatMap(link -> Stream.ofNullable(link.leaving(router.name()).source().interfaceName()))
        .collect(Collectors.toSet());
  }

  /**
   * The jobs of a link enable, shut and address its ends, and {@link Remainder} has its weights.
   */
  private void compareInterface(String name, boolean endsLink, boolean relinked) {
    String subject = "interface " + name + " of " + router.label();
    Optional<IgpInterface> attachment = branch.attachment(name).or(() -> today.attachment(name));
    if (!relinked && !today.roles(name).equals(branch.roles(name))) {
      Place place =
          differences(name)
              .map(Difference::statement)
              .filter(statement -> statement.kind() == Kind.STATE)
              .map(RoutingStatement::place)
              .findFirst()
              .orElse(attachment.orElseThrow().place());
      report(place, subject + " " + changeOfRole(name));
      return;
    }
    boolean stays = !relinked && attachment.isPresent();
    int earlier = errors.size();
    report(
        differences(name)
            .filter(
                each ->
                    switch (each.statement().kind()) {
                      case STATE -> false;
                      case WEIGHT -> !endsLink;
                      case INTERFACE_SETTING -> stays;
                      default -> true;
                    }),
        subject);
    if (stays
        && errors.size() == earlier
        && !today
            .routing(name)
            .map(Interface::mtu)
            .equals(branch.routing(name).map(Interface::mtu))) {
      report(attachment.orElseThrow().via().port().place(), "the MTU of " + subject + " changes");
    }
  }

  private String changeOfRole(String name) {
    if (today.roles(name).isEmpty()) {
      return "joins the IGP or is enabled";
    }
    return branch.roles(name).isEmpty()
        ? "leaves the IGP or is shut"
        : "changes its process, area or level, or whether it is passive";
  }

  private Stream<Difference> differences(String name) {
    return Stream.concat(
        onlyIn(branch, today, name).map(statement -> new Difference(statement, true)),
        onlyIn(today, branch, name).map(statement -> new Difference(statement, false)));
  }

  private static Stream<RoutingStatement> onlyIn(Config config, Config other, String name) {
    Set<List<String>> known =
        other.statementsOf(name).stream().map(RoutingStatement::words).collect(Collectors.toSet());
    return config.statementsOf(name).stream().filter(each -> !known.contains(each.words()));
  }

  /** For a statement that is not about one interface. */
  private boolean isMadeByJob(Difference difference) {
    RoutingStatement statement = difference.statement();
    Config own = difference.added() ? branch : today;
    Config other = difference.added() ? today : branch;
    // An area comes and goes with its interfaces.
    if (statement.area().filter(area -> own.isIn(area) && !other.isIn(area)).isPresent()) {
      return true;
    }
    boolean overloads = has(RouterJob.Overload.class::isInstance);
    return switch (statement.kind()) {
      case NETWORK -> own.attachments().anyMatch(each -> each.place().equals(statement.place()));
      case REFERENCE_BANDWIDTH -> has(RouterJob.Reference.class::isInstance);
      case METRIC_STYLE ->
          has(job -> job instanceof RouterJob.Wide || job instanceof RouterJob.Transition);
      case OVERLOAD -> overloads;
      case BORDER_OVERLOAD ->
          overloads && (!difference.added() || transition.network().hierarchy().isBorder(router));
      case OVERLOAD_WITH_OPTIONS -> overloads && !difference.added();
      default -> false;
    };
  }

  private boolean has(Predicate<Job> kind) {
    return transition.jobs().stream()
        .filter(kind)
        .anyMatch(job -> job.target().name().equals(router.name()));
  }

  private void report(Stream<Difference> differences, String subject) {
    differences.forEach(
        each ->
            report(
                each.statement().place(),
                "this %s of %s is %s"
                    .formatted(
                        noun(each.statement().kind()),
                        subject,
                        each.added() ? "new in the branch" : "not in the branch")));
  }

  private static String noun(Kind kind) {
    return switch (kind) {
      case STATIC_ROUTE -> "static route";
      case OVERLOAD_WITH_OPTIONS, BORDER_OVERLOAD -> "overload with options";
      case REFERENCE_BANDWIDTH -> "reference bandwidth";
      case METRIC_STYLE -> "metric style";
      case INTERFACE_SETTING -> "statement";
      default -> "IGP statement";
    };
  }

  private void report(Place place, String message) {
    errors.add(InputProblem.Kind.ERROR.at(place, message));
  }
}
