package org.graceful.plans.notices;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.graceful.dsl.edit.BlockLayout;
import org.graceful.dsl.edit.StatementEdits;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.gnl.DownStep;
import org.graceful.dsl.gnl.GnlPackage.Literals;
import org.graceful.dsl.gnl.JobDecl;
import org.graceful.dsl.gnl.LinkRef;
import org.graceful.dsl.gnl.MaintainJob;
import org.graceful.dsl.gnl.MemberRef;
import org.graceful.dsl.gnl.Named;
import org.graceful.dsl.gnl.NetworkDecl;
import org.graceful.dsl.gnl.ObjectiveSetting;
import org.graceful.dsl.gnl.RuleDecl;
import org.graceful.dsl.gnl.StepDecl;
import org.graceful.dsl.gnl.TargetRef;
import org.graceful.dsl.gnl.TogetherRule;
import org.graceful.dsl.gnl.TrafficDecl;
import org.graceful.dsl.gnl.UpStep;
import org.graceful.dsl.print.ChangePrinter;
import org.graceful.dsl.print.Words;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.source.Location;
import org.graceful.dsl.source.TextEdit;
import org.graceful.dsl.values.ChangeReader;
import org.graceful.engine.network.Equipment;
import org.graceful.importers.notices.Notice;
import org.jspecify.annotations.Nullable;

/**
 * A change that an earlier import wrote for a notice, and that the user may have added to. A
 * revision edits only the statements that come from the notice.
 */
final class WrittenOutage {
  /** What an import writes. */
  private static final Set<String> GENERATED =
      Set.of(
          "name",
          "title",
          "network",
          "carrier",
          "circuits",
          "reason",
          "window",
          "traffic",
          "jobs",
          "rules",
          "order");

  private final ChangeDecl change;
  private final Notice notice;
  private final NoticeComment comment;
  private final LinkedFile document;
  private final StatementEdits statements;

  WrittenOutage(ChangeDecl change, Notice notice, NoticeComment comment) {
    this.change = change;
    this.notice = notice;
    this.comment = comment;
    document = LinkedFile.of(change);
    statements = new StatementEdits(document.source());
  }

  String name() {
    return change.getName();
  }

  /** Whether it is the earlier form of that change. */
  boolean isFor(OutageChange outage) {
    NetworkDecl network = change.getNetwork();
    return network == null
        ? name().equals(outage.name())
        : network.getName().equals(outage.source().network().name());
  }

  /** Whether it has another window than the notice, which only the user can have given it. */
  boolean hasOwnWindow(OutageChange outage) {
    return comment.has(outage.windowLine()) && change.getWindow() != null && !hasWindowOf(outage);
  }

  /** Whether the notice's window, if it has one, opens before this one has closed. */
  boolean coversWindow() {
    return notice
        .window()
        .flatMap(
            theirs ->
                ChangeReader.windowOf(change).filter(own -> own.isOver(theirs.start().toInstant())))
        .isEmpty();
  }

  private boolean hasWindowOf(OutageChange outage) {
    return windowLine().equals(Optional.of(outage.windowLine()));
  }

  private Optional<String> windowLine() {
    return Optional.ofNullable(change.getWindow())
        .map(
            window ->
                "window \"%s\" to \"%s\" zone \"%s\""
                    .formatted(window.getStart(), window.getEnd(), window.getZone()));
  }

  /** The edits that give it the notice's window and links, given the new lines of its comment. */
  List<TextEdit> revised(OutageChange outage, List<String> lines) {
    List<TextEdit> edits = new ArrayList<>();
    List<String> added = new ArrayList<>();
    boolean moved = !hasWindowOf(outage) && !hasOwnWindow(outage);
    if (moved && change.getWindow() == null) {
      added.add(outage.windowLine());
    } else if (moved) {
      edits.add(statements.replace(document.locate(change.getWindow()), outage.windowLine()));
    }
    Map<String, Equipment> fresh = new LinkedHashMap<>();
    outage.targets().forEach(target -> fresh.put(target.label(), target));
    Set<String> gone = new HashSet<>();
    for (JobDecl job : change.getJobs()) {
      String name = job instanceof MaintainJob maintain ? labelOf(maintain.getTarget()) : "";
      Equipment link = fresh.remove(name);
      if (link != null && moved) {
        edits.add(statements.replace(document.locate(job), outage.maintainLine(link)));
      } else if (link == null && goesWithItsCircuit(job)) {
        gone.add(name);
        edits.add(statements.remove(document.locate(job)));
      }
    }
    fresh.values().forEach(link -> added.add(outage.maintainLine(link)));
    if (!fresh.isEmpty() || !gone.isEmpty()) {
      change.getRules().stream()
          .filter(this::isFromNotice)
          .forEach(rule -> edits.add(statements.remove(document.locate(rule))));
      outage.togetherLine().ifPresent(added::add);
      edits.addAll(reordered(gone, List.copyOf(fresh.values())));
    }
    if (hasGeneratedReason()
        && !change.getReason().equals(outage.reason())
        && !comment.hasCircuitsOf(lines)) {
      edits.add(
          TextEdit.replace(
              document.locate(change, Literals.CHANGE_DECL__REASON),
              Words.string(outage.reason() + addedToReason())));
    }
    if (!comment.hasCircuitsOf(lines)) {
      listCircuits(outage.circuitLine(), edits, added);
    }
    if (!added.isEmpty()) {
      edits.add(insertion(added));
    }
    return edits;
  }

  private void listCircuits(String line, List<TextEdit> edits, List<String> added) {
    List<Location> lists = change.getCircuits().stream().map(document::locate).toList();
    lists.stream().skip(1).map(statements::remove).forEach(edits::add);
    if (lists.isEmpty()) {
      added.add(line);
    } else {
      edits.add(statements.replace(lists.get(0), line));
    }
  }

