package org.graceful.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Objective;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;
import org.junit.jupiter.api.Test;

class PeakMapTest {
  @Test
  void unitsOfOnePortAreAsFullAsThePort() {
    Port port = new Port("p", "a", null, 100e9);
    List<Link> units =
        Stream.of("b", "c")
            .map(
                far ->
                    Link.between(
                        "a" + far, End.at("a", 1).with(End.PORT, "p"), End.at(far, 1), 100e9))
            .toList();
    Network network =
        new Network(
            "n",
            Igp.of(Protocol.OSPF),
            Stream.of("a", "b", "c").map(Router::named).toList(),
            units,
            List.of(port));
    TrafficMatrix traffic =
        TrafficMatrix.builder("t", network).add("a", "b", 48e9).add("a", "c", 48e9).build();
    Assessment order =
        new Assessor(
                Change.of("c", traffic.network(), List.of(traffic))
                    .with(Change.OBJECTIVE, Objective.MEAN_MLU),
                Progress.NONE)
            .assess(List.of());
    assertEquals(
        List.of(
            "a -> b (ab): up to 96%",
            "a -> c (ac): up to 96%", "b -> a (ab): up to 0%", "c -> a (ac): up to 0%"),
        PeakMap.of(order, List.of()).lines().stream().map(Drawing.Line::tip).sorted().toList());
    assertEquals(order.peakMlu(), MapState.after(order, 0, "").utilisation(units.get(0).forward()));
  }
}
