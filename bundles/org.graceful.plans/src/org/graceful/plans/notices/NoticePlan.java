package org.graceful.plans.notices;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.dsl.edit.StatementEdits;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.gnl.Declaration;
import org.graceful.dsl.print.Words;
import org.graceful.dsl.source.InputLimit;
import org.graceful.dsl.source.LocalPaths;
import org.graceful.dsl.source.SourceText;
import org.graceful.dsl.source.Sources;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.Progress;
import org.graceful.engine.network.Lease;
import org.graceful.engine.network.Network;
import org.graceful.importers.Matching;
import org.graceful.importers.Names;
import org.graceful.importers.notices.Notice;
import org.graceful.importers.notices.Notices;
import org.graceful.plans.PlanChecker;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.graceful.plans.tuning.TuningSource;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.graceful.text.file.OutputFile;
import org.graceful.text.file.TextFile;
import org.graceful.text.spelling.ControlCharacters;
import org.graceful.text.spelling.Excerpt;
import org.graceful.text.spelling.Prose;

/**
 * A plan with a change for each notice that takes links out of service. Every notice also gets a
 * comment with its window and circuits, so that none is dropped, and so that the next import into
 * the same file knows which revisions it holds.
 */
public final class NoticePlan {
  /** Not that of a network's import, whose output notices must not take for their own. */
  private static final String COMMAND = "import NOTICES";

  private static final int MOST_CIRCUITS = 30_000;

  private final CheckedFile topology;
  private final Consumer<InputProblem> warnings;
  private final List<InputProblem> unread;
  private final CircuitLookup lookup;
  private final Names names = new Names();
  private final List<Entry> entries = new ArrayList<>();

  private record Entry(Notice notice, List<String> remarks, List<OutageChange> changes) {
    String key() {
      return Names.word(notice.id());
    }

    String heading() {
      String sequence =
          notice.sequence().isPresent() ? ", sequence " + notice.sequence().getAsInt() : "";
      return "Notice " + key() + sequence + ": " + state();
    }

    /** The lines of its comment. */
    List<String> comment() {
      return Stream.concat(Stream.of(heading()), remarks.stream().map(remark -> "  " + remark))
          .map(line -> "// " + ControlCharacters.escape(line))
          .toList();
    }

    String text() {
      return String.join("\n", comment())
          + "\n"
          + changes.stream().map(change -> change.text() + "\n").collect(Collectors.joining("\n"));
    }

    String state() {
      return Stream.of(
              notice.provider(),
              notice.status(),
              notice.window().map(OutageChange::spell).orElse(""))
          .filter(part -> !part.isEmpty())
          .collect(Collectors.joining(", "));
    }
  }

  /** Matches the circuits with the links of all networks that the file sees. */
  public NoticePlan(Notices notices, CheckedFile topology, Consumer<InputProblem> warnings)
      throws InputException {
    this.topology = topology;
    this.warnings = warnings;
    unread = notices.unread();
    lookup = new CircuitLookup(topology.networks());
    topology.document().visibleDeclarations().forEach(taken -> names.claim(taken.getName()));
    int changes = 0;
    int circuits = 0;
    for (Notice notice : notices.latest()) {
      Entry entry = entryFor(notice);
      entries.add(entry);
      changes += entry.changes().size();
      circuits += notice.circuits().size();
      if (InputLimit.DECLARATIONS.isExceededBy(changes) || circuits > MOST_CIRCUITS) {
        throw new InputException(
            notice.place(),
            "the notices make a plan over the limit of %s; take old ones out of the folder"
                .formatted(
                    circuits > MOST_CIRCUITS
                        ? MOST_CIRCUITS + " circuits"
                        : InputLimit.DECLARATIONS.label()));
      }
    }
  }

