package org.graceful.dsl.values;

import java.util.List;
import java.util.Optional;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Fix;
import org.graceful.dsl.gnl.Capacity;
import org.graceful.dsl.gnl.GnlPackage.Literals;
import org.graceful.dsl.gnl.LinkDecl;
import org.graceful.dsl.gnl.MemberDecl;
import org.graceful.dsl.gnl.Named;
import org.graceful.dsl.source.TextEdit;
import org.graceful.dsl.validation.Nouns;
import org.graceful.dsl.validation.Reporter;
import org.graceful.dsl.validation.Reporter.Spot;
import org.graceful.engine.Tolerance;
import org.graceful.engine.network.BundleMinimum;
import org.graceful.engine.network.Member;
import org.graceful.text.spelling.Rates;
import org.graceful.text.spelling.Units;

/** The capacity of a link, a bundle or a port. */
record CapacityReader(Reporter reporter) {

  Optional<Double> read(Capacity capacity, Named owner) {
    if (capacity.isGuessed()) {
      Spot spot = reporter.at(capacity);
      reporter.report(
          spot,
          Code.GUESSED_CAPACITY,
          "The capacity of " + Nouns.of(owner) + " is a guess. Check it, then remove 'guessed'.",
          List.of(
              new Fix(
                  "Confirm " + capacity.getRate(),
                  List.of(TextEdit.replace(spot.location(), capacity.getRate())))));
    }
    return new NumberReader(reporter).capacity(capacity, Literals.CAPACITY__RATE);
  }

  Optional<Member> member(MemberDecl member, LinkDecl bundle) {
    return read(member.getCapacity(), member)
        .map(
            capacity ->
                new Member(
                    member.getName(),
                    bundle.getName(),
                    member.getFirstInterface(),
                    member.getSecondInterface(),
                    capacity,
                    member.getCarrier(),
                    member.getCircuit(),
                    member.isPlanned()));
  }

  /** The stated capacity, or for a bundle the sum of its members, which must agree with it. */
  Optional<Double> ofLink(LinkDecl link, List<Member> members) {
    Optional<Double> stated =
        Optional.ofNullable(link.getCapacity()).flatMap(capacity -> read(capacity, link));
    if (link.getMembers().isEmpty()) {
      if (link.getCapacity() == null) {
        reporter.report(
            reporter.atName(link),
            Code.MISSING_SETTING,
            "The link has no capacity. Add one, as in 'capacity 100G'.");
      }
      return stated;
    }
    if (members.size() < link.getMembers().size()) {
      return Optional.empty();
    }
    // In the order in which the engine sums them when a member returns.
    double sum =
        members.stream()
            .filter(member -> !member.planned())
            .map(Member::capacity)
            .reduce(0.0, Double::sum);
    if (sum == 0) {
      reporter.report(
          reporter.atName(link),
          Code.BUNDLE_CAPACITY,
          "All members of the bundle are only planned. Mark the link 'planned' in their place.");
      return Optional.empty();
    }
    if (stated.isPresent() && Math.abs(stated.get() - sum) > Tolerance.RATIO * sum) {
      Spot spot = reporter.at(link.getCapacity(), Literals.CAPACITY__RATE);
      reporter.report(
          spot,
          Code.BUNDLE_CAPACITY,
          "The members add up to "
              + Rates.format(sum)
              + ". Correct them, or leave the bundle's capacity out.",
          List.of(Fix.changeTo(spot.location(), Rates.format(sum))));
    }
    return Optional.of(sum);
  }

  /** The bundle's minimum, which all its members together must meet. */
  BundleMinimum minimum(LinkDecl link, List<Member> declared) {
    List<Member> members = declared.stream().filter(member -> !member.planned()).toList();
    NumberReader numbers = new NumberReader(reporter);
    BundleMinimum minimum =
        new BundleMinimum(
            link.getMinimumMembers() == null
                ? 1
                : numbers
                    .whole(
                        link,
                        Literals.LINK_DECL__MINIMUM_MEMBERS,
                        "A minimum of members",
                        1,
                        BundleMinimum.MOST_MEMBERS)
                    .orElse(1),
            link.getMinimumCapacity() == null
                ? 0
                : numbers.capacity(link, Literals.LINK_DECL__MINIMUM_CAPACITY).orElse(0.0));
    double sum = members.stream().mapToDouble(Member::capacity).sum();
    boolean complete = !members.isEmpty() && declared.size() == link.getMembers().size();
    // With guessed members, the guess is what is wrong.
    if (complete && !minimum.isMetBy(members.size(), isGuessed(link) ? minimum.capacity() : sum)) {
      reporter.report(
          reporter.at(
              link,
              members.size() < minimum.members()
                  ? Literals.LINK_DECL__MINIMUM_MEMBERS
                  : Literals.LINK_DECL__MINIMUM_CAPACITY),
          Code.BUNDLE_CAPACITY,
          "The bundle has %s with %s in all, so it would never be up. Correct the minimum, or add the missing members."
              .formatted(Units.count(members.size(), "member"), Rates.format(sum)));
    }
    return minimum;
  }

  static boolean isGuessed(LinkDecl link) {
    return link.getCapacity() != null && link.getCapacity().isGuessed()
        || link.getMembers().stream().anyMatch(member -> member.getCapacity().isGuessed());
  }
}
