package org.graceful.plans.drift;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.diagnostics.Doubt;
import org.graceful.dsl.diagnostics.Fix;
import org.graceful.dsl.gnl.GnlPackage.Literals;
import org.graceful.dsl.gnl.NetworkDecl;
import org.graceful.dsl.print.Words;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.source.LocalPaths;
import org.graceful.dsl.source.Location;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Severity;
import org.graceful.engine.network.Network;
import org.graceful.engine.review.OtherUnits;
import org.graceful.plans.check.AlreadyDone;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.FileCheck;
import org.graceful.plans.check.Findings;
import org.graceful.text.InputException;
import org.graceful.text.spelling.NearestName;
import org.graceful.text.spelling.Units;
import org.jspecify.annotations.Nullable;

/**
 * Holds each network that names a config folder against that folder. The network's own file gets a
 * warning for each difference, and a change gets a doubt for those that bear on it.
 */
public final class DriftCheck implements FileCheck {
  private static final int MOST_NAMED = 8;

  private final ConfigCache cache = new ConfigCache();

  /**
   * What the comparison of one network has found.
   *
   * @param configs null if there are none to compare with, and then the drift is null too
   * @param remarks about the configs as a whole
   */
  private record Compared(
      @Nullable ConfigComparison configs, @Nullable Drift drift, List<Diagnostic> remarks) {}

  @Override
  public void check(CheckedFile file, Findings findings, Progress progress) {
    Map<NetworkDecl, Compared> known = new HashMap<>();
    for (NetworkDecl network : file.document().declarations(NetworkDecl.class)) {
      Compared compared =
          known.computeIfAbsent(network, key -> compare(file, key, findings, progress));
      warnings(compared, compared.drift(), network).forEach(findings::report);
    }
    for (CheckedChange change : file.changes()) {
      NetworkDecl network = change.declaration().getNetwork();
      Compared compared =
          known.computeIfAbsent(network, key -> compare(file, key, findings, progress));
      Drift drift = compared.drift();
      if (drift != null) {
        ShownChanges shown =
            ShownChanges.of(
                change,
                file.network(network).orElseThrow(),
                drift,
                Objects.requireNonNull(compared.configs()));
        drift = shown.drift();
        if (shown.own()) {
          AlreadyDone.noteInConfigs(change, findings);
        }
      }
      List<Doubt> doubts = doubts(file, change, compared.remarks(), drift, progress);
      doubts.forEach(doubt -> findings.doubt(change, doubt));
      if (LinkedFile.of(network) != file.document()) {
        warnings(compared, drift, network).stream()
            .filter(
                warning ->
                    warning.severity() == Severity.WARNING
                        && doubts.stream().noneMatch(doubt -> doubt.code() == warning.code()))
            .collect(Collectors.groupingBy(Diagnostic::code, TreeMap::new, Collectors.toList()))
            .values()
            .forEach(
                warnings -> findings.report(pointer(change, warnings).inChange(change.name())));
      }
    }
  }

  private static List<Diagnostic> warnings(
      Compared compared, @Nullable Drift drift, NetworkDecl network) {
    if (drift == null) {
      return compared.remarks();
    }
    return Stream.of(
            diagnostics(drift.differences(), new NetworkText(network)).stream(),
            compared.remarks().stream(),
            drift.detailsWarning().stream(),
            network.getAwaited().stream().map(line -> AwaitedConfigs.diagnostic(line, drift)))
        .flatMap(each -> each)
        .toList();
  }

  private static Location placeOf(CheckedChange change) {
    return LinkedFile.of(change.declaration())
        .locate(change.declaration(), Literals.CHANGE_DECL__NETWORK);
  }

  private static List<Doubt> doubts(
      CheckedFile file,
      CheckedChange change,
      List<Diagnostic> remarks,
      @Nullable Drift drift,
      Progress progress) {
    if (change.assessment().filter(order -> !order.steps().isEmpty()).isEmpty()) {
      return List.of();
    }
    NetworkDecl network = change.declaration().getNetwork();
    DriftBearing bearing = new DriftBearing(file, change, progress);
    List<Doubt> doubts = new ArrayList<>();
    for (Diagnostic warning : remarks) {
      if (warning.code() == Code.UNREADABLE_CONFIGS) {
        doubts.add(
            Doubt.of(placeOf(change), warning.code(), warning.message())
                .settledBy(forImporter(warning.fixes(), network)));
      }
    }
    if (drift == null) {
      return doubts;
    }
    doubt(Code.CONFIG_DRIFT, change, bearing.among(drift.differences()), drift.differences())
        .ifPresent(doubts::add);
    doubt(Code.INCOMPLETE_NETWORK, change, bearing.among(drift.details()), drift.details())
        .ifPresent(doubts::add);
    return doubts;
  }