  private Entry entryFor(Notice notice) {
    List<String> remarks = new ArrayList<>();
    List<String> unknown = new ArrayList<>();
    Map<Network, Set<Lease>> down = new LinkedHashMap<>();
    Map<String, List<CircuitLookup.Match>> found =
        lookup.find(notice.circuits().stream().map(Notice.Circuit::id).toList(), notice.provider());
    for (Notice.Circuit circuit : notice.circuits()) {
      List<CircuitLookup.Match> matches = found.getOrDefault(circuit.id(), List.of());
      String links =
          Prose.allOf(
              matches.stream().map(match -> match.target().label()).toList(), matches.size());
      remarks.add(
          "circuit %s (%s): %s"
              .formatted(
                  circuit.id(),
                  circuit.impact().label(),
                  matches.isEmpty() ? "no link has this id" : links));
      if (matches.isEmpty() && circuit.impact() != Notice.Impact.NO_IMPACT) {
        unknown.add(circuit.id());
      }
      if (notice.announcesWork()) {
        warnOfDoubts(notice, circuit, matches);
        for (CircuitLookup.Match match :
            circuit.impact() == Notice.Impact.NO_IMPACT
                ? List.<CircuitLookup.Match>of()
                : matches) {
          // A planned link may be in service by then, which only the check of a change can tell.
          Set<Lease> leases = down.computeIfAbsent(match.network(), key -> new LinkedHashSet<>());
          if (!match.lease().link().planned()) {
            leases.add(match.lease());
          }
        }
      }
    }
    if (down.isEmpty() && !unknown.isEmpty() && notice.announcesWork()) {
      // Only a change can carry the doubt about them.
      down.put(topology.networks().get(0), Set.of());
    }
    List<OutageChange> changes = new ArrayList<>();
    down.forEach(
        (network, links) -> {
          TuningSource source = new TuningSource(topology, network);
          if (source.traffic().isEmpty()) {
            warn(
                notice,
                "network %s has no traffic in %s; give the change some before you check it"
                    .formatted(network.name(), topology.file().getFileName()));
          }
          changes.add(
              new OutageChange(
                  names.claim(Names.word(notice.id())),
                  notice,
                  source,
                  List.copyOf(links),
                  unknown));
        });
    return new Entry(notice, remarks.stream().distinct().toList(), changes);
  }

  private void warnOfDoubts(
      Notice notice, Notice.Circuit circuit, List<CircuitLookup.Match> matches) {
    if (matches.isEmpty()) {
      warnings.accept(
          InputProblem.Kind.LEFT_OUT.at(
              notice.place(),
              "no link has circuit %s (%s), so its part in %s is not simulated; if it is one of yours, add circuit %s to its link or member"
                  .formatted(
                      Excerpt.of(circuit.id()),
                      circuit.impact().label(),
                      Excerpt.of(notice.id()),
                      Words.string(circuit.id()))));
    }
    matches.stream()
        .map(CircuitLookup.Match::lease)
        .filter(lease -> !CircuitLookup.mayBeFrom(lease, notice.provider()))
        .forEach(
            lease ->
                warn(
                    notice,
                    "%s has circuit %s from %s and not from %s; it is taken to be meant"
                        .formatted(
                            lease.target().label(),
                            Excerpt.of(circuit.id()),
                            lease.carrier(),
                            Excerpt.of(notice.provider()))));
  }

  private void warn(Notice notice, String message) {
    warnings.accept(InputProblem.Kind.ASSUMED.at(notice.place(), message));
  }

  /** A line for each notice, which says what has become of it. */
  public List<String> summary() {
    return entries.stream()
        .map(
            entry ->
                entry.heading()
                    + "; "
                    + (entry.changes().isEmpty()
                        ? "no change"
                        : entry.changes().stream()
                            .map(change -> "change " + change.name() + " with " + change.size())
                            .collect(Collectors.joining(", "))))
        .toList();
  }

