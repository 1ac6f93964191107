package org.graceful.plans.imported;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.edit.StatementEdits;
import org.graceful.dsl.gnl.NetworkDecl;
import org.graceful.dsl.gnl.TrafficDecl;
import org.graceful.dsl.print.NetworkPrinter;
import org.graceful.dsl.print.Words;
import org.graceful.dsl.source.LocalPaths;
import org.graceful.dsl.source.Location;
import org.graceful.dsl.source.Sources;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.Progress;
import org.graceful.engine.network.Demand;
import org.graceful.engine.network.Network;
import org.graceful.importers.Names;
import org.graceful.importers.device.Device;
import org.graceful.importers.pipeline.Imported;
import org.graceful.plans.PlanChecker;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.graceful.plans.compare.PartialSource;
import org.graceful.plans.compare.UserAdditions;
import org.graceful.plans.drift.AwaitedConfigs;
import org.graceful.plans.drift.NetworkUpdate;
import org.graceful.text.file.Signature;
import org.graceful.text.spelling.Excerpt;
import org.graceful.text.spelling.Prose;
import org.jspecify.annotations.Nullable;

/**
 * Merges an import into the text of a file that has its network already. The result has no error
 * that the file did not have.
 */
final class ImportMerge {
  private static final int MOST_ROUNDS = 20;

  private final PlanChecker checker = new PlanChecker();
  private final CheckedFile earlier;
  private final Imported imported;
  private final ImportPrinter printer;
  private final Progress progress;
  private final List<String> changes = new ArrayList<>();
  private CheckedFile current;

  ImportMerge(CheckedFile earlier, Imported imported, ImportPrinter printer, Progress progress) {
    this.earlier = earlier;
    this.imported = imported;
    this.printer = printer;
    this.progress = progress;
    current = earlier;
  }

  NetworkFile.Outcome outcome() throws MergeException {
    List<Network> declared = declaredNetworks();
    if (imported.networks().stream().allMatch(network -> fitting(declared, network).isEmpty())) {
      throw new MergeException(
          "network %s is of another protocol or area, or most of its routers are not in this import."
              .formatted(declared.get(0).name()));
    }
    removeUnknownWords();
    List<String> names = new ArrayList<>();
    for (Network network : imported.networks()) {
      List<Network> fitting = fitting(declared, network);
      declared.removeAll(fitting);
      names.add(merge(network, fitting));
    }
    for (Imported.Traffic traffic : imported.traffic()) {
      add(traffic, names.get(0));
    }
    requireNoNewError();
    String text = current.source().text();
    boolean unedited =
        Signature.of(earlier.source().text())
            .equals(Optional.of(new Signature(NetworkFile.COMMAND, true)));
    return new NetworkFile.Outcome(
        unedited ? Signature.renew(text) : text, true, changes, names, Optional.empty());
  }

  private void removeUnknownWords() {
    List<Diagnostic> found =
        current.diagnostics().stream()
            .filter(each -> each.code() == Code.UNKNOWN_CONFIG_WORDS)
            .toList();
    if (!found.isEmpty()) {
      apply(found.stream().flatMap(each -> each.fixes().get(0).edits().stream()).toList());
      found.forEach(
          each ->
              changes.add(
                  "Line " + each.location().line() + ": removed words that may be a secret"));
    }
  }

  private List<Network> declaredNetworks() throws MergeException {
    List<Network> networks = new ArrayList<>();
    for (NetworkDecl declaration : earlier.document().declarations(NetworkDecl.class)) {
      Optional<Network> network = earlier.network(declaration);
      if (network.isEmpty() || !earlier.document().parsed().errors().isEmpty()) {
        Diagnostic error = errors(earlier).findFirst().orElseThrow();
        throw new MergeException(
            "line " + error.location().line() + " has an error. " + error.message());
      }
      networks.add(network.get());
    }
    return networks;
  }

