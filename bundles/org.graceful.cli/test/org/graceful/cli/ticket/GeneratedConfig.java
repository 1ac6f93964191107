package org.graceful.cli.ticket;

import java.util.List;
import org.graceful.cli.ticket.GeneratedBranch.Box;
import org.graceful.cli.ticket.GeneratedBranch.Side;
import org.graceful.cli.ticket.GeneratedBranch.Wire;
import org.graceful.engine.network.Platform;

/**
 * Types the parts of a {@link GeneratedBranch} into one router. A | separates a mode from what is
 * typed in it.
 */
record GeneratedConfig(Box box, RouterPrompt prompt, boolean isis, List<Integer> levels) {

  private void type(String statement) {
    prompt.enter(List.of(statement.split("\\|")));
  }

  private void typeIf(boolean condition, String statement) {
    if (condition) {
      type(statement);
    }
  }

  private boolean is(Platform... platforms) {
    return List.of(platforms).contains(box.platform());
  }

  private boolean isSros() {
    return is(Platform.SROS, Platform.SROS_CLASSIC);
  }

  private String base() {
    return is(Platform.SROS) ? "/configure router \"Base\" " : "/configure router ";
  }

  private String flag() {
    return is(Platform.SROS) ? " true" : "";
  }

  private String inProcess() {
    String protocol = isis ? "isis" : "ospf";
    if (isSros()) {
      return base() + protocol + " 0 ";
    }
    return is(Platform.JUNOS)
        ? "set protocols " + protocol + " "
        : "router " + protocol + (isis ? " CORE" : is(Platform.FRR) ? "" : " 1") + "|";
  }

  /** The host name and the routing process. */
  RouterPrompt process() {
    String process = inProcess();
    type(
        (is(Platform.JUNOS)
                ? "set system host-name "
                : isSros() ? "/configure system name " : "hostname ")
            + box.name());
    typeIf(is(Platform.SROS), process + "admin-state enable");
    typeIf(!is(Platform.JUNOS) && !isSros(), process);
    String family = process + (isis && is(Platform.IOSXR) ? "address-family ipv4 unicast|" : "");
    typeIf(
        box.paths() > 0 && !is(Platform.JUNOS),
        (isSros()
                ? base() + "ecmp "
                : family + (is(Platform.IOSXR) && !isis ? "maximum paths " : "maximum-paths "))
            + box.paths());
    if (isis) {
      isisProcess(process, family);
    }
    typeIf(
        box.reference() > 0,
        process
            + switch (box.platform()) {
              case JUNOS -> "reference-bandwidth " + box.reference() + "m";
              case SROS, SROS_CLASSIC -> "reference-bandwidth " + box.reference() + "000";
              case NXOS -> "auto-cost reference-bandwidth " + box.reference() + " Mbps";
              default -> "auto-cost reference-bandwidth " + box.reference();
            });
    typeIf(box.overload() > 0, process + overload(box.overload() > 1));
    typeIf(box.overload() > 1 && isis && isSros(), process + "overload-export-interlevel" + flag());
    return prompt;
  }

  private void isisProcess(String process, String family) {
    if (is(Platform.JUNOS) || isSros()) {
      levels.forEach(
          level ->
              typeIf(
                  box.style().equals("wide"),
                  process + "level " + level + " wide-metrics-only" + flag()));
      typeIf(
          levels.size() == 1,
          process
              + (is(Platform.JUNOS)
                  ? "level 1 disable"
                  : is(Platform.SROS) ? "level-capability 2" : "level-capability level-2"));
    } else {
      typeIf(!is(Platform.EOS, Platform.NXOS), family + "metric-style " + box.style());
      typeIf(
          levels.size() == 1,
          process + (is(Platform.IOSXR) ? "is-type level-2-only" : "is-type level-2"));
      typeIf(is(Platform.EOS), process + "address-family ipv4 unicast");
    }
  }

  private String overload(boolean withOption) {
    String[] words =
        switch (box.platform()) {
          case JUNOS -> new String[] {"overload", isis ? " allow-route-leaking" : ""};
          case SROS, SROS_CLASSIC -> new String[] {"overload" + (isis ? "" : flag()), ""};
          case FRR ->
              new String[] {isis ? "set-overload-bit" : "max-metric router-lsa administrative", ""};
          default ->
              isis
                  ? new String[] {
                    is(Platform.NXOS) ? "set-overload-bit always" : "set-overload-bit",
                    is(Platform.EOS)
                        ? ""
                        : is(Platform.IOSXR) ? " advertise interlevel" : " suppress interlevel"
                  }
                  : new String[] {
                    "max-metric router-lsa", is(Platform.IOS) ? " summary-lsa 5000" : " summary-lsa"
                  };
        };
    return words[0] + (withOption ? words[1] : "");
  }

  private String port(int number) {
    return switch (box.platform()) {
          case IOS -> "TenGigabitEthernet0/";
          case IOSXR -> "TenGigE0/0/0/";
          case JUNOS -> "xe-0/0/";
          case EOS -> "Ethernet";
          case NXOS -> "Ethernet1/";
          case FRR -> "eth";
          case SROS, SROS_CLASSIC -> "core";
        }
        + number;
  }