  /**
   * Writes the plan, or brings an earlier import in that file up to date.
   *
   * @param sources the notices' files and folders, which it must not replace
   * @param force whether it may replace a file that holds no notices
   */
  public void write(Path path, List<Path> sources, boolean force) throws InputException {
    List<Path> inputs = new ArrayList<>(sources);
    inputs.addAll(topology.inputs());
    OutputFile file = OutputFile.at(path, COMMAND, inputs);
    Optional<TextFile> earlier = file.text().filter(text -> NoticeComment.occursIn(text.text()));
    if (earlier.isEmpty()) {
      file.replaceable(force).write(text(file.folder()));
      return;
    }
    Sources open = Sources.overlay(Map.of(path, earlier.get().text()));
    CheckedFile checked =
        new PlanChecker().check(path.normalize(), open, Depth.QUICK, Progress.NONE);
    file.write(earlier.get().encode(updating(checked, file.folder())));
  }

  /** The text of a new plan in that folder. */
  public String text(Path folder) {
    return UnreadNotices.noted(
        importFrom(folder) + entries.stream().map(Entry::text).collect(Collectors.joining("\n")),
        unread,
        "\n");
  }

  private String importFrom(Path folder) {
    return new TuningSource(topology, topology.networks().get(0)).importFrom(folder);
  }

  /**
   * The text of an earlier import in that folder, brought up to these notices. Only what comes from
   * a notice is edited.
   *
   * @throws InputException if the file cannot be read, or has a notice that these do not
   */
  public String updating(CheckedFile earlier, Path folder) throws InputException {
    SourceText source = earlier.source();
    if (!earlier.readable() || !earlier.document().parsed().errors().isEmpty()) {
      throw new InputException(
          earlier.file(),
          "cannot be read as a plan, so what it holds could be lost; mend it, or write to another file");
    }
    Map<String, List<NoticeComment>> comments =
        NoticeComment.allIn(source).stream().collect(Collectors.groupingBy(NoticeComment::key));
    Map<String, List<Entry>> given =
        entries.stream()
            .collect(Collectors.groupingBy(Entry::key, LinkedHashMap::new, Collectors.toList()));
    for (NoticeComment comment : NoticeComment.allIn(source)) {
      if (!isGiven(comment, given.getOrDefault(comment.key(), List.of()))) {
        if (unread.isEmpty()) {
          throw new InputException(
              new Place(earlier.file(), comment.heading().line()),
              "this notice, or this revision of it, is not among those given and would be lost; import all notices together, or delete it here");
        }
        // It may be among those that were not read, and stays as it is.
        given.remove(comment.key());
      }
    }
    List<TextEdit> edits = new ArrayList<>();
    Path network = LocalPaths.identity(topology.file());
    if (Stream.concat(
            earlier.dependencies().stream(),
            earlier.document().imports().stream().map(each -> each.source().file()))
        .map(LocalPaths::identity)
        .noneMatch(network::equals)) {
      edits.add(TextEdit.insert(0, importFrom(folder).replace("\n", source.lineSeparator())));
    }
    Names taken = new Names();
    Stream.of(topology, earlier)
        .flatMap(file -> file.document().visibleDeclarations().stream())
        .map(Declaration::getName)
        .distinct()
        .forEach(taken::claim);
    Set<Entry> fresh = new HashSet<>();
    given.forEach(
        (key, namesakes) ->
            fresh.addAll(
                revise(namesakes, comments.getOrDefault(key, List.of()), earlier, taken, edits)));
    List<String> added = new ArrayList<>();
    for (Entry entry : entries.stream().filter(fresh::contains).toList()) {
      List<OutageChange> changes =
          entry.changes().stream().map(each -> each.named(taken.claim(each.name()))).toList();
      added.add(new Entry(entry.notice(), entry.remarks(), changes).text());
    }
    if (!added.isEmpty()) {
      edits.add(new StatementEdits(source).append(String.join("\n", added)));
    }
    return UnreadNotices.noted(
        TextEdit.apply(source.text(), edits), unread, source.lineSeparator());
  }

