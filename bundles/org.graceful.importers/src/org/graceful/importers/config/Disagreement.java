package org.graceful.importers.config;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.graceful.importers.device.Address;
import org.graceful.importers.device.Hellos;
import org.graceful.importers.device.Instance;
import org.graceful.importers.device.NetworkType;

/**
 * A setting in which two ends of a wire differ, so that no traffic is routed over it.
 *
 * @param cause the same words for every wire with this fault
 * @param detail what each end has
 * @param missingPart a part of either config that is not at hand and may settle it
 */
record Disagreement(String cause, String detail, Optional<String> missingPart) {
  /** The first one between two ends in one area or level. Keys are not compared. */
  static Optional<Disagreement> between(Endpoint one, Endpoint other) {
    return Stream.of(
            routerIds(one, other),
            networkTypes(one, other),
            metricStyles(one, other),
            areaTypes(one, other),
            timers(one, other),
            mtus(one, other))
        .flatMap(Optional::stream)
        .min(Comparator.comparing(found -> found.missingPart.isPresent()));
  }

  /** A missing part counts only at an end that does not state the setting itself. */
  private static Optional<Disagreement> of(
      String cause,
      Endpoint one,
      Endpoint other,
      Function<Endpoint, String> setting,
      Predicate<Endpoint> states) {
    Optional<String> missing =
        Stream.of(one, other)
            .filter(states.negate())
            .flatMap(end -> end.attachment.hellos().missingPart().stream())
            .findFirst();
    String detail =
        "%s %s and %s %s"
            .formatted(one.label(), setting.apply(one), other.label(), setting.apply(other));
    return Optional.of(new Disagreement(cause, detail, missing));
  }

  private static Optional<Disagreement> routerIds(Endpoint one, Endpoint other) {
    String id = one.instance.settings().routerId();
    boolean stated = one.instance.area().isis() ? !id.isEmpty() : Address.bits(id).orElse(0) != 0;
    if (!stated || !id.equals(other.instance.settings().routerId())) {
      return Optional.empty();
    }
    String kind = one.instance.area().isis() ? "system ID" : "router ID";
    return Optional.of(
        new Disagreement(
            "two routers have one " + kind,
            one.label() + " faces " + other.label(),
            Optional.empty()));
  }

  private static Optional<Disagreement> networkTypes(Endpoint one, Endpoint other) {
    Set<NetworkType> types =
        EnumSet.of(one.attachment.networkType(), other.attachment.networkType());
    return types.size() == 1 || types.contains(NetworkType.UNKNOWN)
        ? Optional.empty()
        : of(
            "the network types differ",
            one,
            other,
            end -> "is " + end.attachment.networkType().label(),
            end -> end.attachment.hellos().type().isPresent());
  }

  private static Optional<Disagreement> metricStyles(Endpoint one, Endpoint other) {
    return one.instance.style().isCompatibleWith(other.instance.style())
        ? Optional.empty()
        : of(
            "the metric styles differ, so the routers do not use each other's routes",
            one,
            other,
            end -> end.instance.narrow() ? "has narrow metrics" : "has wide metrics",
            end -> !end.instance.narrow());
  }

  private static Optional<Disagreement> areaTypes(Endpoint one, Endpoint other) {
    return one.instance.areaType() == other.instance.areaType()
        ? Optional.empty()
        : of(
            "the area types differ",
            one,
            other,
            end -> "is in " + end.instance.areaType().label(),
            end -> end.instance.areaType() != Instance.AreaType.NORMAL);
  }

  /** A missing part at either end may turn the check off. */
  private static Optional<Disagreement> mtus(Endpoint one, Endpoint other) {
    Optional<String> missing =
        one.attachment.hellos().missingPart().or(() -> other.attachment.hellos().missingPart());
    return MtuMismatch.between(one, other)
        .filter(MtuMismatch::certain)
        .map(mismatch -> new Disagreement("the MTUs differ", mismatch.detail(), missing));
  }

  /** Defaults differ for other network types, and platforms differ in the default dead interval. */
  private static Optional<Disagreement> timers(Endpoint one, Endpoint other) {
    if (one.instance.area().isis()) {
      return Optional.empty();
    }
    ToLongFunction<Endpoint> hello =
        end -> end.attachment.hellos().interval().orElse(Hellos.DEFAULT_INTERVAL);
    Predicate<Endpoint> states = end -> end.attachment.hellos().interval().isPresent();
    boolean known =
        Stream.of(one, other)
            .allMatch(states.or(end -> end.attachment.networkType() != NetworkType.UNKNOWN));
    if (known && hello.applyAsLong(one) != hello.applyAsLong(other)) {
      return of(
          "the hello intervals differ",
          one,
          other,
          end ->
              hello.applyAsLong(end) == 0
                  ? "has less than 1 s"
                  : "has " + hello.applyAsLong(end) + " s",
          states);
    }
    ToLongFunction<Endpoint> dead = end -> end.attachment.hellos().deadInterval().orElse(0);
    return dead.applyAsLong(one) * dead.applyAsLong(other) == 0
            || dead.applyAsLong(one) == dead.applyAsLong(other)
        ? Optional.empty()
        : of(
            "the dead intervals differ",
            one,
            other,
            end -> "has " + dead.applyAsLong(end) + " s",
            end -> true);
  }
}
