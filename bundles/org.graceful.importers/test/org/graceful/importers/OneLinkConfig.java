package org.graceful.importers;

/**
 * The smallest configs of each platform: a router with one 10G interface in one IGP. In the texts,
 * NAME stands for the router and HOST for the last digit of its addresses. What the tests add goes
 * at the marks for the interface in its IGP (LINK) and for the process (PROCESS).
 */
public enum OneLinkConfig {
  IOS(
      "version 15.2\nhostname NAME\n",
      "interface Te0/1\n ip address 10.0.0.HOST 255.255.255.0\n",
      "interface Te0/1\n ipv6 address 2001:DB8::HOST/64\n",
      "interface Te0/1\n ip ospf 1 area 0\n LINK\nrouter ospf 1\n PROCESS\n",
      "interface Te0/1\n ip router isis X\n LINK\nrouter isis X\n is-type level-2-only\n metric-style wide\n PROCESS\n",
      "interface Te0/1\n ipv6 ospf 1 area 0\n ipv6 ospf cost 33\nipv6 router ospf 1\n",
      "interface Te0/1\n ipv6 router isis X\n isis ipv6 metric 33\nrouter isis X\n is-type level-2-only\n metric-style wide\n address-family ipv6\n  multi-topology\n exit-address-family\n"),
  EOS(
      "no aaa root\nhostname NAME\ninterface Ethernet1\n no switchport\n speed 10g\n",
      "interface Ethernet1\n ip address 10.0.0.HOST/24\n",
      "interface Ethernet1\n ipv6 address 2001:db8::HOST/64\n",
      "interface Ethernet1\n ip ospf area 0\n LINK\nrouter ospf 1\n PROCESS\n",
      "interface Ethernet1\n isis enable X\n LINK\nrouter isis X\n is-type level-2\n address-family ipv4 unicast\n PROCESS\n",
      "interface Ethernet1\n ospfv3 ipv6 area 0\n ospfv3 cost 33\nrouter ospfv3\n address-family ipv6\n",
      "interface Ethernet1\n isis enable X\n isis ipv6 metric 33\nrouter isis X\n is-type level-2\n address-family ipv6 unicast\n  multi-topology\n"),
  NXOS(
      "feature ospf\nswitchname NAME\ninterface Ethernet1/1\n  speed 10000\n  no shutdown\n",
      "interface Ethernet1/1\n  ip address 10.0.0.HOST/24\n",
      "interface Ethernet1/1\n  ipv6 address 2001:db8::HOST/64\n",
      "interface Ethernet1/1\n  ip router ospf CORE area 0.0.0.0\n  LINK\nrouter ospf CORE\n  PROCESS\n",
      "interface Ethernet1/1\n  ip router isis X\n  LINK\nrouter isis X\n  is-type level-2\n  PROCESS\n",
      "interface Ethernet1/1\n  ipv6 router ospfv3 V6 area 0.0.0.0\n  ospfv3 cost 33\nrouter ospfv3 V6\n",
      "interface Ethernet1/1\n  ipv6 router isis X\n  isis ipv6 metric 33 level-2\nrouter isis X\n  is-type level-2\n  address-family ipv6 unicast\n    multi-topology\n"),
  FRR(
      "frr defaults traditional\nhostname NAME\ninterface eth1\n bandwidth 10000\n",
      "interface eth1\n ip address 10.0.0.HOST/24\n",
      "interface eth1\n ipv6 address 2001:db8::HOST/64\n",
      "interface eth1\n ip ospf area 0\n LINK\nrouter ospf\n PROCESS\n",
      "interface eth1\n ip router isis X\n LINK\nrouter isis X\n is-type level-2-only\n PROCESS\n",
      "interface eth1\n ipv6 ospf6 cost 33\nrouter ospf6\n interface eth1 area 0.0.0.0\n",
      "interface eth1\n ipv6 router isis X\n isis metric 33\nrouter isis X\n is-type level-2-only\n topology ipv6-unicast\n"),
  IOSXR(
      "!! IOS XR Configuration 7.9\nhostname NAME\n",
      "interface Te0/0/0/1\n ipv4 address 10.0.0.HOST/24\n",
      "interface Te0/0/0/1\n ipv6 address 2001:db8::HOST/64\n",
      "router ospf 1\n PROCESS\n area 0\n  interface Te0/0/0/1\n   LINK\n",
      "router isis X\n is-type level-2-only\n PROCESS\n address-family ipv4 unicast\n  metric-style wide\n interface Te0/0/0/1\n  address-family ipv4 unicast\n  LINK\n",
      "router ospfv3 1\n area 0\n  interface Te0/0/0/1\n   cost 33\n",
      "router isis X\n is-type level-2-only\n address-family ipv6 unicast\n  metric-style wide\n interface Te0/0/0/1\n  address-family ipv6 unicast\n   metric 33\n"),
  JUNOS(
      "set system host-name NAME\nset interfaces xe-0/0/1 unit 0 family iso\n",
      "set interfaces xe-0/0/1 unit 0 family inet address 10.0.0.HOST/24\n",
      "set interfaces xe-0/0/1 unit 0 family inet6 address 2001:db8::HOST/64\n",
      "set protocols ospf area 0 interface xe-0/0/1.0 LINK\nset protocols ospf PROCESS\n",
      "set protocols isis level 1 disable\nset protocols isis level 2 wide-metrics-only\nset protocols isis interface xe-0/0/1.0 LINK\nset protocols isis PROCESS\n",
      "set protocols ospf3 area 0 interface xe-0/0/1.0 metric 33\n",
      "set protocols isis level 1 disable\nset protocols isis topologies ipv6-unicast\nset protocols isis interface xe-0/0/1.0 level 2 ipv6-unicast-metric 33\n"),
  SROS(
      "configure {\n system {\n  name \"NAME\"\n }\n port 1/1/1 {\n  admin-state enable\n  ethernet {\n   speed 10000\n  }\n }\n}\n/configure router \"Base\" interface \"core\" port 1/1/1\n",
      "/configure router \"Base\" interface \"core\" ipv4 primary address 10.0.0.HOST prefix-length 24\n",
      "/configure { router \"Base\" interface \"core\" ipv6 address 2001:db8::HOST prefix-length 64 }\n",
      "/configure router \"Base\" ospf 0 admin-state enable PROCESS\n/configure router ospf area 0.0.0.0 interface \"core\" LINK\n",
      "/configure router isis 0 {\n admin-state enable\n level-capability 2\n level 2 wide-metrics-only true\n PROCESS\n interface \"core\" LINK\n}\n",
      "/configure router ospf3 0 {\n admin-state enable\n area 0.0.0.0 interface \"core\" metric 33\n}\n",
      "/configure router isis 0 {\n admin-state enable\n level-capability 2\n ipv6-routing mt\n interface \"core\" level 2 ipv6-unicast-metric 33\n}\n"),
  SROS_CLASSIC(
      "# TiMOS-B-20.10\nexit all\nconfigure\necho \"System Configuration\"\n    system\n        name \"NAME\"\n    exit\n    port 1/1/1\n        ethernet\n            speed 10000\n        exit\n        no shutdown\n    exit\n",
      "    router Base\n        interface \"core\"\n            address 10.0.0.HOST/24\n            port 1/1/1\n        exit\n    exit\n",
      "    router\n        interface \"core\"\n            port 1/1/1\n            ipv6\n                address 2001:db8::HOST/64\n            exit\n        exit\n    exit\n",
      "    router Base\n        ospf 0 10.9.9.HOST\n            PROCESS\n            area 0.0.0.0\n                interface \"core\"\n                    LINK\n                exit\n            exit\n            no shutdown\n        exit\n    exit\n",
      "    router Base\n        isis\n            level-capability level-2\n            PROCESS\n            level 2\n                wide-metrics-only\n            exit\n            interface \"core\"\n                LINK\n            exit\n            no shutdown\n        exit\n    exit\n",
      "/configure router ospf3 area 0 interface \"core\" metric 33\n",
      "/configure router isis level-capability level-2\n/configure router isis ipv6-routing mt\n/configure router isis interface \"core\" level 2 ipv6-unicast-metric 33\n");