  private List<Network> fitting(List<Network> declared, Network network) {
    return declared.stream()
        .filter(each -> NetworkMatch.fits(each, network, imported.source()))
        .filter(
            each ->
                imported.networks().stream()
                    .filter(other -> NetworkMatch.fits(each, other, imported.source()))
                    .noneMatch(
                        other ->
                            NetworkMatch.shared(each, other) > NetworkMatch.shared(each, network)))
        .toList();
  }

  /** Returns the file's name for the network. */
  private String merge(Network network, List<Network> fitting) throws MergeException {
    Map<Network, Network> parts = new LinkedHashMap<>();
    if (fitting.size() > 1 && !network.hierarchy().isFlat()) {
      // Changes and traffic name these networks, so each stays what it is: one area or level.
      fitting.forEach(
          each ->
              NetworkMatch.partFor(each, imported.source())
                  .ifPresent(part -> parts.put(each, part)));
    }
    for (Map.Entry<Network, Network> part : parts.entrySet()) {
      update(part.getKey(), part.getValue());
    }
    Optional<Network> own =
        fitting.stream()
            .filter(each -> !parts.containsKey(each))
            .max(
                Comparator.comparing((Network each) -> each.name().equals(network.name()))
                    .thenComparingLong(each -> NetworkMatch.shared(each, network)));
    if (own.isPresent()) {
      update(own.get(), network);
      return own.get().name();
    }
    return add(network, List.copyOf(parts.keySet()));
  }

  private void update(Network before, Network network) throws MergeException {
    NetworkMatch.requireAllAreas(before, network, imported.source());
    String name = before.name();
    settleAwaited(name, network);
    for (int round = 0; ; round++) {
      Network declared = network(name);
      Network actual = completed(network, declared);
      List<TextEdit> edits =
          new NetworkUpdate(declaration(name), declared, actual, devices()).nextEdits();
      if (edits.isEmpty()) {
        break;
      } else if (round == MOST_ROUNDS) {
        throw new MergeException(
            "network " + name + " cannot be brought to agree with this import.");
      }
      apply(edits);
    }
    StatementChanges.between(before, network(name))
        .forEach(line -> changes.add("Network " + name + ": " + line));
    Optional<String> folder =
        imported
            .configFolder()
            .filter(path -> !names(declaration(name).getConfigs(), path))
            .map(printer::relative);
    if (folder.isPresent()) {
      apply(List.of(NetworkUpdate.naming(declaration(name), folder.get())));
      changes.add("Network " + name + ": its configs are now " + Words.path(folder.get()));
    }
  }

  /** An input from before a change that is done would take the network back. */
  private void settleAwaited(String name, Network network) throws MergeException {
    NetworkDecl declaration = declaration(name);
    if (declaration.getAwaited().isEmpty()
        || !(imported.source() instanceof Imported.Source.FromConfigs)) {
      return;
    }
    Map<String, String> behind =
        AwaitedConfigs.missingFrom(network, devices(), declaration, network(name));
    if (!behind.isEmpty()) {
      throw new MergeException(
          "the configs do not yet show %s, which is done. Merge its configs first. If it was backed out, remove its 'awaits' line. %s"
              .formatted(
                  Prose.allOf(List.copyOf(behind.keySet())), String.join(" ", behind.values())));
    }
    declaration
        .getAwaited()
        .forEach(line -> changes.add("Network " + name + ": no longer awaits " + line.getChange()));
    apply(declaration.getAwaited().stream().map(AwaitedConfigs::removal).toList());
  }

  private Network completed(Network network, Network declared) throws MergeException {
    try {
      if (imported.source() instanceof Imported.Source.FromTopology topology) {
        return new PartialSource(network, topology.unweighted(), false).completedFrom(declared);
      }
      return imported.source() instanceof Imported.Source.FromDumps
          ? new PartialSource(network, Set.of(), true).completedFrom(declared)
          : network;
    } catch (IllegalArgumentException misfit) {
      throw new MergeException(misfit.getMessage() + ".");
    }
  }