  /**
   * Adds the edits for the windows of one notice, and gives those that the file has no comment for.
   * A window that has not moved keeps its change, and with that its approvals.
   */
  private List<Entry> revise(
      List<Entry> windows,
      List<NoticeComment> comments,
      CheckedFile earlier,
      Names taken,
      List<TextEdit> edits) {
    List<Entry> open = new ArrayList<>(windows);
    List<NoticeComment> left = new ArrayList<>(comments);
    Matching<Entry, NoticeComment> matching = new Matching<>(open, left);
    BiConsumer<Entry, NoticeComment> revision =
        (entry, comment) ->
            edits.addAll(
                revised(entry, comment, changesOf(entry, comment, comments, earlier), taken));
    matching.pairFirst(
        (entry, comment) ->
            entry.notice().window().map(OutageChange::spell).filter(comment::has).isPresent(),
        revision);
    matching.pairFirst((entry, comment) -> true, revision);

    Entry latest = windows.get(0);
    for (NoticeComment comment : left) {
      if (unread.isEmpty() && comment.isFrom(latest.notice().provider())) {
        edits.add(comment.replaced());
        changesOf(latest, comment, comments, earlier).stream()
            .filter(change -> change.getDone() == null)
            .forEach(
                change ->
                    edits.add(
                        withdrawn(
                            new WrittenOutage(change, latest.notice(), comment), latest.notice())));
      }
    }
    return open;
  }

  private TextEdit withdrawn(WrittenOutage written, Notice notice) {
    warn(
        notice,
        "change %s is %s%s"
            .formatted(
                written.name(),
                notice.isCompleted() ? "completed" : "cancelled",
                written.hasUsersLines() ? ", and stays as a comment" : " and removed"));
    return written.withdrawn();
  }

  /** Those under its comment that have its reason, or its name and a carrier. */
  private static List<ChangeDecl> changesOf(
      Entry entry, NoticeComment comment, List<NoticeComment> namesakes, CheckedFile earlier) {
    return earlier.document().declarations(ChangeDecl.class).stream()
        .filter(
            change ->
                String.valueOf(change.getReason())
                        .startsWith(OutageChange.reasonStart(entry.notice()))
                    || change.getName().equals(entry.key())
                    || change.getCarrier() != null
                        && change.getName().matches(Pattern.quote(entry.key()) + "_\\d+"))
        .filter(
            change ->
                namesakes.stream()
                    .filter(each -> each.end() <= earlier.document().locate(change).offset())
                    .reduce((upper, lower) -> lower)
                    .orElse(namesakes.get(0))
                    .equals(comment))
        .toList();
  }

  private List<TextEdit> revised(
      Entry entry, NoticeComment comment, List<ChangeDecl> own, Names taken) {
    List<TextEdit> edits = new ArrayList<>(comment.edits(entry.comment()));
    List<OutageChange> unwritten = new ArrayList<>(entry.changes());
    for (ChangeDecl change : own) {
      WrittenOutage written = new WrittenOutage(change, entry.notice(), comment);
      OutageChange outage =
          entry.changes().stream().filter(written::isFor).findFirst().orElse(null);
      if (change.getDone() != null) {
        // A record stays as it is, and a later outage gets a change of its own.
        unwritten.removeIf(each -> written.isFor(each) && written.coversWindow());
        continue;
      }
      String subject = "change " + written.name();
      if (outage == null) {
        edits.add(withdrawn(written, entry.notice()));
        continue;
      }
      unwritten.remove(outage);
      List<TextEdit> revision = written.revised(outage, entry.comment());
      edits.addAll(revision);
      if (!revision.isEmpty()) {
        warn(
            entry.notice(),
            subject + " is revised; your own lines in it stay, so check that they still hold");
      }
      if (written.hasOwnWindow(outage)) {
        warn(
            entry.notice(),
            subject + " keeps the window that you gave it, which is not this notice's");
      }
    }
    for (OutageChange outage : unwritten) {
      String text =
          (comment.source().locate(comment.end(), 0).column() == 1 ? "" : "\n")
              + outage.named(taken.claim(outage.name())).text()
              + "\n";
      edits.add(
          TextEdit.insert(comment.end(), text.replace("\n", comment.source().lineSeparator())));
    }
    return edits;
  }

  private static boolean isGiven(NoticeComment comment, List<Entry> namesakes) {
    return namesakes.stream()
        .anyMatch(
            entry -> entry.notice().sequence().orElse(comment.sequence()) >= comment.sequence());
  }
}
