package org.graceful.plans.compare;

import java.util.List;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;

/** Copies of a link that differ in one respect. */
final class Links {
  private Links() {}

  static Link with(Link link, End first, End second) {
    return link.toBuilder().first(first).second(second).build();
  }

  static Link named(Link link, String name) {
    List<Member> members =
        link.members().stream()
            .map(
                each ->
                    new Member(
                        each.name(),
                        name,
                        each.firstInterface(),
                        each.secondInterface(),
                        each.capacity()))
            .toList();
    return link.toBuilder().name(name).members(members).build();
  }

  static Link reversed(Link link) {
    List<Member> members =
        link.members().stream()
            .map(
                each ->
                    new Member(
                        each.name(),
                        each.link(),
                        each.secondInterface(),
                        each.firstInterface(),
                        each.capacity()))
            .toList();
    return link.toBuilder().first(link.second()).second(link.first()).members(members).build();
  }
}