  private List<Device> devices() {
    return imported.source() instanceof Imported.Source.FromConfigs from
        ? from.configs().devices()
        : List.of();
  }

  /** Adds a network, with what the user has added to its parts. */
  private String add(Network network, List<Network> parts) {
    Network joined = UserAdditions.copyAll(parts, network);
    String name = freeName(network.name());
    Network named =
        new Network(name, joined.igp(), joined.nodes(), joined.links(), joined.ports())
            .withDestinations(joined.destinations());
    append(NetworkPrinter.network(named, imported.configFolder().map(printer::relative)));

    changes.add(
        "Added network "
            + name
            + (parts.isEmpty()
                ? ""
                : ", which joins %s. Move changes and traffic to it, and then delete the parts."
                    .formatted(Prose.allOf(parts.stream().map(Network::name).toList()))));
    return name;
  }

  private void add(Imported.Traffic traffic, String networkName) throws MergeException {
    Network network = network(networkName);
    Set<Demand> demands = traffic.matrix().demands().collect(Collectors.toSet());
    boolean inline = ImportPrinter.isInline(traffic);
    boolean declared =
        inline
            ? current.trafficOn(network).stream()
                .anyMatch(matrix -> matrix.demands().collect(Collectors.toSet()).equals(demands))
            : current.document().declarations(TrafficDecl.class).stream()
                .filter(each -> each.getNetwork() == declaration(networkName))
                .anyMatch(each -> names(each.getPath(), traffic.file()));
    if (!declared) {
      String name = freeName(traffic.matrix().name());
      append(printer.traffic(traffic, name, networkName));
      changes.add("Added traffic " + name);
    }
  }

  /** Whether a path in the file leads to that file or folder. */
  private boolean names(@Nullable String written, Path path) {
    try {
      return written != null && Files.isSameFile(LocalPaths.resolve(earlier.file(), written), path);
    } catch (IOException | InvalidPathException leadsNowhere) {
      return false;
    }
  }

  private String freeName(String wanted) {
    Names names = new Names();
    current.document().visibleDeclarations().forEach(each -> names.claim(each.getName()));
    return names.claim(wanted);
  }

  private NetworkDecl declaration(String name) {
    return current.document().declarations(NetworkDecl.class).stream()
        .filter(each -> name.equals(each.getName()))
        .findFirst()
        .orElseThrow();
  }

  private Network network(String name) throws MergeException {
    Optional<Network> network = current.network(declaration(name));
    if (network.isEmpty()) {
      requireNoNewError();
    }
    return network.orElseThrow();
  }

  private void append(String declaration) {
    apply(List.of(new StatementEdits(current.source()).append(declaration)));
  }

  private void apply(List<TextEdit> edits) {
    String text = TextEdit.apply(current.source().text(), edits);
    current =
        checker.check(
            earlier.file(), Sources.overlay(Map.of(earlier.file(), text)), Depth.QUICK, progress);
  }

  private void requireNoNewError() throws MergeException {
    Set<String> old = errors(earlier).map(Diagnostic::message).collect(Collectors.toSet());
    Optional<Diagnostic> error =
        errors(current).filter(each -> !old.contains(each.message())).findFirst();
    if (error.isPresent()) {
      Location place = error.get().location();
      String where =
          place.file().equals(earlier.file())
              ? Excerpt.of(current.source().text(current.source().locateLine(place.line())).strip())
              : place.file().getFileName() + ", line " + place.line() + ",";
      throw new MergeException(
          "%s would then have an error. %s Edit that line, and import again."
              .formatted(where, error.get().message()));
    }
  }

  private static Stream<Diagnostic> errors(CheckedFile file) {
    return file.allDiagnostics().stream().filter(Diagnostic::isError);
  }
}
