package org.graceful.dsl.values;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.gnl.NetworkDecl;
import org.graceful.dsl.gnl.NodeDecl;
import org.graceful.dsl.gnl.RouterDecl;
import org.graceful.dsl.validation.Reporter;
import org.graceful.engine.Tolerance;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Units;

/**
 * Fits declared traffic to the network that a change starts from. A retired router sends and
 * receives nothing any more, whatever a table from before says, unless another has replaced it and
 * has its traffic.
 */
public record RetiredTraffic(Reporter reporter, ChangeDecl change, Network start) {
  private static final int SHOWN = 4;

  /** The names of the routers that are declared retired, or that earlier changes retire. */
  public static Set<String> routers(NetworkDecl declared, Network start) {
    Set<String> retired = new TreeSet<>();
    for (NodeDecl node : declared.getNodes()) {
      if (node instanceof RouterDecl router
          && (isDeclaredRetired(router) || !router.isPlanned())
          && start.router(router.getName()).filter(Router::planned).isPresent()) {
        retired.add(router.getName());
      }
    }
    // One that is declared as planned may have been added since, and be out of service again.
    for (Router router : start.routers()) {
      if (router.successor() != null) {
        retired.add(router.name());
        start
            .router(start.successorOf(router.name()))
            .filter(Router::planned)
            .ifPresent(last -> retired.add(last.name()));
      }
    }
    return retired;
  }

  static boolean isDeclaredRetired(RouterDecl router) {
    return router.isRetired() || router.getSuccessor() != null;
  }

  List<TrafficMatrix> leftOutOf(List<TrafficMatrix> declared) {
    Set<String> retired = routers(change.getNetwork(), start);
    List<TrafficMatrix> fitted =
        declared.stream().map(matrix -> matrix.on(start, retired)).toList();
    List<String> gone =
        retired.stream().filter(name -> retired.contains(start.successorOf(name))).toList();
    for (int i = 0; i < declared.size(); i++) {
      if (!gone.isEmpty() && Tolerance.exceeds(declared.get(i).total(), fitted.get(i).total())) {
        reporter.report(
            reporter.at(change.getTraffic().get(i)),
            Code.RETIRED_TRAFFIC,
            "%s of traffic %s is from or to %s, retired by then, and is left out. If it has moved to other routers, the loads are higher: refresh the traffic."
                .formatted(
                    Units.rate(declared.get(i).total() - fitted.get(i).total()),
                    declared.get(i).declaredName(),
                    Prose.allOf(gone, SHOWN)));
      }
    }
    return fitted;
  }
}
