package org.graceful.plans.imported;

import java.util.List;
import java.util.stream.Collectors;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.diagnostics.Doubt;
import org.graceful.dsl.gnl.GnlPackage.Literals;
import org.graceful.dsl.gnl.NetworkDecl;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.UnmodelledFeature;
import org.graceful.engine.network.Network;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.FileCheck;
import org.graceful.plans.check.Findings;

/**
 * Keeps known what an import could not make of the configs: it warns of an imported network without
 * links, and of unmodelled features on the routers that a change moves traffic through.
 */
public final class UnmodelledCheck implements FileCheck {
  @Override
  public void check(CheckedFile file, Findings findings, Progress progress) {
    for (NetworkDecl declaration : file.document().declarations(NetworkDecl.class)) {
      if (file.network(declaration).filter(UnmodelledCheck::isImportedWithoutLinks).isPresent()) {
        findings.report(
            Diagnostic.of(
                file.document().locate(declaration, Literals.NAMED__NAME),
                Code.IMPLAUSIBLE_NETWORK,
                "This is probably not the real network: it has no link. Import it again to see why."));
      }
    }
    for (CheckedChange change : file.changes()) {
      List<UnmodelledFeature> features =
          change.assessment().map(UnmodelledFeature::touchedBy).orElse(List.of());
      if (!features.isEmpty()) {
        String message =
            "The change moves traffic through routers with features that are not simulated, so real loads may differ: "
                + features.stream().map(UnmodelledFeature::label).collect(Collectors.joining("; "))
                + ".";
        findings.doubt(change, Doubt.of(change.nameLocation(), Code.UNMODELLED_FEATURE, message));
      }
    }
  }

  /** The importer gives each router its platform, and the network its area or level. */
  private static boolean isImportedWithoutLinks(Network network) {
    return network.links().isEmpty()
        && (network.igp().area() != null || network.igp().level() != null)
        && !network.routers().isEmpty()
        && network.routers().stream().allMatch(router -> router.platform() != null);
  }
}
