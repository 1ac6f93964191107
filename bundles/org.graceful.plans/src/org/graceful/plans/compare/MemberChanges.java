package org.graceful.plans.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.graceful.engine.change.Add;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Retire;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.importers.Matching;
import org.graceful.importers.Names;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Units;

/**
 * How the members of a bundle differ between two sets of configs.
 *
 * @param bundle with its new members as planned ones
 * @param omissions the ports that join or leave it and are no end of such a member
 */
record MemberChanges(Link bundle, List<Job> jobs, List<String> omissions) {

  /** For the same link in both, with its ends in the same order. */
  static MemberChanges between(Link own, Link next, BundleMembers today, BundleMembers branch) {
    List<Member> gone = new ArrayList<>(next.members().isEmpty() ? List.of() : own.members());
    List<Member> fresh = new ArrayList<>(own.members().isEmpty() ? List.of() : next.members());
    new Matching<>(fresh, gone)
        .pairFirst(
            (member, old) ->
                own.directions().stream().allMatch(end -> staysAt(end, old, member, branch))
                    && own.directions().stream()
                        .anyMatch(
                            end ->
                                old.interfaceAt(end) != null
                                        && Objects.equals(
                                            old.interfaceAt(end), member.interfaceAt(end))
                                    || isNamedAtTheOtherEnd(old, member)),
            (member, old) -> {});
    List<String> omissions = new ArrayList<>();
    List<Member> retired = completed(own, gone, today, branch, "loses", omissions);
    List<Member> members = new ArrayList<>(own.members());
    members.replaceAll(
        member -> gone.contains(member) ? retired.get(gone.indexOf(member)) : member);
    Names names = new Names();
    members.forEach(member -> names.claim(member.name()));
    List<Member> added =
        completed(own, fresh, branch, today, "gains", omissions).stream()
            .map(
                member ->
                    new Member(
                            names.claim(member.name()),
                            own.name(),
                            member.firstInterface(),
                            member.secondInterface(),
                            member.capacity())
                        .withPlanned(true))
            .toList();
    members.addAll(added);
    return new MemberChanges(
        own.with(Link.MEMBERS, members),
        Stream.<Job>concat(added.stream().map(Add::new), retired.stream().map(Retire::new))
            .toList(),
        omissions);
  }

  private static boolean staysAt(Direction end, Member old, Member member, BundleMembers branch) {
    String before = old.interfaceAt(end);
    String after = member.interfaceAt(end);
    return before == null
        || (after == null ? branch.mayHave(end.source(), before) : before.equals(after));
  }

  /** An import names the members of the end that has fewer, which may be the other one now. */
  private static boolean isNamedAtTheOtherEnd(Member old, Member member) {
    return (old.firstInterface() == null || member.firstInterface() == null)
        && (old.secondInterface() == null || member.secondInterface() == null);
  }

  /**
   * The members that only the first configs have. If there is just one, its ports are known at both
   * ends.
   */
  private static List<Member> completed(
      Link link,
      List<Member> members,
      BundleMembers having,
      BundleMembers lacking,
      String verb,
      List<String> omissions) {
    List<Member> known = members;
    for (Direction end : link.directions()) {
      List<String> ports = new ArrayList<>(having.notIn(lacking, end.source()));
      known.forEach(member -> ports.remove(member.interfaceAt(end)));
      long unnamed = known.stream().filter(member -> member.interfaceAt(end) == null).count();
      if (ports.size() == 1 && unnamed == 1 && known.size() == 1) {
        Member only = known.get(0);
        known =
            List.of(
                new Member(
                        only.name(),
                        only.link(),
                        end.forward() ? ports.get(0) : only.firstInterface(),
                        end.forward() ? only.secondInterface() : ports.get(0),
                        only.capacity())
                    .leasedAs(only));
      } else if (ports.size() > unnamed) {
        omissions.add(
            "%s %s the %s %s at %s, which the other end does not match"
                .formatted(
                    link.label(),
                    verb,
                    Units.plural(ports.size(), "member"),
                    Prose.allOf(ports),
                    end.from()));
      }
    }
    return known;
  }
}
