package org.graceful.importers.config;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.graceful.importers.device.Address;
import org.graceful.importers.device.Area;
import org.graceful.importers.device.Cost;
import org.graceful.importers.device.Device;
import org.graceful.importers.device.IgpInterface;
import org.graceful.importers.device.Instance;
import org.graceful.importers.device.Interface;
import org.graceful.text.Place;

/** One interface of one router in one area: a possible end of a link. Compared by identity. */
final class Endpoint {
  final Device device;
  final Instance instance;
  final IgpInterface attachment;
  private final List<Address> addresses;

  Endpoint(Device device, Instance instance, IgpInterface attachment) {
    this.device = device;
    this.instance = instance;
    this.attachment = attachment;
    List<Address> own = usable(instance.area().ipv6());
    // Hellos for IPv6 need no subnet, and one of IPv4 shows just as well who shares the wire.
    this.addresses = own.isEmpty() && instance.area().ipv6() ? usable(false) : own;
  }

  static List<Endpoint> allOf(List<Device> devices) {
    List<Endpoint> ends = new ArrayList<>();
    for (Device device : devices) {
      for (Instance instance : device.instances()) {
        instance.attachments().forEach(each -> ends.add(new Endpoint(device, instance, each)));
      }
    }
    return ends;
  }

  /** Those of each area or level, the backbones first. */
  static Collection<List<Endpoint>> byArea(List<Endpoint> ends) {
    return ends.stream()
        .collect(
            Collectors.groupingBy(end -> end.instance.area(), TreeMap::new, Collectors.toList()))
        .values();
  }

  Interface via() {
    return attachment.via();
  }

  Place place() {
    return attachment.place();
  }

  String label() {
    return device.name() + " " + via().name();
  }

  /** Whether it sends hellos. */
  boolean isActive() {
    return attachment.isActive();
  }

  /** Whether its metric takes its link out of the path computation. */
  boolean hasUnusableMetric() {
    Cost cost = attachment.cost();
    return !(cost instanceof Cost.ByBandwidth) && cost.at(1) == Cost.ISIS_UNUSABLE;
  }

  /** The addresses through which it can find a neighbour. */
  List<Address> addresses() {
    return addresses;
  }

  private List<Address> usable(boolean ipv6) {
    return attachment.via().addresses().stream()
        .filter(
            address ->
                address.isIpv6() == ipv6
                    && (ipv6 || !attachment.via().unnumbered())
                    && !address.isHostOnly())
        .filter(address -> instance.area().isis() || !address.isSecondary())
        .toList();
  }

  /** Whether the config shows that it is meant to have no subnet, and has not merely lost it. */
  boolean isUnnumbered() {
    return addresses.isEmpty()
        && (via().unnumbered() || instance.area().ipv6() || !via().addresses().isEmpty());
  }

  /** Whether the two are on different routers and in one area or level. */
  boolean canMeet(Endpoint other) {
    return !device.name().equals(other.device.name()) && instance.canMeet(other.instance);
  }

  /** The same text for all levels of an IS-IS interface, which needs a neighbour at only one. */
  String circuit() {
    Area area = instance.area();
    return label() + " " + (area.isis() ? area.ipv6() : area.label());
  }
}
