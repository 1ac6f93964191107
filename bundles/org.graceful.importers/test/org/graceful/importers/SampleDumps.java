package org.graceful.importers;

import java.util.stream.Stream;

/**
 * One network as each platform prints it. Router a has two links to b, of weights 10 / 11 and 20 /
 * 21, the first of 100G. In IS-IS, b is overloaded, and has an adjacency for IPv6 that does not
 * count. In OSPF, a is 1.1.1.1, and both are on a LAN with 3.3.3.3.
 */
public final class SampleDumps {
  public static final String IOS_ISIS =
      """
      a#show isis database verbose
      Tag core:
      IS-IS Level-2 Link State Database:
      LSPID                 LSP Seq Num  LSP Checksum  LSP Holdtime/Rcvd      ATT/P/OL
      a.00-00             * 0x00000005   0x1111                 900/*         0/0/0
        Area Address: 49.0001
        Hostname: a
        Metric: 10         IS-Extended b.00
          Interface IP Address: 10.0.0.1
          Physical BW: 100000000 kbits/sec
      a.00-01             * 0x00000002   0x1112                 900/*         0/0/0
        Metric: 20         IS-Extended b.00
      a.00-02             * 0x00000002   0x1113                0 (40)/*       0/0/0
        Metric: 30         IS-Extended b.00
      b.00-00               0x00000007   0x2222                 800/1199      0/0/1
        Area Address: 49.0001
        Hostname: b
        Metric: 11         IS-Extended a.00
          Neighbor IP Address: 10.0.0.1
        Metric: 21         IS-Extended a.00
        Metric: 5          IS (MT-IPv6) a.00
        Metric: 10         IP 10.0.0.0/30
      """;

  public static final String XR_ISIS =
      """
      RP/0/RP0/CPU0:a#show isis database verbose
      IS-IS core (Level-2) Link State Database
      LSPID                 LSP Seq Num  LSP Checksum  LSP Holdtime/Rcvd  ATT/P/OL
      a.00-00             * 0x00000005   0x1111        900  /*            0/0/0
        Hostname:       a
        Metric: 10         IS-Extended b.00
          Local Interface ID: 4, Remote Interface ID: 7
          Physical BW: 100000000 kbits/sec
        Metric: 20         IS-Extended b.00
          Local Interface ID: 5, Remote Interface ID: 6
      b.00-00               0x00000007   0x2222        800  /1199         0/0/1
        Hostname:       b
        Metric: 21         IS-Extended a.00
          Local Interface ID: 6, Remote Interface ID: 5
        Metric: 5          MT (IPv6 Unicast) IS-Extended a.00
          Physical BW: 1000 kbits/sec
        Metric: 11         IS-Extended a.00
          Local Interface ID: 7, Remote Interface ID: 4

       Total Level-2 LSP count: 2     Local Level-2 LSP count: 1
      """;

  public static final String NXOS_ISIS =
      """
      IS-IS Process: core LSP database VRF: default
      IS-IS Level-2 Link State Database
        LSPID                 Seq Number   Checksum  Lifetime   A/P/O/T
        a.00-00             * 0x00000005   0x1111    900        0/0/0/3
          Hostname      :  a                  Length : 1
          Extended IS   :  b.00               Metric : 10
            Maximum Bandwidth : 100000 Mbps
                           b.00               Metric : 20
        b.00-00               0x00000007   0x2222    800        0/0/1/3
          Hostname      :  b                  Length : 1
          TopoId: 2
          MtExtend IS   :  a.00               Metric : 5
                           a.00               Metric : 6
          Extended IS   :  a.00               Metric : 11
          Extended IS   :  a.00               Metric : 21
      """;

  public static final String EOS_ISIS =
      """
      IS-IS Instance: core VRF: default
        IS-IS Level 2 Link State Database
          LSPID                   Seq Num  Cksum  Life Length IS  Received LSPID        Flags
          a.00-00                       5   4369   900    120 L2  0000.0000.0001.00-00  <>
            LSP generation remaining wait time: 0 ms
            Hostname: a
            IS Neighbor          : b.00                Metric: 10
              IPv4 Neighbor Address: 10.0.0.2
              IPv4 Interface Address: 10.0.0.1
              TE default metric: 99
              Maximum link BW: 100.00 Gbps
            IS Neighbor          : b.00                Metric: 20
              Maximum link BW: 0.00 bps
          b.00-00                       7   8738   800    120 L2  0000.0000.0002.00-00  <DBOverload>
            Hostname: b
            IS Neighbor          : a.00                Metric: 21
            IS Neighbor          : a.00                Metric: 11
              IPv4 Interface Address: 10.0.0.2
            IS Neighbor (MT-IPv6): a.00                Metric: 5
            Reachability         : 10.0.0.0/30 Metric: 11 Type: 1 Up
      """;

