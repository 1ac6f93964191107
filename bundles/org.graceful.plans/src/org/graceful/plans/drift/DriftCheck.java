package org.graceful.plans.drift;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.diagnostics.Fix;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.gnl.GnlPackage.Literals;
import org.graceful.dsl.gnl.NetworkDecl;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.source.LocalPaths;
import org.graceful.dsl.source.Location;
import org.graceful.engine.Progress;
import org.graceful.engine.network.Network;
import org.graceful.engine.review.OtherUnits;
import org.graceful.importers.config.Configs;
import org.graceful.importers.config.Domain;
import org.graceful.importers.config.PortInventory;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.FileCheck;
import org.graceful.plans.check.Findings;
import org.graceful.text.InputException;
import org.graceful.text.spelling.Units;

/**
 * Holds each network that names a config folder against that folder. The network's own file gets a
 * warning for each difference; a change in another file gets one that points there.
 */
public final class DriftCheck implements FileCheck {
  private final ConfigCache cache = new ConfigCache();

  @Override
  public void check(CheckedFile file, Findings findings, Progress progress) {
    LinkedFile document = file.document();
    for (NetworkDecl declaration : document.declarations(NetworkDecl.class)) {
      drift(file, declaration, findings, progress).forEach(findings::report);
    }
    Map<NetworkDecl, List<Diagnostic>> imported = new HashMap<>();
    for (ChangeDecl change : document.declarations(ChangeDecl.class)) {
      NetworkDecl network = change.getNetwork();
      if (network != null && LinkedFile.of(network) != document) {
        List<Diagnostic> drift =
            imported.computeIfAbsent(network, key -> drift(file, network, findings, progress));
        if (!drift.isEmpty()) {
          findings.report(
              summary(document.locate(change, Literals.CHANGE_DECL__NETWORK), drift)
                  .inChange(change.getName()));
        }
      }
    }
  }

  private static Diagnostic summary(Location location, List<Diagnostic> drift) {
    Diagnostic first = drift.get(0);
    String where = first.location().file().getFileName() + ", line " + first.location().line();
    if (first.code() == Code.IMPLAUSIBLE_NETWORK || first.code() == Code.INCOMPLETE_NETWORK) {
      return Diagnostic.of(location, first.code(), first.message() + " See " + where + ".");
    } else if (first.code() != Code.CONFIG_DRIFT) {
      return Diagnostic.of(
          location,
          first.code(),
          "This network could not be compared with its configs. See " + where + ".");
    }
    String count =
        Units.count(
            drift.stream().filter(each -> each.code() == Code.CONFIG_DRIFT).count(), "place");
    return Diagnostic.of(
        location,
        first.code(),
        "This network differs from its configs in %s, so the loads may be wrong. See %s."
            .formatted(count, where));
  }

  private List<Diagnostic> drift(
      CheckedFile file, NetworkDecl declaration, Findings findings, Progress progress) {
    Optional<Network> network = file.network(declaration);
    if (declaration.getConfigs() == null || network.isEmpty()) {
      return List.of();
    }
    LinkedFile document = LinkedFile.of(declaration);
    Location setting = document.locate(declaration, Literals.NETWORK_DECL__CONFIGS);
    findings.otherUnits(network.get(), OtherUnits.UNREADABLE);
    try {
      Path folder = LocalPaths.resolve(document.source().file(), declaration.getConfigs());
      findings.dependsOn(folder);
      Configs configs = cache.read(folder, progress).cabledAs(network.get(), progress);
      findings.otherUnits(network.get(), PortInventory.of(network.get(), configs));
      Domain actual =
          configs
              .counterpartOf(network.get())
              .orElseThrow(
                  () ->
                      new InputException(
                          folder, "none of its routers is in this protocol, area or level there"));
      NetworkText text = new NetworkText(declaration);
      List<Diagnostic> found =
          new ArrayList<>(
              diagnostics(
                  new Differences(text, network.get(), actual.network(), configs).all(), text));
      // A network without any link has its warning from the network alone.
      configs
          .coverage(List.of(actual))
          .doubt()
          .filter(doubt -> !network.get().links().isEmpty())
          .map(
              doubt ->
                  "This is probably not the whole network: in its configs, "
                      + doubt
                      + ". Import it again to see why.")
          .ifPresent(
              message -> found.add(Diagnostic.of(setting, Code.IMPLAUSIBLE_NETWORK, message)));
      MissingDetails.of(text, network.get(), actual.network()).ifPresent(found::add);
      return found;
    } catch (InvalidPathException e) {
      return List.of(Diagnostic.of(setting, Code.UNREADABLE_CONFIGS, e.getReason()));
    } catch (InputException e) {
      String place =
          e.place().file().getFileName()
              + (e.place().line() == 0 ? "" : ", line " + e.place().line());
      return List.of(
          Diagnostic.of(
              setting,
              Code.UNREADABLE_CONFIGS,
              "The network is not checked for drift (" + place + ": " + e.reason() + ")."));
    }
  }

  private static List<Diagnostic> diagnostics(List<Difference> differences, NetworkText text) {
    DriftEdits everything = DriftEdits.all(differences.stream().map(Difference::edits).toList());
    Fix all =
        new Fix(
            "Take over all " + differences.size() + " differences from the configs",
            text.edits(everything));
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (Difference difference : differences) {
      Fix own = new Fix(difference.label(), text.edits(difference.edits()));
      diagnostics.add(
          Diagnostic.of(difference.location(), Code.CONFIG_DRIFT, difference.message())
              .withFixes(differences.size() > 1 ? List.of(own, all) : List.of(own)));
    }
    return diagnostics;
  }
}
