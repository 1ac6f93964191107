package org.graceful.dsl.values;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.gnl.GnlPackage.Literals;
import org.graceful.dsl.gnl.InsertJob;
import org.graceful.dsl.gnl.JobDecl;
import org.graceful.dsl.gnl.LinkRef;
import org.graceful.dsl.gnl.MemberRef;
import org.graceful.dsl.gnl.MigrateJob;
import org.graceful.dsl.gnl.ReplaceJob;
import org.graceful.dsl.gnl.ResizeJob;
import org.graceful.dsl.gnl.RouterRef;
import org.graceful.dsl.gnl.SettingJob;
import org.graceful.dsl.gnl.TargetRef;
import org.graceful.dsl.gnl.TemporaryJob;
import org.graceful.dsl.gnl.WeightsDecl;
import org.graceful.dsl.print.ChangePrinter;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.source.InputLimit;
import org.graceful.dsl.validation.Reporter;
import org.graceful.engine.change.Add;
import org.graceful.engine.change.BuildWork;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.MetricStyles;
import org.graceful.engine.change.Resize;
import org.graceful.engine.change.Retire;
import org.graceful.engine.change.RouterJob;
import org.graceful.engine.change.RouterJobLimits;
import org.graceful.engine.change.Rule;
import org.graceful.engine.change.SetWeight;
import org.graceful.engine.change.TemporaryWeight;
import org.graceful.engine.change.WeightPair;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Router;
import org.graceful.text.spelling.Prose;

/** The jobs of one change: each must suit its target, and no two may act on the same thing. */
final class JobReader {
  private static final int SHOWN = 4;

  private final Reporter reporter;
  private final Network network;
  private final EquipmentLookup targets;
  private final Map<Job, JobDecl> jobs = new LinkedHashMap<>();
  private final Map<Object, JobDecl> settings = new HashMap<>();
  private final List<WeightPair> pairs = new ArrayList<>();
  private final Map<Rule, JobDecl> rules = new LinkedHashMap<>();

  /** The network with the styles of metrics that its routers have when weights are set. */
  private Network styles;

  JobReader(Reporter reporter, Network network) {
    this.reporter = reporter;
    this.network = network;
    targets = new EquipmentLookup(network);
    styles = network;
  }

  /** The jobs as listed, each with its statement; nothing if any of them has an error. */
  Optional<Map<Job, JobDecl>> read(ChangeDecl change) {
    boolean sound = jobsOf(change.getJobs()).isPresent();
    int operations = jobs.keySet().stream().mapToInt(job -> job.operations().size()).sum();
    if (InputLimit.OPERATIONS.isExceededBy(operations)) {
      reporter.report(
          reporter.atName(change),
          Code.TOO_LARGE,
          InputLimit.OPERATIONS.refusal() + " Split the change.");
      return Optional.empty();
    }
    if (sound && jobs.isEmpty() && change.getCircuits().isEmpty()) {
      reporter.report(
          reporter.atName(change),
          Code.EMPTY_CHANGE,
          "The change has nothing to do. Add a job such as 'maintain link' or 'migrate to'.");
    }
    jobs.forEach(this::warnOfSideEffects);
    return sound ? Optional.of(jobs) : Optional.empty();
  }

  /** The same for some statements, without what is said of a change as a whole. */
  Optional<Map<Job, JobDecl>> jobsOf(List<JobDecl> statements) {
    styles =
        network.withWideMetricsOn(
            statements.stream()
                .flatMap(
                    each ->
                        each instanceof SettingJob job
                                && job.getSetting().equals("wide")
                                && network.protocol().isIsis()
                            ? EquipmentLookup.name(job.getTarget().getRouter()).stream()
                            : Stream.empty())
                .collect(Collectors.toSet()));
    boolean sound = true;
    for (JobDecl statement : statements) {
      Optional<? extends List<? extends Job>> read = jobsOf(statement);
      sound &= read.isPresent() && read.get().stream().allMatch(job -> claim(job, statement));
    }
    listStylesFirst();
    return sound && fitTogether() ? Optional.of(jobs) : Optional.empty();
  }

  /** The stages of all routers come one after the other, however their statements are listed. */
  private void listStylesFirst() {
    ToIntFunction<Job> stage =
        job ->
            job instanceof RouterJob
                ? MetricStyles.stageOf(job, network).orElse(Integer.MAX_VALUE)
                : Integer.MAX_VALUE;
    for (Job job : jobs.keySet().stream().sorted(Comparator.comparingInt(stage)).toList()) {
      jobs.put(job, Objects.requireNonNull(jobs.remove(job)));
    }
  }

  /** Without this, the network that they leave is not known. */
  private boolean fitTogether() {
    int errors = reporter.errors();
    RouterJobLimits limits = new RouterJobLimits(network, jobs.keySet());
    jobs.forEach(
        (job, statement) ->
            (job instanceof RouterJob setting ? limits.obstacleTo(setting) : tooFewMembers(job))
                .ifPresent(
                    reason ->
                        reporter.report(reporter.at(statement), Code.IMPOSSIBLE_JOB, reason)));
    return reporter.errors() == errors;
  }