  private TextEdit insertion(List<String> lines) {
    List<JobDecl> jobs = change.getJobs();
    return jobs.isEmpty()
        ? new BlockLayout(change).append(lines)
        : statements.insertAfter(document.locate(jobs.get(jobs.size() - 1)), lines);
  }

  /** New links go down and come up right after the notice's others. */
  private List<TextEdit> reordered(Set<String> gone, List<Equipment> fresh) {
    List<StepDecl> steps = change.getOrder() == null ? List.of() : change.getOrder().getSteps();
    List<TextEdit> edits = new ArrayList<>();
    for (String verb : fresh.isEmpty() ? List.<String>of() : List.of("down", "up")) {
      steps.stream()
          .filter(step -> verb.equals("down") ? step instanceof DownStep : step instanceof UpStep)
          .filter(step -> tookDown(targetOf(step)))
          .reduce((earlier, later) -> later)
          .or(() -> steps.stream().reduce((earlier, later) -> later))
          .ifPresent(
              last ->
                  edits.add(
                      statements.insertAfter(
                          document.locate(last),
                          fresh.stream()
                              .map(link -> verb + " " + ChangePrinter.target(link))
                              .toList())));
    }
    steps.stream()
        .filter(step -> gone.contains(labelOf(targetOf(step))))
        .forEach(step -> edits.add(statements.remove(document.locate(step))));
    return edits;
  }

  /** The edit for a notice that takes nothing down any more. The user's lines stay as comments. */
  TextEdit withdrawn() {
    Location all = document.locate(change);
    return hasUsersLines()
        ? statements.commentOut(all, "The notice no longer takes these links down:")
        : statements.remove(all);
  }

  boolean hasUsersLines() {
    ObjectiveSetting objective = change.getObjective();
    Set<String> usual = new HashSet<>(GENERATED);
    if (objective != null && objective.isRisk()) {
      usual.add("objective");
    }
    long matrices =
        document.visibleDeclarations().stream()
            .filter(
                each ->
                    each instanceof TrafficDecl traffic
                        && traffic.getNetwork() == change.getNetwork())
            .count();
    return change.eClass().getEAllStructuralFeatures().stream()
            .filter(change::eIsSet)
            .map(EStructuralFeature::getName)
            .anyMatch(name -> !usual.contains(name))
        || !hasGeneratedReason()
        || !addedToReason().isEmpty()
        || !OutageChange.title(notice).equals(Objects.requireNonNullElse(change.getTitle(), ""))
        || windowLine().filter(comment::has).isEmpty()
        || change.getTraffic().stream().anyMatch(use -> use.isPeak() || use.getMoment() != null)
        || change.getTraffic().size() != matrices
        || !change.getJobs().stream().allMatch(this::isFromNotice)
        || !change.getRules().stream().allMatch(this::isFromNotice)
        || !statements.commentsIn(document.locate(change)).isEmpty();
  }

  /** What the user has written after the reason that the import gave. */
  private String addedToReason() {
    String id = "(?:" + comment.circuitPattern() + ")";
    Matcher generated =
        Pattern.compile(
                "(?i), on circuits? %1$s(?:(?:, | and )%1$s)*(?:\\. It also affects .*?, which no link has as its circuit)?"
                    .formatted(id))
            .matcher(change.getReason());
    if (generated.find()) {
      return change.getReason().substring(generated.end());
    }
    String plain = OutageChange.reasonStart(notice) + change.getCarrier();
    return change.getReason().startsWith(plain)
        ? change.getReason().substring(plain.length())
        : ". Earlier: " + change.getReason();
  }

  private boolean hasGeneratedReason() {
    return change.getReason() != null
        && change.getReason().startsWith(OutageChange.reasonStart(notice));
  }

  private boolean isFromNotice(JobDecl job) {
    return job instanceof MaintainJob maintain && tookDown(maintain.getTarget());
  }

  private boolean isFromNotice(RuleDecl rule) {
    return rule instanceof TogetherRule together
        && together.getTargets().stream().allMatch(this::tookDown);
  }

  private boolean tookDown(@Nullable TargetRef target) {
    if (target instanceof MemberRef ref) {
      return comment.tookDown(
          labelOf(ref), ref.getMember() != null && ref.getMember().getCircuit() != null);
    }
    return target instanceof LinkRef ref
        && comment.tookDown(
            labelOf(ref), ref.getLink() != null && ref.getLink().getCircuit() != null);
  }

  private static @Nullable TargetRef targetOf(StepDecl step) {
    if (step instanceof DownStep down) {
      return down.getTarget();
    }
    return step instanceof UpStep up ? up.getTarget() : null;
  }

  /** Of a link or member, also of one that has left the network; empty for other equipment. */
  private String labelOf(@Nullable TargetRef target) {
    if (target instanceof MemberRef ref) {
      return "member %s of %s"
          .formatted(
              name(ref, ref.getMember(), Literals.MEMBER_REF__MEMBER),
              name(ref, ref.getBundle(), Literals.MEMBER_REF__BUNDLE));
    }
    return target instanceof LinkRef ref
        ? "link " + name(ref, ref.getLink(), Literals.LINK_REF__LINK)
        : "";
  }

  private String name(TargetRef ref, @Nullable Named named, EStructuralFeature feature) {
    return named == null ? document.source().text(document.locate(ref, feature)) : named.getName();
  }

  /** An import leaves planned links out, so the user has added a job for one. */
  private boolean goesWithItsCircuit(JobDecl job) {
    return isFromNotice(job)
        && !(((MaintainJob) job).getTarget() instanceof LinkRef ref
            && ref.getLink() != null
            && ref.getLink().isPlanned());
  }
}