  /** The interface as a network names it. */
  String name(Side side) {
    String bundle =
        switch (box.platform()) {
          case IOSXR -> "Bundle-Ether";
          case JUNOS -> "ae";
          case IOS -> "Port-channel";
          case EOS -> "Port-Channel";
          default -> "port-channel";
        };
    return (side.members().isEmpty() ? port(side.port()) : bundle + side.port())
        + (is(Platform.JUNOS) ? ".0" : "");
  }

  private String on(String name) {
    if (isSros()) {
      return base() + "interface \"" + name + "\" ";
    }
    return is(Platform.JUNOS)
        ? "set interfaces " + name.replace(".", " unit ") + " "
        : "interface " + name + "|";
  }

  private void speed(int number) {
    String port = on(port(number));
    typeIf(
        is(Platform.EOS, Platform.NXOS), port + (is(Platform.EOS) ? "speed 10g" : "speed 10000"));
    typeIf(is(Platform.FRR), port + "bandwidth 10000");
    typeIf(
        isSros(),
        "/configure port 1/1/" + number + " ethernet speed 10000|" + port + "port 1/1/" + number);
    typeIf(
        is(Platform.SROS),
        "/configure port 1/1/" + number + " admin-state enable|" + port + "admin-state enable");
  }

  GeneratedConfig join(Side bundle, int number) {
    speed(number);
    type(
        on(port(number))
            + (is(Platform.JUNOS)
                ? "gigether-options 802.3ad ae" + bundle.port()
                : (is(Platform.IOSXR) ? "bundle id " : "channel-group ")
                    + bundle.port()
                    + " mode active"));
    return this;
  }

  void shut(int number) {
    type(
        on(port(number))
            + (is(Platform.JUNOS)
                ? "disable"
                : is(Platform.SROS) ? "admin-state disable" : "shutdown"));
  }

  void address(Wire wire, Side side, boolean present) {
    String address = "10.0." + wire.subnet() + "." + (side == wire.one() ? 1 : 2);
    String statement =
        switch (box.platform()) {
          case IOS -> "ip address " + address + " 255.255.255.0";
          case IOSXR -> "ipv4 address " + address + "/24";
          case JUNOS -> "family inet address " + address + "/24";
          case SROS -> "ipv4 primary address " + address + " prefix-length 24";
          case SROS_CLASSIC -> "address " + address + "/24";
          default -> "ip address " + address + "/24";
        };
    String port = on(name(side));
    type(
        present
            ? port + statement
            : is(Platform.JUNOS)
                ? port.replace("set", "delete") + statement
                : port + "no " + statement);
  }

  /** Where the interface's statements for the IGP stand. */
  private String inIgp(Wire wire, Side side) {
    String area = isis ? "" : "area 0.0.0." + wire.area();
    if (is(Platform.JUNOS) || isSros()) {
      return inProcess()
          + (area + " interface ").stripLeading()
          + (isSros() ? '"' + name(side) + '"' : name(side))
          + " ";
    } else if (is(Platform.IOSXR)) {
      return inProcess()
          + (isis
              ? on(name(side)) + "address-family ipv4 unicast|"
              : "area " + wire.area() + "|" + on(name(side)));
    }
    return on(name(side));
  }

  /** Sets the interface up for the IGP, without a weight. */
  GeneratedConfig attach(Wire wire, Side side) {
    String port = on(name(side));
    side.members().forEach(member -> join(side, member));
    if (side.members().isEmpty()) {
      speed(side.port());
    }
    typeIf(is(Platform.EOS), port + "no switchport");
    typeIf(is(Platform.JUNOS), port + "family iso");
    address(wire, side, true);
    type(
        inIgp(wire, side)
            + switch (box.platform()) {
              case JUNOS, SROS, SROS_CLASSIC -> "priority 9";
              case IOSXR -> "";
              case EOS -> isis ? "isis enable CORE" : "ip ospf area " + wire.area();
              case IOS -> isis ? "ip router isis CORE" : "ip ospf 1 area " + wire.area();
              case NXOS -> isis ? "ip router isis CORE" : "ip router ospf 1 area " + wire.area();
              case FRR -> isis ? "ip router isis CORE" : "ip ospf area " + wire.area();
            });
    return this;
  }

  void cost(Wire wire, Side side) {
    for (int level : side.cost() == 0 ? List.<Integer>of() : levels) {
      type(
          inIgp(wire, side)
              + switch (box.platform()) {
                case JUNOS, SROS, SROS_CLASSIC ->
                    (isis ? "level " + level + " " : "") + "metric " + side.cost();
                case IOSXR -> (isis ? "metric " : "cost ") + side.cost();
                case NXOS ->
                    isis
                        ? "isis metric " + side.cost() + " level-" + level
                        : "ip ospf cost " + side.cost();
                default -> (isis ? "isis metric " : "ip ospf cost ") + side.cost();
              });
    }
  }
}
