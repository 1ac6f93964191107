package org.graceful.plans.notices;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.diagnostics.Doubt;
import org.graceful.dsl.diagnostics.Fix;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.gnl.CircuitList;
import org.graceful.dsl.gnl.GnlPackage.Literals;
import org.graceful.dsl.gnl.LinkDecl;
import org.graceful.dsl.gnl.Named;
import org.graceful.dsl.gnl.NetworkDecl;
import org.graceful.dsl.print.ChangePrinter;
import org.graceful.dsl.print.Words;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.source.Location;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.Progress;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Operation;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Lease;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.FileCheck;
import org.graceful.plans.check.Findings;
import org.graceful.text.spelling.Prose;

/** Holds the circuits of carriers' notices against the links that their changes take down. */
public final class CircuitCheck implements FileCheck {
  /** Before changes listed their circuits, only their reason named the unknown ones. */
  private static final Pattern REASON =
      Pattern.compile(
          ", on circuits? (.+)\\. It also affects (.+), which no link has as its circuit");

  /** And a notice of which no circuit was known left a comment, but no change. */
  private static final Pattern COMMENT_ALONE =
      Pattern.compile(
          "(?m)^// Notice (?!.*\\bcancelled\\b).*\\R((?://   circuit .*(?:\\R|\\z))++)(?=\\s*(?:// Notice |\\z))");

  private static final Pattern UNKNOWN_IN_COMMENT =
      Pattern.compile("circuit (.+) \\((?!no impact)[^()]*\\): no link has this id");

  private static final int MOST_OFFERED = 5;

  @Override
  public void check(CheckedFile file, Findings findings, Progress progress) {
    Map<Network, CircuitLookup> lookups = new IdentityHashMap<>();
    for (CheckedChange change : file.changes()) {
      CircuitLookup lookup =
          lookups.computeIfAbsent(
              change.change().network(),
              start ->
                  new CircuitLookup(
                      file.networks().stream()
                          .map(declared -> declared.name().equals(start.name()) ? start : declared)
                          .toList()));
      doubts(file, change, lookup).forEach(doubt -> findings.doubt(change, doubt));
    }
    UnreadNotices.in(file.source())
        .forEach(
            comment ->
                findings.report(
                    Diagnostic.of(
                        comment,
                        Code.UNREAD_NOTICE,
                        "This notice was not imported, and may announce or move an outage. Mend or delete it, and import the notices again.")));
    for (MatchResult notice : COMMENT_ALONE.matcher(file.source().text()).results().toList()) {
      UNKNOWN_IN_COMMENT
          .matcher(notice.group(1))
          .results()
          .forEach(
              circuit ->
                  findings.report(
                      Diagnostic.of(
                          file.source()
                              .locate(
                                  notice.start(1) + circuit.start(1), circuit.group(1).length()),
                          Code.UNKNOWN_CIRCUIT,
                          "No link had this circuit, so its notice has no change. Import the notices again.")));
    }
  }

  private static List<Doubt> doubts(CheckedFile file, CheckedChange change, CircuitLookup lookup) {
    ChangeDecl declaration = change.declaration();
    Map<String, Location> circuits = circuitsOf(file.document(), declaration);
    Network network = change.change().network();
    String provider = Objects.requireNonNullElse(declaration.getCarrier(), "");
    List<Operation> order = change.startingOrder();
    List<Operation> drains = beforeOutage(change.change(), order);
    NetworkState outage = change.change().stateAfter(drains);

    List<Doubt> doubts = new ArrayList<>();
    Map<String, List<CircuitLookup.Match>> found = lookup.find(circuits.keySet(), provider);
    circuits.forEach(
        (id, place) -> {
          List<CircuitLookup.Match> matches = found.getOrDefault(id, List.of());
          List<Equipment> up =
              matches.stream()
                  .filter(match -> match.network() == network && isUp(match.lease(), outage))
                  .map(CircuitLookup.Match::target)
                  .toList();
          String named = "The carrier takes down circuit " + id;
          if (matches.isEmpty()) {
            doubts.add(
                Doubt.of(place, Code.UNKNOWN_CIRCUIT, named + ", which no link has.")
                    .settledBy(
                        waysToName(
                            id,
                            provider,
                            file,
                            file.network(declaration.getNetwork()).orElseThrow()))
                    .restingOn(List.of(id)));
          } else if (!up.isEmpty()) {
            doubts.add(
                Doubt.of(
                        place,
                        Code.UNKNOWN_CIRCUIT,
                        "%s, but %s stays up in the simulation."
                            .formatted(
                                named,
                                Prose.allOf(up.stream().map(Equipment::label).toList(), up.size())))
                    .settledBy(List.of(takingDown(up, change, order, drains.size())))
                    .restingOn(
                        Stream.concat(Stream.of(id), up.stream().map(Equipment::name)).toList()));
          }
        });
    return doubts;
  }

