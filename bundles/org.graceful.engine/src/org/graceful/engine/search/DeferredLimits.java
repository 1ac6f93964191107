package org.graceful.engine.search;

import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.FailureLimitCheck;
import org.graceful.engine.assess.HiddenLoad;
import org.graceful.engine.assess.InnerLimitCheck;
import org.graceful.engine.assess.KnownFailures;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Limit;
import org.graceful.engine.procedure.Procedure;
import org.graceful.engine.routing.Simulator;
import org.graceful.engine.routing.Ticks;
import org.graceful.engine.routing.cache.JobSet;
import org.graceful.engine.routing.flow.FlowModel;

/**
 * What is dear to check: the limits under failures, and all that happens inside steps. Schedulers
 * first search without them, which mostly ends in an order that passes anyway. Thread-safe.
 */
public final class DeferredLimits {
  private static final int MOST_REMEMBERED = 200_000;

  /** A forbidden step counts like one that takes a link to twice its limit. */
  private static final HiddenLoad FORBIDDEN = new HiddenLoad(Ticks.of(1), 0, 0, 0);

  private final Change change;
  private final FlowModel model;
  private final Progress progress;
  private final KnownFailures knownFailures;
  private final ForbiddenSteps forbidden;
  private final boolean[] limitedInside;
  private final boolean limitsFailures;
  private final Queue<InnerLimitCheck> idleInnerChecks = new ConcurrentLinkedQueue<>();
  private final Queue<FailureLimitCheck> idleFailureChecks = new ConcurrentLinkedQueue<>();
  private final Map<Question, InnerLimitCheck.Inside> insides = new ConcurrentHashMap<>();
  private final Map<JobSet, HiddenLoad> underFailures = new ConcurrentHashMap<>();

  private record Question(int job, JobSet state) {}

  DeferredLimits(
      Change change,
      FlowModel model,
      KnownFailures knownFailures,
      ForbiddenSteps forbidden,
      Progress progress) {
    this.forbidden = forbidden;
    this.knownFailures = knownFailures;
    this.change = change;
    this.model = model;
    this.progress = progress;
    limitsFailures = change.limitsFailures();
    limitedInside = new boolean[change.jobs().size()];
    for (int job = 0; job < limitedInside.length; job++) {
      limitedInside[job] =
          forbidden != ForbiddenSteps.NONE || hasLimitedInside(change, change.jobs().get(job));
    }
  }

  /** The paper's problem has no limit, and no states inside steps. */
  static boolean hasLimitedInside(Change change, Job job) {
    return Procedure.hasInnerStates(change, job)
        && (change.objective().isRisk() || !change.limits().contains(Limit.Mlu.NONE));
  }

  /** Whether they may well matter: capacity alone seldom does inside a step. */
  public boolean areLikelyToBind() {
    return exist()
        && (forbidden != ForbiddenSteps.NONE
            || change.objective().isRisk()
            || !change.limits().isEmpty());
  }

  /** Whether there is anything to check. */
  public boolean exist() {
    return limitsFailures || IntStream.range(0, limitedInside.length).anyMatch(this::applyInside);
  }

  /** Whether the job's steps have inner states to check. */
  public boolean applyInside(int job) {
    return limitedInside[job];
  }

  public boolean applyToFailures() {
    return limitsFailures;
  }

  /** What is hidden in the step that toggles the job and leads to the state. */
  public HiddenLoad ofStep(int job, JobSet after) {
    return inside(job, after).max(underFailure(after));
  }

  /** What happens inside the step that toggles the job and leads to the state. */
  public HiddenLoad inside(int job, JobSet after) {
    if (!limitedInside[job]) {
      return HiddenLoad.NONE;
    }
    JobSet without = after.copy();
    if (without.contains(job)) {
      without.toggle(job);
    }
    InnerLimitCheck.Inside inside =
        remembered(insides, new Question(job, without), () -> checkInside(job, jobs(without)));
    return after.contains(job) ? inside.applying() : inside.reverting();
  }

  /** The excess that the worst failure would cause in the state. */
  public HiddenLoad underFailure(JobSet state) {
    return limitsFailures
        ? remembered(underFailures, state.copy(), () -> checkFailures(jobs(state)))
        : HiddenLoad.NONE;
  }

  private static <K, V> V remembered(Map<K, V> answers, K question, Supplier<V> check) {
    V answer = answers.get(question);
    if (answer == null) {
      answer = check.get();
      if (answers.size() >= MOST_REMEMBERED) {
        answers.clear();
      }
      answers.put(question, answer);
    }
    return answer;
  }

  private Set<Job> jobs(JobSet state) {
    return IntStream.range(0, limitedInside.length)
        .filter(state::contains)
        .mapToObj(change.jobs()::get)
        .collect(Collectors.toSet());
  }

  private InnerLimitCheck.Inside checkInside(int job, Set<Job> inEffect) {
    // An order that comes back to the initial state answers for its loads there, so the first
    // step's allowance does no harm later on.
    InnerLimitCheck.Inside inside =
        withOneOf(
            idleInnerChecks,
            () -> new InnerLimitCheck(change, new Simulator(model, progress)),
            check ->
                check.inside(
                    change.stateWith(inEffect), change.jobs().get(job), inEffect.isEmpty()));
    return forbidden.forbids(change.stateWith(inEffect), change.jobs().get(job))
        ? new InnerLimitCheck.Inside(
            inside.applying().max(FORBIDDEN), inside.reverting().max(FORBIDDEN))
        : inside;
  }

  private HiddenLoad checkFailures(Set<Job> inEffect) {
    return withOneOf(
        idleFailureChecks,
        () -> new FailureLimitCheck(change, model, knownFailures, progress),
        check -> new HiddenLoad(check.excess(inEffect, change.stateWith(inEffect)), 0, 0, 0));
  }

  private static <C, R> R withOneOf(Queue<C> idle, Supplier<C> fresh, Function<C, R> use) {
    C check = Objects.requireNonNullElseGet(idle.poll(), fresh);
    R found = use.apply(check);
    // Not reached after a cancellation, which leaves a check unusable.
    idle.add(check);
    return found;
  }
}
