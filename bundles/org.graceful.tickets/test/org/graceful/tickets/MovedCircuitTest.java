package org.graceful.tickets;

import static org.graceful.tickets.Samples.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.stream.Stream;
import org.graceful.engine.change.Add;
import org.graceful.engine.change.Retire;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Platform;
import org.junit.jupiter.api.Test;

/** A circuit moves from router a to router b, and keeps its interface on c. */
class MovedCircuitTest {
  private static final Link OLD = link("old", "a", "Te1", "c", "Te9");
  private static final Link NEW = link("new", "b", "Te1", "c", "Te9").with(Link.PLANNED, true);

  private final String ticket =
      Samples.markdown(Samples.change(network(), 1, List.of(new Retire(OLD), new Add(NEW))));

  private static Link link(String name, String from, String out, String to, String in) {
    return Samples.link(name, Samples.end(from, out, 10), Samples.end(to, in, 10));
  }

  private static Network network() {
    return new Network(
        "lab",
        Samples.ISIS,
        Stream.of("b", "c", "a").map(name -> Samples.router(name, Platform.IOS, "1")).toList(),
        List.of(
            link("ab", "a", "Te0", "b", "Te0"), link("spare", "a", "Te2", "c", "Te2"), OLD, NEW),
        List.of());
  }

  @Test
  void theInterfaceMovesBeforeTheNewLinkIsTouchedAndMovesBackLast() {
    assertEquals(
        List.of(
            "#### 2.1 move interface Te9 of c from link old to link new",
            "#### B2.5 move interface Te9 of c from link new to link old"),
        ticket
            .lines()
            .filter(line -> line.startsWith("#### ") && line.contains(" move "))
            .toList());
    assertContains("Have it connected to b,", ticket);
    assertContains("Have it connected to a,", ticket);
  }

  @Test
  void aLinkThatIsOutOfServiceIsNotSaidToStop() {
    assertFalse(ticket.contains("also stops"), ticket);
  }

  @Test
  void thePreChecksDoNotExpectTheMoveToBeDone() {
    assertContains("Leave interface Te9 of c as it is: link old still uses it.", ticket);
    assertContains("| down | if it is up |", ticket);
  }
}
