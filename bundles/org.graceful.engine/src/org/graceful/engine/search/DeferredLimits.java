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
import org.graceful.engine.change.Operation;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.procedure.Procedure;
import org.graceful.engine.routing.FlowModel;
import org.graceful.engine.routing.JobSet;
import org.graceful.engine.routing.Simulator;

/**
 * What is dear to check: the limits inside steps and under failures, and for risk the peak inside
 * steps. Schedulers first search without them, which mostly ends in an order that passes anyway.
 * Thread-safe.
 */
public final class DeferredLimits {
  private static final int MOST_REMEMBERED = 200_000;
  private static final int FAILURES = -1;

  private final Change change;
  private final FlowModel model;
  private final Progress progress;
  private final KnownFailures knownFailures;
  private final boolean[] limitedInside;
  private final boolean limitsFailures;
  private final Queue<InnerLimitCheck> idleInnerChecks = new ConcurrentLinkedQueue<>();
  private final Queue<FailureLimitCheck> idleFailureChecks = new ConcurrentLinkedQueue<>();
  private final Map<Question, HiddenLoad> answers = new ConcurrentHashMap<>();

  private record Question(int job, JobSet state) {}

  DeferredLimits(Change change, FlowModel model, KnownFailures knownFailures, Progress progress) {
    this.knownFailures = knownFailures;
    this.change = change;
    this.model = model;
    this.progress = progress;
    limitsFailures = change.limitsFailures();
    limitedInside = new boolean[change.jobs().size()];
    for (int job = 0; job < limitedInside.length; job++) {
      limitedInside[job] = hasLimitedInside(change, change.jobs().get(job));
    }
  }

  static boolean hasLimitedInside(Change change, Job job) {
    return Procedure.hasInnerStates(change, job)
        && (change.objective().isRisk()
            || change.limits().stream().anyMatch(Limit.OnUtilisation.class::isInstance));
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

  /** Down and up pass through the same states, so the job's own place in the set does not count. */
  public HiddenLoad inside(int job, JobSet state) {
    if (!limitedInside[job]) {
      return HiddenLoad.NONE;
    }
    JobSet before = state.copy();
    if (before.contains(job)) {
      before.toggle(job);
    }
    return answer(new Question(job, before));
  }

  /** The excess that the worst failure would cause in the state. */
  public HiddenLoad underFailure(JobSet state) {
    return limitsFailures ? answer(new Question(FAILURES, state.copy())) : HiddenLoad.NONE;
  }

  private HiddenLoad answer(Question question) {
    HiddenLoad known = answers.get(question);
    if (known != null) {
      return known;
    }
    NetworkState state = new NetworkState(change.network());
    Set<Job> inEffect =
        IntStream.range(0, limitedInside.length)
            .filter(question.state()::contains)
            .mapToObj(change.jobs()::get)
            .collect(Collectors.toSet());
    inEffect.forEach(job -> job.apply(state));
    HiddenLoad found =
        question.job() == FAILURES
            ? checkFailures(inEffect, state)
            : checkInside(question.job(), inEffect, state);
    if (answers.size() >= MOST_REMEMBERED) {
      answers.clear();
    }
    answers.put(question, found);
    return found;
  }

  private HiddenLoad checkInside(int job, Set<Job> inEffect, NetworkState before) {
    // An order that comes back to the initial state answers for its loads there, so the first
    // step's allowance does no harm later on.
    return withOneOf(
        idleInnerChecks,
        () -> new InnerLimitCheck(change, new Simulator(model, progress)),
        check ->
            check.inside(before, new Operation(change.jobs().get(job), true), inEffect.isEmpty()));
  }

  private HiddenLoad checkFailures(Set<Job> inEffect, NetworkState state) {
    return withOneOf(
        idleFailureChecks,
        () -> new FailureLimitCheck(change, model, knownFailures, progress),
        check -> new HiddenLoad(check.excess(inEffect, state), 0));
  }

  private static <C> HiddenLoad withOneOf(
      Queue<C> idle, Supplier<C> fresh, Function<C, HiddenLoad> use) {
    C check = Objects.requireNonNullElseGet(idle.poll(), fresh);
    HiddenLoad found = use.apply(check);
    // Not reached after a cancellation, which leaves a check unusable.
    idle.add(check);
    return found;
  }
}