  public static final String JUNOS_ISIS =
      """
      noc@a> show isis database extensive
      IS-IS level 1 link-state database:

      IS-IS level 2 link-state database:

      a.00-00 Sequence: 0x5, Checksum: 0x1111, Lifetime: 900 secs
         IS neighbor: b.00                          Metric:       10
           Two-way fragment: b.00-00, Two-way first fragment: b.00-00
         IS neighbor: b.00                          Metric:       20

        Header: LSP ID: a.00-00, Length: 120 bytes
          Remaining lifetime: 900 secs, Level: 2, Interface: 0

        Packet: LSP ID: a.00-00, Length: 120 bytes, Lifetime : 1198 secs
          Checksum: 0x1111, Sequence: 0x5, Attributes: 0x3 <L1 L2>

        TLVs:
          Area address: 49.0001 (3)
          Hostname: a
          IS neighbor: b.00, Internal, Metric: default 10
          IS neighbor: b.00, Internal, Metric: default 20
          IS extended neighbor: b.00, Metric: default 10 SubTLV len: 26
            IP address: 10.0.0.1
            Neighbor's IP address: 10.0.0.2
            Maximum bandwidth: 100Gbps
          IS extended neighbor: b.00, Metric: default 20
          IP address: 192.0.2.1

      b.00-00 Sequence: 0x7, Checksum: 0x2222, Lifetime: 800 secs
         IPV4 Unicast IS neighbor: a.00             Metric:       11
         IPV4 Unicast IS neighbor: a.00             Metric:       21
         IPV6 Unicast IS neighbor: a.00             Metric:        5

        Packet: LSP ID: b.00-00, Length: 120 bytes, Lifetime : 1198 secs
          Checksum: 0x2222, Sequence: 0x7, Attributes: 0x7 <L1 L2 Overload>

        TLVs:
          Hostname: b
          IS extended neighbor: a.00, Metric: default 21
          IS extended neighbor: a.00, Metric: default 11
            IP address: 10.0.0.2
          IP extended prefix: 10.0.0.0/30 metric 11 up
      """;

  public static final String SROS_ISIS =
      """
      A:noc@a# show router isis database detail
      ===============================================================================
      Rtr Base ISIS Instance 0 Database (detail)
      ===============================================================================
      Displaying Level 1 database
      Level (1) LSP Count : 0

      Displaying Level 2 database
      -------------------------------------------------------------------------------
      LSP ID    : a.00-00                                     Level     : L2
      Sequence  : 0x5                    Checksum  : 0x1111   Lifetime  : 900
      Attributes: L1L2                   Max Area  : 3
      TLVs :
        Area Addresses:
          Area Address : (3) 49.0001
        IS-Hostname   : a
        TE IS Nbrs   :
          Nbr   : b.00
          Default Metric  : 10
          IF Addr   : 10.0.0.1
          Nbr IP    : 10.0.0.2
          MaxLink BW: 99999997 kbps
          TE Metric : 99
        TE IS Nbrs   :
          Nbr   : b.00
          Default Metric  : 20
        TE IP Reach   :
          Default Metric  : 10
          Control Info:    , prefLen 30
          Prefix   : 10.0.0.0
      -------------------------------------------------------------------------------
      LSP ID    : b.00-00                                     Level     : L2
      Sequence  : 0x7                    Checksum  : 0x2222   Lifetime  : 800
      Attributes: L1L2 OV                Max Area  : 3
      TLVs :
        IS-Hostname   : b
        TE IS Nbrs   :
          Nbr   : a.00
          Default Metric  : 21
        MT IS Nbrs     :
          MT ID           : 2
          Nbr   : a.00
          Default Metric  : 5
        TE IS Nbrs   :
          Nbr   : a.00
          Default Metric  : 11
          IF Addr   : 10.0.0.2
      Level (2) LSP Count : 2
      """;

