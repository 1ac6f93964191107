package org.graceful.dsl.values;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Fix;
import org.graceful.dsl.gnl.ApprovalDecl;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.gnl.GnlPackage.Literals;
import org.graceful.dsl.gnl.JobDecl;
import org.graceful.dsl.gnl.WindowSetting;
import org.graceful.dsl.print.Words;
import org.graceful.dsl.validation.Reporter;
import org.graceful.dsl.validation.Reporter.Spot;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.review.ChangeDetails;
import org.graceful.engine.review.Window;
import org.graceful.text.spelling.Excerpt;
import org.graceful.text.spelling.NearestName;
import org.jspecify.annotations.Nullable;

/** What a change says for its ticket: the window, the durations and the approvals. */
final class DetailsReader {
  private static final String AMOUNT = "(\\d{1,7}(?:\\.\\d{1,6})?)";
  private static final Pattern DURATION =
      Pattern.compile("(?:" + AMOUNT + "h)?(?:" + AMOUNT + "min)?(?:" + AMOUNT + "s)?");
  private static final List<Integer> SECONDS_PER_UNIT = List.of(3600, 60, 1);
  private static final Pattern FOUR_DIGIT_YEAR = Pattern.compile("\\d{4}-.*");

  private final Reporter reporter;
  private final NumberReader values;

  DetailsReader(Reporter reporter) {
    this.reporter = reporter;
    values = new NumberReader(reporter);
  }

  ChangeDetails read(ChangeDecl change, Map<Job, JobDecl> jobs) {
    Map<Job, Duration> durations = new HashMap<>();
    for (JobDecl statement : change.getJobs()) {
      List<Job> own = jobs.keySet().stream().filter(job -> jobs.get(job) == statement).toList();
      if (statement.getDuration() != null && !own.isEmpty()) {
        // The weights of one statement share its time.
        duration(statement, Literals.JOB_DECL__DURATION)
            .map(whole -> Duration.ofSeconds((whole.toSeconds() + own.size() - 1) / own.size()))
            .ifPresent(share -> own.forEach(job -> durations.put(job, share)));
      }
    }
    change.getApprovals().forEach(this::checkApproval);
    Window window = Optional.ofNullable(change.getWindow()).flatMap(this::window).orElse(null);
    if (window != null
        && change.getCarrier() != null
        && !jobs.isEmpty()
        && jobs.keySet().stream().noneMatch(Maintain.class::isInstance)) {
      reporter.report(
          reporter.at(change, Literals.CHANGE_DECL__CARRIER),
          Code.IMPOSSIBLE_JOB,
          "With 'carrier' the window is an outage, but this change maintains nothing. Add 'maintain link', or remove 'carrier' and make the window the time for the steps.");
    }
    return ChangeDetails.NONE
        .describedAs(change.getTitle(), change.getOwner(), change.getReason(), change.getContact())
        .scheduled(window, durations)
        .announcedBy(change.getCarrier())
        .notifying(
            change.getNotified().stream().filter(party -> !party.isBlank()).distinct().toList())
        .confirmingWithin(change.getConfirmWithin() == null ? null : confirmWithin(change));
  }

  /** Routers count this time in minutes, and not all of them take much more than an hour. */
  private @Nullable Duration confirmWithin(ChangeDecl change) {
    Duration time = duration(change, Literals.CHANGE_DECL__CONFIRM_WITHIN).orElse(null);
    if (time != null
        && (time.isZero()
            || time.toSecondsPart() != 0
            || time.compareTo(Duration.ofHours(1)) > 0)) {
      values.reject(
          change,
          Literals.CHANGE_DECL__CONFIRM_WITHIN,
          Code.BAD_TIME,
          "The time to confirm a commit is whole minutes from 1min to 1h");
      return null;
    }
    return time;
  }

  private Optional<Duration> duration(EObject owner, EAttribute feature) {
    Matcher match = DURATION.matcher((String) owner.eGet(feature));
    if (!match.matches()) {
      values.reject(
          owner, feature, Code.BAD_TIME, "A duration is written like 90s, 30min, 1.5h or 1h30min");
      return Optional.empty();
    }
    double seconds = 0;
    for (int unit = 0; unit < SECONDS_PER_UNIT.size(); unit++) {
      String amount = match.group(unit + 1);
      seconds +=
          amount == null ? 0 : new BigDecimal(amount).doubleValue() * SECONDS_PER_UNIT.get(unit);
    }
    return Optional.of(Duration.ofSeconds(Math.round(seconds)));
  }

