package org.graceful.plans.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.graceful.engine.network.End;
import org.graceful.engine.network.GeoPosition;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Lan;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Node;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.junit.jupiter.api.Test;

class UserAdditionsTest {
  private static final GeoPosition PLACE = new GeoPosition(50, 4);

  private static Network network(List<Node> more, Link... links) {
    List<Node> nodes = new ArrayList<>(more);
    Stream.of("a", "b", "c").map(Router::named).forEach(nodes::add);
    return new Network("n", Igp.of(Protocol.OSPF), nodes, List.of(links), List.of());
  }

  private static Link link(String name, String from, String to) {
    return Link.between(name, End.at(from, 1), End.at(to, to.equals("ix") ? 0 : 1), 1e9);
  }

  @Test
  void linksThatNoInterfaceTellsApartGetTheirOwnNamesAndCircuits() {
    Network own =
        network(List.of(), link("west", "a", "b").with(Link.CIRCUIT, "C1"), link("east", "a", "c"));
    Network imported = network(List.of(), link("a_b", "a", "b"), link("a_c", "a", "c"));

    assertEquals(own.links(), UserAdditions.copyAll(List.of(own), imported).links());
  }

  @Test
  void aLanKeepsItsPlace() {
    Link[] links = {link("xa", "a", "ix"), link("xb", "b", "ix")};
    Network own = network(List.of(new Lan("ix", PLACE)), links);
    Network imported = network(List.of(new Lan("ix", null)), links);

    assertEquals(own.nodes(), UserAdditions.copyAll(List.of(own), imported).nodes());
  }

  @Test
  void aPartThatSaysNothingErasesNothingOfAnother() {
    Network plain = network(List.of(), link("ab", "a", "b"));
    Network placed =
        plain
            .withRouters(router -> router.with(Router.LOCATION, PLACE))
            .withLinks(List.of(link("ab", "a", "b").with(Link.CARRIER, "One")));

    assertEquals(placed.parts(), UserAdditions.copyAll(List.of(placed, plain), plain).parts());
  }

  @Test
  void aMemberKeepsItsCircuitWithItsPort() {
    Member leased = new Member("m", "ab", "e1", null, 1e9, "One", "C1", false);
    Link bundle = link("ab", "a", "b");
    Network own = network(List.of(), bundle.with(Link.MEMBERS, List.of(leased)));
    Network imported =
        network(
            List.of(), bundle.with(Link.MEMBERS, List.of(new Member("e1", "ab", "e1", null, 1e9))));

    Member member = UserAdditions.copyAll(List.of(own), imported).links().get(0).members().get(0);
    assertEquals(List.of("One", "C1"), Arrays.asList(member.carrier(), member.circuit()));
  }
}
