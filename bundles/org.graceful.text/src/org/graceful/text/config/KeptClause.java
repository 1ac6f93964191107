package org.graceful.text.config;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a {@link KeptConfig} can say, in the order in which a plan says it. */
public enum KeptClause {
  /** The IS-IS process has no tag. */
  UNTAGGED("untagged"),
  /** IS-IS computes IPv6 routes with the metrics of IPv4. */
  SINGLE_TOPOLOGY("topology single"),
  /** It has metrics of their own for them (RFC 5120). */
  SEPARATE_TOPOLOGY("topology separate"),
  /** Deactivated statements, each with its full path, that would stay so if a command set them. */
  INACTIVE("inactive"),
  /** The paths that Junos lets no command change until they are unprotected. */
  PROTECTED("protected"),
  /**
   * The options of the overload statements that a router in service has, such as "on-startup 300".
   * A drain would merge with them or replace them, so it takes them out until the restore.
   */
  OVERLOAD("keeps overload"),
  /** The configuration group that those come from, if they are not the router's own. */
  OVERLOAD_GROUP("from"),
  /** The weight's statement names no IS-IS level, and one for a level would hide it. */
  LEVELLESS("levelless"),
  /**
   * The interface has these statements from the stanza for all interfaces. A stanza of its own
   * hides that one, and must repeat them.
   */
  INHERITS("inherits"),
  /** The same, but the stanza is copied on the router, so that no secret is in the plan. */
  INHERITS_ALL("inherits all"),
  /** The IES service that an SR OS interface belongs to. */
  SERVICE("service"),
  /**
   * How the statements of OSPFv3 begin, such as "ospfv3 1 ipv6". Of a process, "ipv6" says that its
   * overload statements stand in that address family. Or the address that a cost of FRR is for.
   */
  SPELT("spelt");

  /** Among the texts of {@link #OVERLOAD}, a setting that stands beside the overload statement. */
  public static final String SROS_INTERLEVEL_EXPORT = "overload-export-interlevel";

  /** Among the texts of {@link #SPELT}, what stands before the address that a cost is for. */
  public static final String FOR_ADDRESS = "for ";

  private static final Pattern SPELLING =
      Pattern.compile(
          "ospfv3(?: \\d{1,5})?(?: ipv6)?|" + FOR_ADDRESS + "\\d{1,3}(?:\\.\\d{1,3}){3}");

  private final String keywords;

  KeptClause(String keywords) {
    this.keywords = keywords;
  }

  String keywords() {
    return keywords;
  }

  /** The texts as far as a plan may hold them after this clause. */
  public List<String> knownPartOf(List<String> texts) {
    return switch (this) {
      case INACTIVE -> distinct(texts.stream().map(KnownWords::ofInactive));
      case PROTECTED -> distinct(texts.stream().map(KnownWords::ofProtected));
      case OVERLOAD -> distinct(texts.stream().map(KnownWords::ofOverload));
      case INHERITS -> texts.stream().filter(KnownWords::makeUp).toList();
      case OVERLOAD_GROUP, SERVICE -> List.copyOf(texts);
      case SPELT -> texts.stream().filter(SPELLING.asMatchPredicate()).toList();
      case UNTAGGED, SINGLE_TOPOLOGY, SEPARATE_TOPOLOGY, LEVELLESS, INHERITS_ALL -> List.of();
    };
  }

  /** Whether it says nothing without a text. */
  boolean needsText() {
    return this == INACTIVE
        || this == PROTECTED
        || this == OVERLOAD
        || this == SERVICE
        || this == SPELT;
  }

  private static List<String> distinct(Stream<String> texts) {
    return texts.filter(text -> !text.isBlank()).distinct().toList();
  }

  /** Whether a ticket that does not know it can be wrong, or leave a statement behind. */
  boolean isNeeded() {
    return this != SINGLE_TOPOLOGY && this != OVERLOAD_GROUP;
  }
}