  private Optional<String> tooFewMembers(Job job) {
    if (!(job instanceof Retire && job.target() instanceof Member member)) {
      return Optional.empty();
    }
    Link bundle = network.linksOf(member).get(0);
    List<Member> left =
        bundle.members().stream()
            .filter(
                each ->
                    each.planned()
                        ? jobs.containsKey(new Add(each))
                        : !jobs.containsKey(new Retire(each)))
            .toList();
    return bundle.minimum().isMetBy(left.size(), left.stream().mapToDouble(Member::capacity).sum())
        ? Optional.empty()
        : Optional.of(
            "This leaves %s below its minimum of %s. Retire the link instead, or add a member."
                .formatted(bundle.label(), bundle.minimum().label()));
  }

  private Optional<? extends List<? extends Job>> jobsOf(JobDecl statement) {
    return Statements.<Optional<? extends List<? extends Job>>>match(
        statement,
        this::migration,
        maintain -> target(maintain.getTarget(), false).map(Maintain::new).map(List::of),
        add -> target(add.getTarget(), true).map(Add::new).map(List::of),
        retire -> target(retire.getTarget(), false).map(Retire::new).map(List::of),
        this::resize,
        this::temporary,
        this::insertion,
        this::replacement,
        setting ->
            router(setting.getTarget(), false)
                .flatMap(router -> new SettingJobReader(reporter, network).read(setting, router)));
  }

  /** The weights among the jobs that were written for both directions at once. */
  List<WeightPair> pairs() {
    return pairs;
  }

  /** The rules that some statements imply. */
  Map<Rule, JobDecl> rules() {
    return rules;
  }

  private Optional<List<Job>> insertion(InsertJob statement) {
    Optional<Router> router = router(statement.getTarget(), true);
    Optional<Link> link = target(statement.getLink(), false).map(Link.class::cast);
    return router.isEmpty() || link.isEmpty()
        ? Optional.empty()
        : jobsOf(
            BuildWork.insertion(network, router.get(), link.get()),
            statement,
            "Declare a link from %s to each end of %s, and mark both 'planned'."
                .formatted(router.get().name(), link.get().label()));
  }

  private Optional<List<Job>> replacement(ReplaceJob statement) {
    Optional<Router> old = router(statement.getTarget(), false);
    Optional<Router> successor =
        EquipmentLookup.name(statement.getSuccessor()).flatMap(network::router);
    return old.isEmpty() || successor.isEmpty()
        ? Optional.empty()
        : jobsOf(
            successor
                .filter(Router::planned)
                .flatMap(router -> BuildWork.replacement(network, old.get(), router)),
            statement,
            "Router %s and its links must be out of service until this change. Declare them, and mark them 'planned'."
                .formatted(successor.get().name()));
  }

  private Optional<List<Job>> jobsOf(
      Optional<BuildWork> work, JobDecl statement, String otherwise) {
    work.ifPresentOrElse(
        known -> rules.put(known.routerFirst(), statement),
        () -> reporter.report(reporter.at(statement), Code.IMPOSSIBLE_JOB, otherwise));
    return work.map(BuildWork::jobs);
  }

  private Optional<Router> router(RouterRef reference, boolean mustBePlanned) {
    return target(reference, mustBePlanned).map(Router.class::cast);
  }

  private Optional<List<SetWeight>> migration(MigrateJob statement) {
    Optional<WeightSet> weights =
        Optional.ofNullable(statement.getWeights()).flatMap(block -> weights(block, statement));
    weights.ifPresent(known -> pairs.addAll(known.pairs()));
    return weights.map(WeightSet::jobs);
  }

  /** The faults of a block in another file are told at the job. */
  private Optional<WeightSet> weights(WeightsDecl block, MigrateJob statement) {
    LinkedFile home = LinkedFile.of(block);
    Reporter there = home == reporter.document() ? reporter : new Reporter(home);
    Optional<WeightSet> weights = new WeightsReader(there).read(block, network, styles);
    if (weights.isEmpty() && there != reporter) {
      Optional<Diagnostic> cause =
          there.diagnostics().stream().filter(Diagnostic::isError).findFirst();
      reporter.report(
          reporter.at(statement),
          Code.IMPOSSIBLE_JOB,
          "These weights do not fit the network. See %s, line %s.%s"
              .formatted(
                  home.source().file().getFileName(),
                  cause.map(Diagnostic::location).orElse(home.locate(block)).line(),
                  cause.map(error -> " " + error.message()).orElse("")));
    }
    return weights;
  }

