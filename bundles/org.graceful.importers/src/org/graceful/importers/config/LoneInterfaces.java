package org.graceful.importers.config;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graceful.importers.cabling.Cable;
import org.graceful.importers.device.Address;
import org.graceful.importers.device.Device;
import org.graceful.importers.device.Interface;
import org.graceful.importers.syntax.Feature;
import org.graceful.text.InputProblem;
import org.graceful.text.spelling.Excerpt;

/** Says why an interface that looks for neighbours has none. */
final class LoneInterfaces {
  private final Map<String, List<Endpoint>> bySubnet;
  private final Map<Endpoint, Cable.Plug> cabled;
  private final Map<String, Map<String, Device>> ownersBySubnet = new HashMap<>();

  /** Takes all ends by their subnets, and the far plug of those that have a cable. */
  LoneInterfaces(
      List<Device> devices,
      Map<String, List<Endpoint>> bySubnet,
      Map<Endpoint, Cable.Plug> cabled) {
    this.bySubnet = bySubnet;
    this.cabled = cabled;
    for (Device device : devices) {
      for (Interface each : device.interfaces()) {
        for (Address address : each.addresses()) {
          ownersBySubnet
              .computeIfAbsent(address.subnet(), key -> new LinkedHashMap<>())
              .put(device.name() + " " + each.name(), device);
        }
      }
    }
  }

  InputProblem whyAlone(Endpoint end) {
    for (Address address : end.addresses()) {
      Optional<Endpoint> other =
          bySubnet.getOrDefault(address.subnet(), List.of()).stream()
              .filter(each -> !each.device.name().equals(end.device.name()))
              .min(Comparator.comparing(each -> !each.instance.area().equals(end.instance.area())));
      if (other.isPresent()) {
        String why = whyNot(other.get(), end);
        return alone(end, other.get().label() + " " + why, "the far end " + why);
      }
      for (Map.Entry<String, Device> owner :
          ownersBySubnet.getOrDefault(address.subnet(), Map.of()).entrySet()) {
        if (!owner.getValue().name().equals(end.device.name())) {
          InputProblem warning =
              alone(
                  end,
                  owner.getKey() + " does not run it on " + address.subnet(),
                  "the far end does not run the IGP");
          return owner.getValue().unmodelled().contains(Feature.MISSING_CONFIG)
              ? warning.leaving(Feature.MISSING_NEIGHBOURS, List.of(end.device.name()))
              : warning;
        }
      }
    }
    return whyUnknown(end).leaving(Feature.MISSING_NEIGHBOURS, List.of(end.device.name()));
  }

  /** For an interface of whose far end no config tells. */
  private InputProblem whyUnknown(Endpoint end) {
    if (!end.addresses().isEmpty()) {
      return alone(
          end,
          "no other config has an address in " + end.addresses().get(0).subnet(),
          "the neighbours' configs are not among the inputs");
    }
    Cable.Plug far = cabled.get(end);
    if (far != null) {
      return alone(
          end,
          "its cable leads to %s, which has no config here or no active interface in the same area or level"
              .formatted(Excerpt.of(far.router() + " " + far.port())),
          "cables lead to routers that are not among the inputs, or not in the IGP");
    }
    return alone(
        end,
        "it has no %s subnet, and no cabling file or description pairs it with another router's interface"
            .formatted(end.instance.area().ipv6() ? "IPv6" : "IPv4"),
        end.isUnnumbered()
            ? "the links are unnumbered, and need a cabling file among the inputs"
            : "the interfaces' addresses are in files that are not among the inputs");
  }

  private static InputProblem alone(Endpoint end, String why, String cause) {
    return InputProblem.Kind.NO_NEIGHBOUR
        .at(
            end.place(),
            end.label() + " has no " + end.instance.area().protocol() + " neighbour: " + why)
        .withCause(cause);
  }

  private static String whyNot(Endpoint other, Endpoint end) {
    if (!other.via().up()) {
      return "is shut down";
    }
    if (!other.via().isRouting()) {
      return "is not a routed port";
    }
    if (!other.instance.area().equals(end.instance.area())) {
      return "is in " + other.instance.area().label();
    }
    if (!other.isActive()) {
      return "is passive or disabled";
    }
    return end.canMeet(other) ? "is one of too many on its subnet" : "is in another level-1 area";
  }
}