  public static final String FRR_ISIS =
      """
      Area core:
      IS-IS Level-2 link-state database:
      LSP ID                  PduLen  SeqNumber   Chksum  Holdtime  ATT/P/OL
      a.00-00              *    120   0x00000005  0x1111     900    0/0/0
        Hostname: a
        Extended Reachability: 0000.0000.0002.00 (Metric: 10)
          Local Interface IP Address(es): 10.0.0.1
          Maximum Bandwidth: 1.25e+10 (Bytes/sec)
        Extended Reachability: 0000.0000.0002.00 (Metric: 20)

      b.00-00                   120   0x00000007  0x2222     800    0/0/1
        Hostname: b
        Extended Reachability: 0000.0000.0001.00 (Metric: 21)
        Extended Reachability: 0000.0000.0001.00 (Metric: 11)
          Local Interface IP Address(es): 10.0.0.2
        MT Reachability: 0000.0000.0001.00 (Metric: 5) ipv6-unicast

          2 LSPs
      """;

  public static final String IOS_OSPF =
      "OSPF Router with ID (1.1.1.1) (Process ID 1)\nRouter Link States (Area 0)\n"
          + routerLsa(
              "1.1.1.1", "2.2.2.2 10.0.0.1 10", "2.2.2.2 10.0.0.5 20", "10.0.1.3 10.0.1.1 7")
          + routerLsa(
              "2.2.2.2", "1.1.1.1 10.0.0.6 21", "1.1.1.1 10.0.0.2 11", "10.0.1.3 10.0.1.2 8")
          + routerLsa("3.3.3.3", "10.0.1.3 10.0.1.3 9")
          + "Net Link States (Area 0)\n"
          + lsa("Network Links", "10.0.1.3", "3.3.3.3")
          + """
            Network Mask: /24
              Attached Router: 1.1.1.1
              Attached Router: 2.2.2.2
              Attached Router: 3.3.3.3
          Type-10 Opaque Area Link States (Area 0)
          """
          + lsa("Opaque Area Link", "1.0.0.1", "1.1.1.1")
          + "    Interface Address : 10.0.0.1\n    Maximum bandwidth : 12500000000\n";

  public static final String NXOS_OSPF =
      IOS_OSPF
          .replace("(Process ID 1)", "(Process ID core VRF default)")
          .replace("Net Link", "Network Link")
          .replace("Number of Links", "Number of links")
          .replace("Number: 8", "Number: 0x8")
          .replace("  LS Type", "  Options: 0x2 (No TOS-capability, No DC)\n  LS Type")
          .replace("another Router", "a Router")
          .replace("TOS 0 Metrics", "TOS   0 Metric")
          .replace("Maximum bandwidth", "Maximum Bandwidth");

  public static final String EOS_OSPF =
      IOS_OSPF
          .replace("ID (1.1.1.1) (Process ID 1)", "ID(1.1.1.1) (Instance ID 1) (VRF default)")
          .replace("LS age", "LS Age")
          .replace("Number: 8", "Number: 0x8")
          .replace("  LS Type", "  Options: (E DC)\n  LS Type")
          .replace("another Router (point-to-point)", "a Point-to-point Network")
          .replace("(Link Data) Data:", "(Link Data) ")
          .replace("Type: Opaque Area Link", "Type: Opaque Type 10 Links")
          .replace("Address :", "Address:")
          .replace("Maximum bandwidth : 12500000000", "Maximum link BW: 100.00 Gbps");

