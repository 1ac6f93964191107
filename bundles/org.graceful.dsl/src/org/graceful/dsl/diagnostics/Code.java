package org.graceful.dsl.diagnostics;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.graceful.engine.assess.Finding;
import org.graceful.engine.assess.Severity;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of diagnostic. Scripts match on {@link #id()}, so a constant is never renamed. Each one
 * has a row in docs/diagnostics.md.
 */
public enum Code {
  // Files
  UNREADABLE_FILE(Kind.ERROR, "The file cannot be read"),
  NOT_A_PLAN(Kind.ERROR, "The file is not in the plan language"),
  DOUBTFUL_ENCODING(Kind.WARNING, "A plan is not UTF-8, and its code page is a guess"),
  TOO_LARGE(Kind.ERROR, "The plan is over one of the size limits"),
  TOO_MANY_ERRORS(Kind.INFO, "Further errors in the file are not shown"),
  SYNTAX_ERROR(Kind.ERROR, "The text does not follow the grammar"),
  BAD_PATH(Kind.ERROR, "A path does not name a local file of the right kind"),
  MISSING_IMPORT(Kind.ERROR, "An imported file is missing or cannot be read"),
  IMPORT_CYCLE(Kind.ERROR, "A file imports itself, directly or through others"),
  BROKEN_IMPORT(Kind.ERROR, "An imported file has errors"),
  MISSING_TRAFFIC_FILE(Kind.ERROR, "A traffic file is missing or cannot be read"),
  BAD_TRAFFIC_FILE(Kind.ERROR, "A traffic file has errors"),
  DOUBTFUL_TRAFFIC_FILE(Kind.WARNING, "A traffic file was read under an assumption"),

  // Names and values
  UNKNOWN_NAME(Kind.ERROR, "A name is not declared"),
  DUPLICATE_NAME(Kind.ERROR, "A name is declared or listed twice"),
  BAD_TEXT(Kind.ERROR, "A name is empty or holds a control character"),
  MISSING_SETTING(Kind.ERROR, "A required setting is missing"),
  REPEATED_SETTING(Kind.ERROR, "A setting is given twice"),
  WRONG_PROTOCOL(Kind.ERROR, "A setting belongs to the other routing protocol"),
  BAD_NUMBER(Kind.ERROR, "A number is malformed or out of range"),
  BAD_RATE(Kind.ERROR, "A rate has no unit, or is malformed or out of range"),
  BAD_WEIGHT(Kind.ERROR, "A weight is outside the protocol's range"),
  BAD_TIME(Kind.ERROR, "A date, time, time zone or duration cannot be used"),

  // Networks, traffic and weights
  UNKNOWN_PLATFORM(Kind.ERROR, "A router's platform is not known"),
  SELF_LINK(Kind.ERROR, "A link joins a router to itself"),
  BAD_LAN_LINK(Kind.ERROR, "A LAN is used as if it were a router"),
  BAD_PORT(Kind.ERROR, "A link's port is not on a free end of the link"),
  BAD_AREA(Kind.ERROR, "Areas, levels or a range do not fit together"),
  AREA_OF_NETWORK(
      Kind.ERROR, "An area or level on a link's or router's line is the whole network's"),
  BAD_EXIT(Kind.ERROR, "A destination names a router twice"),
  BUNDLE_CAPACITY(
      Kind.ERROR, "A bundle's capacity does not fit its members, or they cannot meet its minimum"),
  REUSED_INTERFACE(Kind.WARNING, "Two links or bundle members use the same interface"),
  GUESSED_CAPACITY(Kind.DOUBT, "A capacity is a guess"),
  SELF_DEMAND(Kind.WARNING, "A router sends traffic to itself"),
  REPEATED_DEMAND(Kind.WARNING, "A pair of routers has two demands"),
  EMPTY_TRAFFIC(Kind.ERROR, "A traffic matrix loads no link"),
  ESTIMATED_TRAFFIC(
      Kind.INFO, "A change is simulated with traffic that was estimated from counters"),
  SYNTHETIC_TRAFFIC(Kind.DOUBT, "A change is simulated with traffic that a model made up"),
  UNCERTAIN_ESTIMATE(Kind.DOUBT, "The counters allow traffic that takes a link above its capacity"),
  DOUBTFUL_SAMPLES(Kind.ERROR, "The samples do not cover the window, or their zone is unknown"),
  NO_SAMPLES(Kind.ERROR, "The traffic has no samples for that time, or too many"),
  NO_SUCH_LINK(Kind.ERROR, "No such link joins the two routers"),
  AMBIGUOUS_LINK(Kind.ERROR, "Parallel links join the two routers"),
  NO_EFFECT(Kind.INFO, "A weight or capacity is set to what it already is"),

  // Router configs
  CONFIG_DRIFT(Kind.DOUBT, "A network differs from its router configs"),
  UNREADABLE_CONFIGS(Kind.DOUBT, "A network cannot be compared with its router configs"),
  INCOMPLETE_NETWORK(Kind.DOUBT, "A network lacks details that its router configs give"),
  UNKNOWN_CONFIG_WORDS(Kind.WARNING, "A statement kept from a config has words that may be secret"),
  IMPLAUSIBLE_NETWORK(Kind.WARNING, "A network is unlikely to be the real one"),
  DATABASE_DIFFERS(
      Kind.ERROR, "The link-state database differs from the state that the plan expects"),
  DATABASE_INCOMPLETE(Kind.ERROR, "The dumps do not show the whole network"),
  DATABASE_INCONCLUSIVE(Kind.ERROR, "A link-state database cannot show a part of the state"),
  UNMODELLED_FEATURE(
      Kind.DOUBT,
      "A change moves traffic through routers that steer it in ways that are not simulated"),

  // Jobs and rules
  EMPTY_CHANGE(Kind.WARNING, "A change has nothing to do"),
  CONFLICTING_JOBS(Kind.ERROR, "Two jobs act on the same thing"),
  IMPOSSIBLE_JOB(Kind.ERROR, "A job does not suit its target"),
  IDLE_LINK(Kind.WARNING, "An added link ends at a router that stays out of service"),
  SHARED_PORT(Kind.WARNING, "A maintained link shares its port with links that stay up"),
  LOOSE_LIMIT(Kind.WARNING, "A link's limit is above the limit for all links"),
  RESIZE_IN_SERVICE(Kind.INFO, "A link is resized without a maintenance"),
  BAD_RULE(Kind.ERROR, "A rule names something that the change does not do"),
  CONTRADICTORY_RULES(Kind.ERROR, "No order can keep all of these rules"),
  DOUBTFUL_RULES(Kind.WARNING, "No order was found that keeps all of these rules"),

  // The written order
  UNRESOLVED_STEP(Kind.ORDER_ERROR, "A step has an unknown or ambiguous name"),
  MISSING_STEP(Kind.ORDER_ERROR, "The order lacks an operation"),
  SURPLUS_STEP(Kind.ORDER_ERROR, "A step is not an operation of the change"),
  REPEATED_STEP(Kind.ORDER_ERROR, "The order has an operation twice"),
  MISPLACED_STEP(Kind.ORDER_ERROR, "Something comes up before it goes down"),
  BROKEN_RULE(Finding.Kind.BROKEN_RULE, "A step breaks a rule"),
  ROUTER_UNAVAILABLE(
      Finding.Kind.ROUTER_UNAVAILABLE, "A step needs a router that is down or retired"),
  IMPOSSIBLE_STEP(
      Finding.Kind.IMPOSSIBLE_STEP, "The equipment does not allow a step where it stands"),
  LIMIT_EXCEEDED(Finding.Kind.LIMIT_EXCEEDED, "A link is over its limit after or during a step"),
  FAILURE_LIMIT_EXCEEDED(
      Finding.Kind.FAILURE_LIMIT_EXCEEDED, "A failure after a step would break the failure limit"),
  STRANDED_TRAFFIC(Finding.Kind.STRANDED_TRAFFIC, "A step leaves traffic without a path"),
  FORWARDING_LOOP(
      Finding.Kind.FORWARDING_LOOP, "After a step, routers pass traffic round in a circle"),
  ACCEPTED_LOSS(Finding.Kind.ACCEPTED_LOSS, "A step loses traffic, which the change accepts"),
  CHANGED_EXIT(
      Finding.Kind.CHANGED_EXIT, "A step moves traffic to another exit of its destination"),
  OVERLOAD(Finding.Kind.OVERLOAD, "A step takes a link above its capacity"),
  LOSS_INSIDE_STEP(
      Finding.Kind.LOSS_INSIDE_STEP, "Between the actions of a step, traffic loops or has no path"),
  ACCEPTED_LOSS_INSIDE_STEP(
      Finding.Kind.ACCEPTED_LOSS_INSIDE_STEP,
      "A step loses traffic between its actions, which the change accepts"),
  COLLATERAL_LOSS(
      Finding.Kind.COLLATERAL_LOSS, "A router's own loss covers traffic that other work cuts off"),
  INEFFECTIVE_DRAIN(
      Finding.Kind.INEFFECTIVE_DRAIN,
      "A drained link still carries traffic when it is shut, although another path exists"),
  SPLIT_AREA(
      Finding.Kind.SPLIT_AREA, "A step splits an area, or cuts a border router from the backbone"),
  MICRO_LOOP(Finding.Kind.MICRO_LOOP, "Traffic can loop while the routers converge"),
  UNAVOIDED_MICRO_LOOP(
      Finding.Kind.UNAVOIDED_MICRO_LOOP, "Intermediate weights cannot make a step loop-free"),
  WORST_FAILURE(Finding.Kind.WORST_FAILURE, "What the worst single failure after a step would do"),
  PATH_CHOICE(Finding.Kind.PATH_CHOICE, "Loads depend on which equal-cost paths a router keeps"),
  UNSAFE_BACK_OUT(Finding.Kind.UNSAFE_BACK_OUT, "No way back from a step meets the limits"),
  WINDOW_TOO_SHORT(Finding.Kind.WINDOW_TOO_SHORT, "The steps do not fit the window"),
  UNKNOWN_CIRCUIT(Kind.DOUBT, "A carrier's notice names a circuit that no link has"),
  UNREAD_NOTICE(Kind.WARNING, "A carrier's notice could not be imported"),
  OVERLAPPING_WINDOWS(Kind.WARNING, "Another change on the network has an overlapping window"),
  CONFLICTING_CHANGES(
      Finding.Kind.CONFLICTING_CHANGES,
      "Changes with overlapping windows together strand traffic or break a limit"),
  CALENDAR_INCOMPLETE(
      Finding.Kind.CALENDAR_INCOMPLETE, "It is not known what other changes do during the window"),

  // One change after another
  EARLIER_CHANGES(Kind.INFO, "A change is planned on the network as earlier ones leave it"),
  BAD_SEQUENCE(Kind.ERROR, "'after' names no change, or changes wait for each other"),
  UNKNOWN_START(Kind.ERROR, "It is not known how an earlier change leaves the network"),
  UNORDERED_CHANGE(Kind.DOUBT, "Another change may come first, which would alter this one"),
  RETIRED_TRAFFIC(Kind.WARNING, "The traffic of a retired router is left out"),
  ALREADY_DONE(Kind.DOUBT, "The network shows the result of a change that is not marked done"),
  CONFIGS_BEHIND(Kind.WARNING, "The configs do not yet show a change that is done"),
  CONFIGS_CAUGHT_UP(Kind.INFO, "The configs show a change that the network still awaits"),

  // Doubts
  BAD_ACCEPTANCE(Kind.ERROR, "An acceptance names no doubt, or gives no reason"),
  NEEDLESS_ACCEPTANCE(Kind.WARNING, "A change accepts a doubt that does not bear on it"),
  ACCEPTED_DOUBT(Kind.INFO, "The figures rest on something unknown, which the change accepts"),
  OPEN_DOUBT(Kind.ERROR, "A doubt that bears on a change is neither settled nor accepted"),

  // Review
  STALE_APPROVAL(Kind.WARNING, "The change is no longer what was approved"),
  STALE_TICKET(Kind.WARNING, "A ticket file no longer matches its plan"),
  UNKNOWN_FINGERPRINT(Kind.WARNING, "A newer release wrote the approval"),
  APPROVAL_REQUIRED(Kind.ERROR, "A change has no current approval"),
  ;

  private enum Kind {
    ERROR,
    ORDER_ERROR,
    WARNING,
    DOUBT,
    INFO
  }

  private final Kind kind;
  private final String summary;
  private final Finding.@Nullable Kind finding;

  Code(Kind kind, String summary) {
    this.kind = kind;
    this.summary = summary;
    finding = null;
  }

  /** The engine decides how much its findings weigh. */
  Code(Finding.Kind finding, String summary) {
    this.finding = finding;
    this.summary = summary;
    kind =
        switch (finding.severity()) {
          case ERROR -> Kind.ORDER_ERROR;
          case WARNING -> Kind.WARNING;
          case INFO -> Kind.INFO;
        };
  }

  /** The one that spells such a finding. */
  public static Code of(Finding.Kind finding) {
    return Stream.of(values()).filter(code -> code.finding == finding).findFirst().orElseThrow();
  }

  /** Whether it spells a finding of an order's simulation. */
  public boolean isFinding() {
    return finding != null;
  }

  /** The codes that a change can accept. */
  public static List<Code> doubts() {
    return Stream.of(values()).filter(Code::isDoubt).toList();
  }

  /** The stable name: "unknown-name". */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Severity severity() {
    return switch (kind) {
      case ERROR, ORDER_ERROR -> Severity.ERROR;
      case WARNING, DOUBT -> Severity.WARNING;
      case INFO -> Severity.INFO;
    };
  }

  /** What it means, in one line. */
  public String summary() {
    return summary;
  }

  /** Whether it is about something that is not known, which a change can accept with a reason. */
  public boolean isDoubt() {
    return kind == Kind.DOUBT;
  }

  /** Whether it is an error that writing another order can cure. */
  public boolean concernsOrder() {
    return kind == Kind.ORDER_ERROR;
  }

  /** Whether it can be an error that only depends on which samples of a series a change takes. */
  public boolean concernsSamples() {
    return this == NO_SAMPLES || this == DOUBTFUL_SAMPLES || this == EMPTY_TRAFFIC;
  }
}
