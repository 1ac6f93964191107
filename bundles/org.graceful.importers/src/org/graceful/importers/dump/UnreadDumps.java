package org.graceful.importers.dump;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells the dumps that are not read, so that a message can say so. */
final class UnreadDumps {
  private static final Pattern OSPFV3 =
      Pattern.compile(
          "OSPFv3 (?:Router with ID|\\S+ address-family|Instance \\d+ Link State Database)|OSPF3 database, Area|Area Scoped Link State Database|Routing Process \"ospfv3");

  private record Kind(Pattern sign, String reason) {}

  private static final List<Kind> KINDS =
      List.of(
          new Kind(OSPFV3, "has an OSPFv3 database, which is not read; import the configs instead"),
          new Kind(
              Pattern.compile("OSPFv2 Instance \\d+ Link State Database"),
              "has an OSPF database as SR OS prints it, which is not read; take the dump on another platform"),
          new Kind(
              Pattern.compile(
                  "[<\"](?:isis|ospf3?)-database-information\\b|\"(?:lsps|areaDatabase|TABLE_process_lvl|TABLE_db2_lsa)\" ?:"),
              "has a database as JSON or XML, which is read only for FRR's OSPF; take the dump as plain text"));

  private UnreadDumps() {}

  static boolean isOspfv3Heading(String line) {
    return OSPFV3.matcher(line).lookingAt();
  }

  /** What to say of a file that has such a dump. */
  static Optional<String> in(String text) {
    return KINDS.stream()
        .filter(kind -> kind.sign().matcher(text).find())
        .map(Kind::reason)
        .findFirst();
  }
}