  private static Optional<Doubt> doubt(
      Code code, CheckedChange change, List<DriftFinding> bearing, List<DriftFinding> all) {
    if (bearing.isEmpty()) {
      return Optional.empty();
    }
    int more = bearing.size() - MOST_NAMED;
    String unknown =
        bearing.stream()
                .limit(MOST_NAMED)
                .map(DriftFinding::message)
                .collect(Collectors.joining(" "))
            + (more > 0 ? " The network's file has warnings for " + more + " more." : "")
            + " So the loads or the commands of this change may be wrong.";
    NetworkDecl network = change.declaration().getNetwork();
    return Optional.of(
        Doubt.of(placeOf(change), code, unknown)
            .settledBy(forImporter(List.of(takingOver(all, new NetworkText(network))), network))
            .restingOn(bearing.stream().map(DriftFinding::evidence).toList()));
  }

  /** The same fixes, for a diagnostic that need not be in the network's file. */
  private static List<Fix> forImporter(List<Fix> fixes, NetworkDecl network) {
    return fixes.stream().map(fix -> fix.in(LinkedFile.of(network).source())).toList();
  }

  /**
   * One warning for all those of one code in the network's file, where none is a doubt of the
   * change.
   */
  private static Diagnostic pointer(CheckedChange change, List<Diagnostic> warnings) {
    Diagnostic first = warnings.get(0);
    String what =
        first.code() == Code.CONFIG_DRIFT
            ? "This network differs from its configs in "
                + Units.count(warnings.size(), "place")
                + "."
            : first.message();
    boolean ruledOut = first.code().isDoubt() && change.assessment().isPresent();
    String message =
        "%s%s See %s, line %s."
            .formatted(
                what,
                ruledOut ? " That does not alter this change's loads or commands." : "",
                first.location().file().getFileName(),
                first.location().line());
    List<Fix> ofAll = first.fixes().stream().skip(Math.max(0, first.fixes().size() - 1)).toList();
    return Diagnostic.of(placeOf(change), first.code(), message)
        .withFixes(forImporter(ofAll, change.declaration().getNetwork()));
  }

  private Compared compare(
      CheckedFile file, NetworkDecl declaration, Findings findings, Progress progress) {
    Optional<Network> network = file.network(declaration);
    if (declaration.getConfigs() == null || network.isEmpty()) {
      return new Compared(null, null, List.of());
    }
    LinkedFile document = LinkedFile.of(declaration);
    Location setting = document.locate(declaration, Literals.NETWORK_DECL__CONFIGS);
    findings.otherUnits(network.get(), OtherUnits.UNREADABLE);
    try {
      findings.dependsOn(ConfigComparison.folderOf(declaration));
      ConfigComparison configs = new ConfigComparison(declaration, network.get(), cache, progress);
      findings.otherUnits(network.get(), configs.otherUnits(network.get()));
      // A network without any link has its warning from the network alone.
      Optional<Diagnostic> implausible =
          configs
              .implausibility()
              .filter(doubt -> !network.get().links().isEmpty())
              .map(
                  doubt ->
                      Diagnostic.of(
                          setting,
                          Code.IMPLAUSIBLE_NETWORK,
                          "This is probably not the whole network: in its configs, "
                              + doubt
                              + ". Import it again to see why."));
      return new Compared(configs, configs.with(network.get()), implausible.stream().toList());
    } catch (InvalidPathException e) {
      return new Compared(
          null, null, List.of(Diagnostic.of(setting, Code.UNREADABLE_CONFIGS, e.getReason())));
    } catch (InputException e) {
      String place =
          e.place().file().getFileName()
              + (e.place().line() == 0 ? "" : ", line " + e.place().line());
      return new Compared(
          null,
          null,
          List.of(
              Diagnostic.of(
                      setting,
                      Code.UNREADABLE_CONFIGS,
                      "The network is not checked for drift (" + place + ": " + e.reason() + ").")
                  .withFixes(nearestFolder(declaration, setting))));
    }
  }

  /** For a folder that is not there, the one beside it that was probably meant. */
  private static List<Fix> nearestFolder(NetworkDecl network, Location setting) {
    Path folder = LocalPaths.resolve(setting.file(), network.getConfigs());
    if (Files.exists(folder)) {
      return List.of();
    }
    try (Stream<Path> beside = Files.list(folder.resolveSibling("."))) {
      List<String> names =
          beside
              .filter(Files::isDirectory)
              .map(each -> String.valueOf(each.getFileName()))
              .sorted()
              .toList();
      return NearestName.to(String.valueOf(folder.getFileName()), names)
          .map(
              name ->
                  Fix.changeTo(
                      setting,
                      Words.path(Path.of(network.getConfigs()).resolveSibling(name).toString())))
          .stream()
          .toList();
    } catch (IOException noParent) {
      return List.of();
    }
  }

  private static Fix takingOver(List<DriftFinding> differences, NetworkText text) {
    return new Fix(
        differences.size() == 1
            ? differences.get(0).label()
            : "Take over all " + differences.size() + " differences from the configs",
        text.edits(differences));
  }

  private static List<Diagnostic> diagnostics(List<DriftFinding> differences, NetworkText text) {
    Fix all = takingOver(differences, text);
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (DriftFinding difference : differences) {
      Fix own = new Fix(difference.label(), text.edits(List.of(difference)));
      diagnostics.add(
          Diagnostic.of(difference.location(), Code.CONFIG_DRIFT, difference.message())
              .withFixes(differences.size() > 1 ? List.of(own, all) : List.of(own)));
    }
    return diagnostics;
  }
}
