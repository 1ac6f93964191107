package org.graceful.importers.config;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import org.graceful.importers.device.Area;
import org.graceful.importers.device.Device;
import org.graceful.importers.device.Interface;
import org.graceful.importers.syntax.Feature;
import org.graceful.text.InputProblem;

/**
 * Pairs interfaces that share no subnet by their descriptions. Each must name the other's router,
 * and between parallel links also the other's interface. Descriptions can be stale, so each pair is
 * reported.
 */
final class DescribedLinks {
  private static final Pattern BETWEEN_NAMES = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern PORT =
      Pattern.compile("([A-Za-z]{2})[A-Za-z]*+[- ]?(\\d++(?:[/:]\\d++)*+)");

  private DescribedLinks() {}

  static void pair(
      List<Endpoint> ends,
      BiPredicate<Endpoint, Endpoint> join,
      BiConsumer<Area, InputProblem> warnings) {
    Map<String, List<Endpoint>> byRouter = new LinkedHashMap<>();
    ends.forEach(end -> byRouter.computeIfAbsent(hostOf(end), key -> new ArrayList<>()).add(end));
    Map<Endpoint, List<Endpoint>> named = new HashMap<>();
    for (Endpoint end : ends) {
      // A name of the user's choice, such as to-r2, is as good as a description.
      String name = end.via().name().matches("(?i)(?:to|eth)[-_][a-z].*") ? end.via().name() : "";
      String description = spaced(end.via().description() + " " + name);
      named.put(
          end,
          byRouter.entrySet().stream()
              .filter(router -> description.contains(router.getKey()))
              .flatMap(router -> router.getValue().stream())
              .filter(end::canMeet)
              .toList());
    }
    Set<Endpoint> done = new HashSet<>();
    for (Endpoint end : ends) {
      Optional<Endpoint> far =
          partner(end, named).filter(other -> partner(other, named).equals(Optional.of(end)));
      if (far.isPresent() && done.add(end) && done.add(far.get()) && join.test(end, far.get())) {
        warnings.accept(
            end.instance.area(),
            InputProblem.Kind.ASSUMED
                .at(
                    end.place(),
                    "%s and %s share no subnet; their descriptions pair them"
                        .formatted(end.label(), far.get().label()))
                .withCause("descriptions pair interfaces"));
      }
    }
  }

  private static Optional<Endpoint> partner(Endpoint end, Map<Endpoint, List<Endpoint>> named) {
    List<Endpoint> mutual =
        named.getOrDefault(end, List.of()).stream()
            .filter(other -> named.getOrDefault(other, List.of()).contains(end))
            .toList();
    if (mutual.size() > 1) {
      mutual = mutual.stream().filter(other -> nameEachOther(end.via(), other.via())).toList();
    }
    return mutual.size() == 1 ? Optional.of(mutual.get(0)) : Optional.empty();
  }

  private static String hostOf(Endpoint end) {
    return spaced(Device.withoutDomain(end.device.name()));
  }

  private static String spaced(String text) {
    return " " + BETWEEN_NAMES.matcher(text.toLowerCase(Locale.ROOT)).replaceAll(" ") + " ";
  }

  /** Whether each description has the other's port, in full or abbreviated. */
  static boolean nameEachOther(Interface one, Interface other) {
    return !Collections.disjoint(ports(one.description()), ports(other.name()))
        && !Collections.disjoint(ports(other.description()), ports(one.name()));
  }

  private static List<String> ports(String text) {
    String start = text.substring(0, Math.min(text.length(), 500));
    return PORT.matcher(start)
        .results()
        .map(port -> port.group(1).toLowerCase(Locale.ROOT) + port.group(2))
        .toList();
  }

  /**
   * The only two unnumbered interfaces of an area that are still free must face each other, unless
   * their neighbours' configs are missing. That is assumed only if nothing in their descriptions
   * points elsewhere, and a router would otherwise have no link at all.
   */
  static void pairTheLastTwo(
      List<Endpoint> free,
      Set<String> linkedRouters,
      BiPredicate<Endpoint, Endpoint> join,
      BiConsumer<Area, InputProblem> warnings) {
    for (List<Endpoint> ends : Endpoint.byArea(free)) {
      Endpoint one = ends.get(0);
      Endpoint other = ends.get(ends.size() - 1);
      if (ends.size() == 2
          && one.canMeet(other)
          && mayFace(one, other)
          && mayFace(other, one)
          && !ends.stream().allMatch(end -> linkedRouters.contains(end.device.name()))
          && join.test(one, other)) {
        warnings.accept(
            one.instance.area(),
            InputProblem.Kind.ASSUMED
                .at(
                    one.place(),
                    "%s and %s are the only unnumbered interfaces left, and are taken to face each other; a cabling file would settle it"
                        .formatted(one.label(), other.label()))
                .leaving(
                    Feature.UNCONFIRMED_LINKS, List.of(one.device.name(), other.device.name())));
      }
    }
  }

  private static boolean mayFace(Endpoint end, Endpoint other) {
    String description = end.via().description();
    return end.isUnnumbered()
        && (description.isBlank() || spaced(description).contains(hostOf(other)));
  }
}