  public static final String JUNOS_OSPF =
      """
          OSPF database, Area 0.0.0.0
       Type       ID               Adv Rtr           Seq      Age  Opt  Cksum  Len
      Router  *1.1.1.1          1.1.1.1          0x80000005   100  0x22 0x1111  60
        bits 0x0, link count 3
        id 2.2.2.2, data 10.0.0.1, Type PointToPoint (1)
          Topology count: 0, Default metric: 10
        id 2.2.2.2, data 10.0.0.5, Type PointToPoint (1)
          Topology count: 0, Default metric: 20
        id 10.0.1.3, data 10.0.1.1, Type Transit (2)
          Topology count: 0, Default metric: 7
      Router   2.2.2.2          2.2.2.2          0x80000005   100  0x22 0x2222  60
        bits 0x0, link count 3
        id 1.1.1.1, data 10.0.0.6, Type PointToPoint (1)
          Topology count: 0, Default metric: 21
        id 1.1.1.1, data 10.0.0.2, Type PointToPoint (1)
          Topology count: 0, Default metric: 11
        id 10.0.1.3, data 10.0.1.2, Type Transit (2)
          Topology count: 0, Default metric: 8
      Router   3.3.3.3          3.3.3.3          0x80000005   100  0x22 0x3333  36
        bits 0x0, link count 1
        id 10.0.1.3, data 10.0.1.3, Type Transit (2)
          Topology count: 0, Default metric: 9
      Network  10.0.1.3         3.3.3.3          0x80000002   100  0x22 0x4444  36
        mask 255.255.255.0
        attached router 1.1.1.1
        attached router 2.2.2.2
        attached router 3.3.3.3
      OpaqArea*1.0.0.1          1.1.1.1          0x80000002   100  0x22 0x5555 136
        Link (2), length 112:
          LocIfAdr (3), length 4:
            10.0.0.1
          MaxBW (6), length 4:
            100Gbps
      """;

  public static final String FRR_JSON =
      """
      { "routerId": "1.1.1.1", "routerLinkStates": { "areas": { "0.0.0.0": [
        { "lsaAge": 9, "linkStateId": "1.1.1.1", "advertisingRouter": "1.1.1.1", "lsaSeqNumber": "80000005",
          "numOfLinks": 1, "routerLinks": { "link0": { "linkType": "another Router (point-to-point)",
          "neighborRouterId": "2.2.2.2", "routerInterfaceAddress": "10.0.0.1", "tos0Metric": 10 } } },
        { "lsaAge": 9, "linkStateId": "2.2.2.2", "advertisingRouter": "2.2.2.2", "lsaSeqNumber": "80000005",
          "numOfLinks": 1, "routerLinks": { "link0": { "linkType": "another Router (point-to-point)",
          "neighborRouterId": "1.1.1.1", "routerInterfaceAddress": "10.0.0.2", "tos0Metric": 11 } } } ] } } }
      """;

  private SampleDumps() {}

  public static Stream<String> isis() {
    return Stream.of(IOS_ISIS, XR_ISIS, NXOS_ISIS, EOS_ISIS, JUNOS_ISIS, SROS_ISIS, FRR_ISIS);
  }

  public static Stream<String> all() {
    return Stream.concat(isis(), Stream.of(IOS_OSPF, NXOS_OSPF, EOS_OSPF, JUNOS_OSPF, FRR_JSON));
  }

  /** The header of an LSA, as IOS prints it. */
  public static String lsa(String type, String id, String router) {
    return "  LS age: 100\n  LS Type: %s\n  Link State ID: %s\n  Advertising Router: %s\n  LS Seq Number: 80000005\n"
        .formatted(type, id, router);
  }

  /**
   * A link is "ID DATA COST": a stub if the data is a mask, else a LAN if the ID starts with 10,
   * else to a router.
   */
  public static String routerLsa(String router, String... links) {
    StringBuilder text =
        new StringBuilder(
            lsa("Router Links", router, router) + "  Number of Links: " + links.length + "\n");
    for (String link : links) {
      String[] words = link.split(" ");
      String type =
          link.startsWith("10.") ? "a Transit Network" : "another Router (point-to-point)";
      text.append(
          "    Link connected to: %s\n     (Link ID) ID: %s\n     (Link Data) Data: %s\n       TOS 0 Metrics: %s\n"
              .formatted(
                  words[1].startsWith("255.") ? "a Stub Network" : type,
                  words[0],
                  words[1],
                  words[2]));
    }
    return text.toString();
  }

  /** An LSP as IOS prints it. An entry is "NODE METRIC" or "PREFIX METRIC". */
  public static String lsp(String id, String bits, String... entries) {
    StringBuilder text =
        new StringBuilder(id + " 0x00000005 0x1111 900 " + bits + "\n  Area Address: 49.0001\n");
    for (String entry : entries) {
      String[] words = entry.split(" ");
      text.append(
          "  Metric: %s %s %s\n"
              .formatted(words[1], entry.contains("/") ? "IP" : "IS-Extended", words[0]));
    }
    return text.toString();
  }
}