  private final String head;
  private final String ipv4;
  private final String ipv6;
  private final String ospf;
  private final String isis;
  private final String ospfv3;
  private final String isisForIpv6;

  OneLinkConfig(
      String head,
      String ipv4,
      String ipv6,
      String ospf,
      String isis,
      String ospfv3,
      String isisForIpv6) {
    this.head = head;
    this.ipv4 = ipv4;
    this.ipv6 = ipv6;
    this.ospf = ospf;
    this.isis = isis;
    this.ospfv3 = ospfv3;
    this.isisForIpv6 = isisForIpv6;
  }

  /** Router a is host 1, b is host 2. */
  private static String of(String name, String text) {
    return text.replace("NAME", name).replace("HOST", Integer.toString(name.charAt(0) - 'a' + 1));
  }

  /** The host name and the IPv4 address. */
  public String base(String name) {
    return of(name, head + ipv4);
  }

  /** The section for "ospf" or "isis" with further statements, in which | starts a new line. */
  public String igp(String name, String protocol, String link, String process) {
    String text =
        (protocol.equals("ospf") ? ospf : isis).replace("LINK", link).replace("PROCESS", process);
    return of(name, text.replace('|', '\n'));
  }

  public String whole(String name, String protocol, String link, String process) {
    return base(name) + igp(name, protocol, link, process);
  }

  public String whole(String name, String protocol) {
    return whole(name, protocol, "", "");
  }

  /** With IPv6 alone, and a metric of 33. */
  public String ipv6Only(String name, String protocol) {
    return of(name, head + ipv6 + (protocol.equals("ospf") ? ospfv3 : isisForIpv6));
  }

  /** With IPv6 in a topology of its own beside IPv4. */
  public String dualStack(String name, String protocol) {
    return whole(name, protocol)
        + of(name, ipv6 + (protocol.equals("ospf") ? ospfv3 : isisForIpv6));
  }
}
