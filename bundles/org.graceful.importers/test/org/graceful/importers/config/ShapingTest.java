package org.graceful.importers.config;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Network;
import org.graceful.importers.OneLinkConfig;
import org.graceful.importers.Repo;
import org.graceful.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shapers lower a link's capacity and leave its weights. In the texts, | starts a new line. */
class ShapingTest {
  private static final String IOS = "IOS;interface Te0/1| service-policy output P|";
  private static final String XR = "IOSXR;interface Te0/0/0/1| service-policy output P|";
  private static final String ALL = "policy-map P| class class-default|  ";
  private static final String COS = "set class-of-service ";
  private static final String XR_BUNDLE =
      "!! IOS XR Configuration 7.9|interface Te0/0/0/1| bundle id 1|interface Te0/0/0/2| bundle id 1"
          + "|router ospf 1| auto-cost reference-bandwidth 100000| area 0|  interface Bundle-Ether1"
          + "|interface Bundle-Ether1| ipv4 address 10.0.0.1/24| service-policy output P"
          + "| bundle minimum-active bandwidth 10000000|";

  @TempDir Path folder;

  private Repo repo(String config) {
    return new Repo(folder)
        .with("a.cfg", config.replace('|', '\n') + "\n")
        .withFarEnd("10.0.0.2/24", "10.0.1.2/24");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        IOS + ALL + "shape average 3000000000;3;false",
        IOS + ALL + "shape average 3000000000 12000000 0;3;false",
        IOS + ALL + "shape average 2500m;2.5;false",
        IOS + ALL + "shape average percent 30;3;false",
        IOS + "policy-map P|class class-default|shape average 3g;3;false",
        IOS
            + ALL
            + "police cir 3000000000|   conform-action transmit|   exceed-action drop;3;false",
        IOS + ALL + "police 3000000000|   exceed-action set-dscp-transmit af11;10;false",
        IOS + ALL + "police cir 1000000000 pir 3000000000;10;true",
        IOS + ALL + "shape peak 3000000000;10;true",
        IOS + ALL + "shape average 30g;10;false",
        IOS + ALL + "shape average 3g|  no shape average;10;false",
        IOS + ALL + "shape average 3g|interface Te0/1| no service-policy output P;10;false",
        IOS + ALL + "shape average 3g|  service-policy Q|policy-map Q| class V|  police 1g;3;false",
        IOS + ALL + "service-policy Q|policy-map Q| class class-default|  shape average 3g;3;false",
        IOS + ALL + "service-policy P;10;true",
        IOS + "policy-map P| class V|  shape average 3g| class class-default|  fair-queue;10;false",
        IOS + "policy-map P| class V|  priority| class class-default|  shape average 3g;10;false",
        IOS + "policy-map P| class V|  police 1g| class class-default|  shape average 3g;10;true",
        IOS + ";10;true",
        "IOS;interface Te0/1| traffic-shape rate 3000000000;3;false",
        XR + ALL + "shape average 3 gbps| !| end-policy-map;3;false",
        XR + ALL + "police rate 3000 mbps|  !| !| end-policy-map;3;false",
        XR + ALL + "police rate 3000 pps;10;true",
        XR + "policy-map P class class-default shape average 3000000 kbps;3;false",
        "NXOS;policy-map type qos P|  class class-default|    police cir 3 gbps bc 200 ms conform transmit violate drop"
            + "|interface Ethernet1/1|  service-policy type qos output P;3;false",
        "NXOS;policy-map type queuing P|  class type queuing c-out-q3|    shape min 1 gbps max 3 gbps"
            + "|interface Ethernet1/1|  service-policy type queuing output P;10;false",
        "NXOS;interface Ethernet1/1|  service-policy type queuing output default-out-policy;10;false",
        "EOS;interface Ethernet1| shape rate 3000000;3;false",
        "EOS;interface Ethernet1| shape rate 30 percent;3;false",
        "EOS;interface Ethernet1| tx-queue 3|  shape rate 3000000;10;false",
        "EOS;qos profile P| shape rate 3000000| tx-queue 1|  shape rate 1000|interface Ethernet1| service-profile P;3;false",
        "JUNOS;" + COS + "interfaces xe-0/0/1 shaping-rate 3g;3;false",
        "JUNOS;" + COS + "interfaces xe-* unit * shaping-rate 3g;3;false",
        "JUNOS;" + COS + "interfaces xe-0/0/2 shaping-rate 3g;10;false",
        "JUNOS;" + COS + "schedulers S shaping-rate 3g;10;false",
        "JUNOS;" + COS + "interfaces xe-0/0/1 output-traffic-control-profile P;10;true",
        "JUNOS;"
            + COS
            + "interfaces xe-0/0/1 unit 0 output-traffic-control-profile P|"
            + COS
            + "traffic-control-profiles P shaping-rate 3g|"
            + COS
            + "traffic-control-profiles P shaping-rate burst-size 1m;3;false",
        "JUNOS;set interfaces xe-0/0/1 unit 0 family inet policer output P;10;true",
        "SROS;/configure port 1/1/1 ethernet egress rate 3000000;3;false",
        "SROS_CLASSIC;/configure port 1/1/1 ethernet egress-rate 3000000;3;false",
        "SROS_CLASSIC;/configure port 1/1/1 ethernet egress-scheduler-policy P;10;true"
      })
  void onlyALimitOnAllTrafficLowersTheCapacity(
      OneLinkConfig platform, String more, double gigabits, boolean guessed) throws InputException {
    String plain = platform.whole("a", "ospf");
    int weight = repo(plain).network().links().get(0).first().weight();

    Repo repo = repo(plain + more);

    Link link = repo.network().links().get(0);
    assertEquals(gigabits * 1e9, link.capacity());
    assertEquals(guessed, link.guessed());
    assertEquals(guessed, repo.headlines().toString().contains("shaper"));
    assertEquals(weight, link.first().weight());
    assertTrue(gigabits == 10 || link.first().referenceBandwidth() == 0);
  }

  @ParameterizedTest
  @CsvSource({"percent 30,false", "6 gbps,true"})
  void theMembersOfAShapedBundleShareItsRate(String rate, boolean guessed) throws InputException {
    Repo repo = repo(XR_BUNDLE + ALL + "shape average " + rate);

    Link link = repo.network().links().get(0);
    assertEquals(List.of(3e9, 3e9), link.members().stream().map(Member::capacity).toList());
    assertEquals(guessed, link.guessed());
    assertEquals(3e9, link.minimum().capacity());
    assertEquals(5, link.first().weight());
    assertTrue(repo.features().contains("dynamic metrics"));
  }

  @Test
  void aShapedMemberLowersOnlyItself() throws InputException {
    Link link =
        repo(XR_BUNDLE
                + "policy-map P|interface Te0/0/0/2| service-policy output Q"
                + "|policy-map Q| class class-default|  shape average 4 gbps")
            .network()
            .links()
            .get(0);

    assertEquals(List.of(10e9, 4e9), link.members().stream().map(Member::capacity).toList());
  }

  @Test
  void unitsShareTheRateOfTheirShapedPort() throws InputException {
    Network network =
        repo("version 17.3|interface Te0/1| service-policy output P"
                + "|interface Te0/1.1| ip address 10.0.0.1 255.255.255.0| ip ospf 1 area 0"
                + "|interface Te0/1.2| ip address 10.0.1.1 255.255.255.0| ip ospf 1 area 0"
                + "| service-policy output Q|router ospf 1|"
                + ALL
                + "shape average 3g|policy-map Q| class class-default|  shape average 1g")
            .network();

    assertEquals(List.of(3e9, 1e9), network.links().stream().map(Link::capacity).toList());
    assertEquals(3e9, network.ports().get(0).capacity());
  }
}