  private Optional<List<TemporaryWeight>> temporary(TemporaryJob statement) {
    List<Direction> directions = new HopReader(reporter, network).read(statement.getHop());
    Optional<List<TemporaryWeight>> read =
        new NumberReader(reporter)
            .weight(
                statement, Literals.TEMPORARY_JOB__VALUE, HopReader.narrowest(styles, directions))
            .filter(weight -> !directions.isEmpty())
            .map(
                weight ->
                    directions.stream().map(way -> new TemporaryWeight(way, weight)).toList());
    read.filter(both -> both.size() > 1)
        .ifPresent(both -> pairs.add(new WeightPair(both.get(0), both.get(1))));
    return read;
  }

  private Optional<? extends Equipment> target(TargetRef reference, boolean mustBePlanned) {
    Optional<? extends Equipment> target = targets.find(reference);
    if (target.isEmpty() || target.get().planned() == mustBePlanned) {
      return target;
    }
    String kind = target.get().kind();
    String message;
    if (isDeclaredPlanned(reference) == mustBePlanned) {
      message =
          "An earlier change %s this %s. Drop the job, or let this change come first."
              .formatted(mustBePlanned ? "adds" : "retires", kind);
    } else if (mustBePlanned) {
      message =
          "This "
              + kind
              + " is in service already. Mark it 'planned' in the network, or drop the job.";
    } else {
      message =
          "This "
              + kind
              + " is only planned, so it cannot be "
              + (reference.eContainer() instanceof SettingJob ? "changed" : "taken out of service")
              + ". Remove 'planned' from it, or drop the job.";
    }
    reporter.report(reporter.at(reference), Code.IMPOSSIBLE_JOB, message);
    return Optional.empty();
  }

  private static boolean isDeclaredPlanned(TargetRef reference) {
    return reference instanceof LinkRef link && link.getLink().isPlanned()
        || reference instanceof RouterRef router
            && (router.getRouter().isPlanned()
                || RetiredTraffic.isDeclaredRetired(router.getRouter()))
        || reference instanceof MemberRef member && member.getMember().isPlanned();
  }

  private Optional<List<Resize>> resize(ResizeJob statement) {
    Optional<Link> link = targets.link(statement.getTarget().getLink());
    Optional<Double> capacity =
        new NumberReader(reporter).capacity(statement, Literals.RESIZE_JOB__RATE);
    if (link.isEmpty() || capacity.isEmpty()) {
      return Optional.empty();
    }
    if (!link.get().members().isEmpty()) {
      reporter.report(
          reporter.at(statement.getTarget()),
          Code.IMPOSSIBLE_JOB,
          "A bundle's capacity is the sum of its members, so it cannot be resized.");
      return Optional.empty();
    }
    if (link.get().capacity() == capacity.get()) {
      reporter.report(
          reporter.at(statement, Literals.RESIZE_JOB__RATE),
          Code.NO_EFFECT,
          "The link has this capacity already.");
    }
    return Optional.of(List.of(new Resize(link.get(), capacity.get())));
  }

  /** Takes the job on, unless another one sets the same weight, capacity or availability. */
  private boolean claim(Job job, JobDecl statement) {
    Object setting = List.of(job instanceof Resize, job instanceof TemporaryWeight, job.object());
    JobDecl earlier = settings.putIfAbsent(setting, statement);
    if (earlier == null) {
      jobs.put(job, statement);
    } else {
      int line = reporter.document().locate(earlier).line();
      reporter.report(
          reporter.at(statement),
          Code.CONFLICTING_JOBS,
          "The job on line " + line + " already acts on " + job.subject() + ". Keep one.");
    }
    return earlier == null;
  }

  private void warnOfSideEffects(Job job, JobDecl statement) {
    if (job instanceof Maintain && job.target() instanceof Link link) {
      ends(link)
          .flatMap(end -> Stream.ofNullable(end.port()))
          .forEach(port -> warnOfSiblings(port, statement));
    } else if (job instanceof Add && job.target() instanceof Link link) {
      ends(link)
          .flatMap(end -> network.router(end.node()).stream())
          .filter(router -> router.planned() && !jobs.containsKey(new Add(router)))
          .forEach(
              router ->
                  reporter.report(
                      reporter.at(statement),
                      Code.IDLE_LINK,
                      "The link carries nothing while "
                          + router.label()
                          + " is only planned. Add that too."));
    }
  }

  private void warnOfSiblings(String port, JobDecl statement) {
    Equipment shared = network.port(port).orElseThrow();
    List<String> siblings =
        network.linksOf(shared).stream()
            .filter(link -> !link.planned() && !jobs.containsKey(new Maintain(link)))
            .map(Link::name)
            .toList();
    if (!siblings.isEmpty()) {
      reporter.report(
          reporter.at(statement),
          Code.SHARED_PORT,
          "This shuts one unit of %s and leaves %s up. For work on the port or its fibre, write 'maintain %s'."
              .formatted(
                  shared.label(), Prose.allOf(siblings, SHOWN), ChangePrinter.target(shared)));
    }
  }

  private static Stream<End> ends(Link link) {
    return Stream.of(link.first(), link.second());
  }
}
