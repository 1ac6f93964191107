package org.graceful.tickets.frr;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Protocol;
import org.graceful.tickets.Samples;
import org.graceful.tickets.runbook.Expectation;
import org.graceful.tickets.runbook.Expectation.Weights;
import org.junit.jupiter.api.Test;

/** The lab's judge can say no. */
class FrrOutputTest {
  private final Network network = LabPlan.of(Samples.OSPF).change().network();

  private boolean shows(Expectation expected, String command, String output) {
    return new FrrOutput(
            new NetworkState(network), network.router("r1").orElseThrow(), Map.of(command, output))
        .shows(expected);
  }

  @Test
  void aWeightMustBeShownForItsOwnInterface() {
    Weights ten =
        new Weights(
            Protocol.OSPF,
            List.of(new Weights.AtEnd(Samples.link(network, "l12").forward(), 10, 10)));
    String command = "show ip ospf interface l12";

    assertTrue(shows(ten, command, "Cost: 10"));
    assertFalse(shows(ten, command, "Cost: 100"));
    assertFalse(shows(new Weights(Protocol.OSPF, List.of()), command, "Cost: 10"));
    assertThrows(AssertionError.class, () -> shows(ten, "show ip ospf interface l13", "Cost: 10"));
  }

  @Test
  void silenceDoesNotShowThatADrainIsOver() {
    Expectation cleared = new Expectation.Overload(Protocol.OSPF, false, List.of(), false);
    String command = "show ip ospf database router self-originate";

    assertTrue(shows(cleared, command, "TOS 0 Metric: 10"));
    assertFalse(shows(cleared, command, "TOS 0 Metric: 65535"));
    assertThrows(AssertionError.class, () -> shows(cleared, command, ""));
  }
}