  private static boolean isUp(Lease lease, NetworkState state) {
    return state.isUp(lease.link())
        && (!(lease.target() instanceof Member member)
            || state.membersUp(lease.link()).contains(member));
  }

  /** Up to the first "up" of what goes down for the carrier. Own work may be over by then. */
  private static List<Operation> beforeOutage(Change change, List<Operation> order) {
    List<Maintain> cut = change.downForCarrier();
    return order.stream()
        .takeWhile(
            step ->
                step.applies()
                    || !(step.job() instanceof Maintain job
                        && (cut.isEmpty() || cut.contains(job))))
        .toList();
  }

  private static Map<String, Location> circuitsOf(LinkedFile document, ChangeDecl change) {
    Map<String, Location> circuits = new LinkedHashMap<>();
    for (CircuitList list : change.getCircuits()) {
      List<Location> places = document.parsed().locateAll(list, Literals.CIRCUIT_LIST__IDS);
      for (int i = 0; i < places.size(); i++) {
        circuits.putIfAbsent(list.getIds().get(i), places.get(i));
      }
    }
    Matcher reason = REASON.matcher(Objects.requireNonNullElse(change.getReason(), ""));
    if (circuits.isEmpty() && reason.find()) {
      Stream.of((reason.group(1) + ", " + reason.group(2)).split(", | and "))
          .forEach(id -> circuits.put(id, document.locate(change, Literals.CHANGE_DECL__REASON)));
    }
    return circuits;
  }

  /** Gives the id to a link or member that has none, those of the same carrier first. */
  private static List<Fix> waysToName(
      String id, String provider, CheckedFile file, Network network) {
    NetworkDecl declaration = file.declarationOf(network);
    LinkedFile home = LinkedFile.of(declaration);
    return network.links().stream()
        .flatMap(link -> Lease.allOf(link).stream())
        .filter(lease -> lease.circuit() == null && CircuitLookup.mayBeFrom(lease, provider))
        .sorted(Comparator.comparing(lease -> lease.carrier() == null))
        .limit(MOST_OFFERED)
        .map(
            lease -> {
              LinkDecl link = declaration.getLinks().get(network.linkIndex(lease.link()));
              Named part =
                  lease.target() instanceof Member member
                      ? link.getMembers().get(lease.link().members().indexOf(member))
                      : link;
              return new Fix(
                      "Give " + lease.target().label() + " this circuit",
                      List.of(
                          TextEdit.insert(home.locate(part).end(), " circuit " + Words.string(id))))
                  .in(home.source());
            })
        .toList();
  }

  /** Has the links go down with the others, and return last. */
  private static Fix takingDown(
      List<Equipment> links, CheckedChange change, List<Operation> order, int drains) {
    List<Maintain> jobs = links.stream().map(Maintain::new).toList();
    List<Operation> steps = new ArrayList<>(order);
    steps.addAll(drains, jobs.stream().map(Maintain::down).toList());
    List<TextEdit> edits = new ArrayList<>();
    for (Maintain job : jobs) {
      if (change.change().jobs().contains(job)) {
        steps.remove(steps.lastIndexOf(job.down()));
      } else {
        steps.add(job.up());
        edits.add(
            change.addAfterJobs(
                OutageChange.maintainLine(job.target(), change.details().window())));
      }
    }
    List<Operation> before = steps.subList(0, drains + jobs.size());
    List<String> together =
        before.stream()
            .filter(step -> step.job() instanceof Maintain job && !before.contains(job.up()))
            .map(step -> ChangePrinter.target(step.job().target()))
            .toList();
    if (together.size() > 1) {
      edits.add(change.addAfterJobs("require together " + String.join(", ", together)));
    }
    edits.addAll(change.writeOrder(steps));
    return new Fix(
        "Take "
            + Prose.allOf(links.stream().map(Equipment::label).toList(), links.size())
            + " down too",
        edits);
  }
}
