package org.graceful.importers.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.graceful.engine.assess.UnmodelledFeature;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Router;
import org.graceful.importers.config.Coverage;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.graceful.text.spelling.Units;

/**
 * What an import has to tell, in the order in which to tell it.
 *
 * @param alarm says so, with the likeliest cause, if the result is plainly not the network
 * @param groups the warnings by cause, worst first
 * @param summary lines on how much was understood
 */
public record ImportReport(
    Optional<InputProblem> alarm, List<WarningGroup> groups, List<String> summary) {
  private static final Set<InputProblem.Kind> LOST_LINKS =
      Set.of(InputProblem.Kind.NO_NEIGHBOUR, InputProblem.Kind.LEFT_OUT);

  public ImportReport {
    groups = List.copyOf(groups);
    summary = List.copyOf(summary);
  }

  /** The coverage is that of configs; a topology file has none. */
  static ImportReport of(
      Path source,
      List<Network> networks,
      Optional<Coverage> coverage,
      List<InputProblem> warnings) {
    List<WarningGroup> groups = WarningGroup.of(warnings);
    Optional<InputProblem> alarm =
        coverage
            .flatMap(Coverage::doubt)
            .map(
                doubt ->
                    "this is probably not your network: "
                        + doubt
                        + likeliestCause(groups)
                            .map(cause -> ". Most likely cause: " + cause)
                            .orElse(""))
            .map(message -> InputProblem.Kind.LEFT_OUT.at(Place.of(source), message));
    return new ImportReport(alarm, groups, summary(networks, coverage));
  }

  /** Neighbours that seem to be missing may be in the files that were skipped. */
  private static Optional<String> likeliestCause(List<WarningGroup> groups) {
    Optional<String> skipped =
        groups.stream()
            .filter(group -> group.kind() == InputProblem.Kind.FILE_SKIPPED)
            .findFirst()
            .map(
                group ->
                    Units.count(group.problems().size(), "file")
                        + " skipped, such as "
                        + group.first().place().file().getFileName());
    return groups.stream()
        .filter(group -> LOST_LINKS.contains(group.kind()))
        .max(Comparator.comparingInt(group -> group.problems().size()))
        .map(group -> group.first().cause() + skipped.map(files -> " (" + files + ")").orElse(""))
        .or(() -> skipped);
  }

  private static List<String> summary(List<Network> networks, Optional<Coverage> coverage) {
    List<Link> links = networks.stream().flatMap(network -> network.links().stream()).toList();
    List<Router> routers =
        networks.stream().flatMap(network -> network.routers().stream()).toList();
    long guessed = links.stream().filter(Link::guessed).count();
    List<String> parts = new ArrayList<>();
    parts.add(
        Units.count(routers.stream().map(Router::name).distinct().count(), "router")
            + " and "
            + Units.count(links.size(), "link"));
    coverage.ifPresent(
        known ->
            parts.add(
                known.unlinked()
                    + " of "
                    + Units.count(known.interfaces(), "IGP interface")
                    + " without a link"));
    parts.add(guessed + (guessed == 1 ? " capacity" : " capacities") + " guessed");
    List<String> lines = new ArrayList<>(List.of("Understood: " + String.join("; ", parts)));
    List<UnmodelledFeature> features = UnmodelledFeature.of(routers);
    if (!features.isEmpty()) {
      lines.add(
          "Not modelled: "
              + features.stream().map(UnmodelledFeature::label).collect(Collectors.joining("; ")));
    }
    return lines;
  }
}
