package org.graceful.engine.routing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.Sketch;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Metric;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Lan;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.PortSide;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.junit.jupiter.api.Test;

class SimulatorTest {
  private final Sketch sketch = new Sketch();

  private Loads loads() {
    Change change = sketch.change();
    return new Simulator(change, Progress.NONE).simulate(new NetworkState(change.network()));
  }

  @Test
  void splitsPerHopAndNotPerPath() {
    Stream.of("ab", "ac", "bd", "cd", "cd2").forEach(name -> sketch.link(name, 10, 1));
    sketch.demand("a", "d", 6);
    assertEquals(3e9, loads().load(sketch.get("ab").forward()));
    assertEquals(1.5e9, loads().load(sketch.get("cd2").forward()));
  }

  @Test
  void eachRouterOnALanIsANextHopOfItsOwn() {
    sketch.node(new Lan("lan", null));
    for (String router : List.of("a", "b", "c")) {
      sketch.add(Link.between(router + "-lan", End.at(router, 1), End.at("lan", 0), 10e9));
    }
    Stream.of("bd", "cd", "ae", "ed").forEach(name -> sketch.link(name, 10, 1));
    sketch.demand("a", "d", 6);
    assertEquals(4e9, loads().load(sketch.get("a-lan").forward()));
    assertEquals(2e9, loads().load(sketch.get("b-lan").backward()));
    List<NextHop> hops = new NextHops(new NetworkState(sketch.network())).from("a", "d");
    assertEquals(List.of("b", "c", "e"), hops.stream().map(NextHop::neighbour).toList());
  }

  @Test
  void unitsFillTheirPortTogether() {
    Port port = new Port("p", "a", null, 10e9);
    sketch.unit("ab", port, 1);
    sketch.unit("ac", port, 1);
    sketch.demand("a", "b", 4).demand("a", "c", 5).demand("b", "a", 1);
    assertEquals(0.9, loads().mlu());
    assertEquals(new PortSide(port, true), loads().hottest().orElseThrow());
    assertEquals(0.1, loads().utilisation(new PortSide(port, false)));
  }

  @Test
  void anOverloadedRouterIsALastResortInOspfAndNoneInIsis() {
    sketch.node(Router.named("b").with(Router.OVERLOADED, true));
    Stream.of("ab", "bc").forEach(name -> sketch.link(name, 10, 1));
    sketch.demand("a", "c", 2).demand("a", "b", 1).demand("b", "c", 4);
    assertEquals(0, loads().stranded());
    sketch.with(Protocol.ISIS_WIDE);
    assertEquals(2e9, loads().stranded());
    assertEquals(4e9, loads().load(sketch.get("bc").forward()));
  }

  @Test
  void wideMetricsAddUpBeyondAnInt() {
    sketch.with(Protocol.ISIS_WIDE);
    for (int i = 0; i < 200; i++) {
      sketch.add(Link.between("l" + i, End.at("r" + i, 16_777_214), End.at("r" + (i + 1), 1), 1e9));
    }
    NextHops table = new NextHops(new NetworkState(sketch.network()));
    assertEquals(200L * 16_777_214, table.distance("r0", "r200").orElseThrow());
  }

  @Test
  void theFortzThorupCostFollowsItsSlopes() {
    sketch.link("ab", 30, 1);
    sketch.demand("a", "b", 36);
    // 10 x 1 + 10 x 3 + 7 x 10 + 3 x 70 + 3 x 500 + 3 x 5000, over 36 x 1 hop.
    assertEquals(16_820.0 / 36, loads().cost(Metric.FT), 1e-9);
  }
}