  Optional<LocalDate> date(EObject owner, EAttribute feature) {
    return parse(owner, feature, LocalDate::parse, "A date is written like \"2027-01-10\"");
  }

  private void checkApproval(ApprovalDecl approval) {
    date(approval, Literals.APPROVAL_DECL__DATE);
    if (approval.getReviewer().isBlank()) {
      reporter.report(
          reporter.at(approval, Literals.APPROVAL_DECL__REVIEWER),
          Code.BAD_TEXT,
          "A reviewer's name cannot be empty.");
    }
  }

  Optional<Window> window(WindowSetting window) {
    Optional<ZoneId> zone = zone(window);
    Optional<ZonedDateTime> start = moment(window, Literals.WINDOW_SETTING__START, zone);
    Optional<ZonedDateTime> end = moment(window, Literals.WINDOW_SETTING__END, zone);
    if (start.isEmpty() || end.isEmpty()) {
      return Optional.empty();
    }
    if (!end.get().isAfter(start.get())) {
      reporter.report(
          reporter.at(window, Literals.WINDOW_SETTING__END),
          Code.BAD_TIME,
          "The window must end after it starts. Check the date.");
      return Optional.empty();
    }
    return Optional.of(new Window(start.get(), end.get()));
  }

  private Optional<ZoneId> zone(WindowSetting window) {
    if (window.getZone() == null) {
      reporter.report(
          reporter.at(window),
          Code.MISSING_SETTING,
          "The window has no time zone. Add one, as in 'zone \"UTC\"' or 'zone \"Europe/London\"'.");
      return Optional.empty();
    }
    try {
      return Optional.of(ZoneId.of(window.getZone()));
    } catch (DateTimeException unknown) {
      Spot spot = reporter.at(window, Literals.WINDOW_SETTING__ZONE);
      Optional<String> nearest =
          NearestName.to(window.getZone(), new TreeSet<>(ZoneId.getAvailableZoneIds()));
      reporter.report(
          spot,
          Code.BAD_TIME,
          "Unknown time zone "
              + Excerpt.of(window.getZone())
              + ". Use a name such as \"Europe/London\" or \"UTC\", or an offset such as \"+01:00\".",
          nearest
              .filter(name -> name.contains("/"))
              .map(name -> Fix.changeTo(spot.location(), Words.string(name)))
              .stream()
              .toList());
      return Optional.empty();
    }
  }

  private Optional<ZonedDateTime> moment(
      WindowSetting window, EAttribute feature, Optional<ZoneId> zone) {
    Optional<LocalDateTime> time =
        parse(
            window,
            feature,
            text -> LocalDateTime.parse(text.replace(' ', 'T')),
            "A time is written like \"2027-01-12 01:00\"");
    if (time.isEmpty() || zone.isEmpty()) {
      return Optional.empty();
    }
    int offsets = zone.get().getRules().getValidOffsets(time.get()).size();
    if (offsets != 1) {
      reporter.report(
          reporter.at(window, feature),
          Code.BAD_TIME,
          "The clocks change that night, so this time "
              + (offsets == 0 ? "does not exist" : "comes twice")
              + " in "
              + zone.get()
              + ". Give the window in \"UTC\".");
      return Optional.empty();
    }
    return Optional.of(time.get().atZone(zone.get()));
  }

  private <T> Optional<T> parse(
      EObject owner, EAttribute feature, Function<String, T> parser, String rule) {
    Optional<T> value;
    try {
      value =
          Optional.ofNullable((String) owner.eGet(feature))
              .filter(FOUR_DIGIT_YEAR.asMatchPredicate())
              .map(parser);
    } catch (DateTimeException malformed) {
      value = Optional.empty();
    }
    if (value.isEmpty()) {
      values.reject(owner, feature, Code.BAD_TIME, rule);
    }
    return value;
  }
}
