package org.graceful.dsl.values;

import java.util.Optional;
import org.graceful.dsl.gnl.LinkDecl;
import org.graceful.dsl.gnl.MemberRef;
import org.graceful.dsl.gnl.Named;
import org.graceful.dsl.gnl.TargetRef;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.RiskGroup;
import org.jspecify.annotations.Nullable;

/** Finds the equipment that "link C1" and the like stand for; nothing if a name is unknown. */
record EquipmentLookup(Network network) {

  Optional<? extends Equipment> find(TargetRef target) {
    return Statements.<Optional<? extends Equipment>>match(
        target,
        link -> link(link.getLink()),
        router -> name(router.getRouter()).flatMap(network::router),
        srlg -> name(srlg.getSrlg()).map(RiskGroup::new),
        port -> name(port.getPort()).flatMap(network::port),
        this::member);
  }

  private Optional<Member> member(MemberRef member) {
    Optional<String> name = name(member.getMember());
    return link(member.getBundle()).stream()
        .flatMap(bundle -> bundle.members().stream())
        .filter(each -> name.equals(Optional.of(each.name())))
        .findFirst();
  }

  Optional<Link> link(@Nullable LinkDecl link) {
    return name(link).flatMap(network::link);
  }

  static Optional<String> name(@Nullable Named named) {
    return Optional.ofNullable(named).map(Named::getName);
  }
}
