package org.graceful.plans.doubts;

import java.util.ArrayList;
import java.util.List;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.diagnostics.Doubt;
import org.graceful.dsl.diagnostics.Fix;
import org.graceful.dsl.edit.StatementEdits;
import org.graceful.dsl.gnl.GnlPackage.Literals;
import org.graceful.dsl.gnl.NetworkDecl;
import org.graceful.dsl.gnl.NodeDecl;
import org.graceful.dsl.print.NetworkPrinter;
import org.graceful.dsl.print.Words;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Footprint;
import org.graceful.engine.assess.UnmodelledFeature;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Router;
import org.graceful.importers.syntax.Feature;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.FileCheck;
import org.graceful.plans.check.Findings;

/**
 * Keeps known what an import could not make of the configs. It warns of an imported network without
 * links, and finds the unmodelled features that bear on a change.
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
      progress.checkCancelled();
      for (UnmodelledFeature feature :
          change.assessment().map(UnmodelledCheck::bearingOn).orElse(List.of())) {
        String unknown = "The simulation leaves out %s.".formatted(feature.label());
        findings.doubt(
            change,
            Doubt.of(change.nameLocation(), Code.UNMODELLED_FEATURE, unknown)
                .settledBy(removals(change, feature))
                .about(
                    feature.routers().stream()
                        .map(router -> feature.name() + " on " + router)
                        .toList()));
      }
    }
  }

  /** The unmodelled features that can make a difference to that order, by name. */
  public static List<UnmodelledFeature> bearingOn(Assessment assessment) {
    Footprint footprint = new Footprint(assessment);
    return UnmodelledFeature.of(
        assessment.change().network().routers().stream()
            .filter(router -> !router.unmodelled().isEmpty() && !assessment.steps().isEmpty())
            .map(
                router ->
                    router.with(
                        Router.UNMODELLED,
                        router.unmodelled().stream()
                            .filter(name -> bears(name, router, footprint))
                            .toList()))
            .toList());
  }

  /** What a user names in words of their own may steer traffic anywhere. */
  private static boolean bears(String name, Router router, Footprint footprint) {
    return switch (Feature.labelled(name).map(Feature::reach).orElse(Feature.Reach.PATHS)) {
      case ROUTER -> footprint.affects(router);
      case PATHS -> footprint.affects(router) || footprint.affectsPathsFrom(router);
      case NETWORK -> true;
    };
  }

  /** What the network's configs show would come back as drift, so only they can settle that. */
  private static List<Fix> removals(CheckedChange change, UnmodelledFeature feature) {
    NetworkDecl declaration = change.declaration().getNetwork();
    if (declaration.getConfigs() != null && Feature.isShownByConfigs(feature.name())) {
      return List.of();
    }
    LinkedFile document = LinkedFile.of(declaration);
    List<TextEdit> edits = new ArrayList<>();
    for (NodeDecl node : declaration.getNodes()) {
      change
          .change()
          .network()
          .router(node.getName())
          .filter(router -> router.unmodelled().contains(feature.name()))
          .map(
              router ->
                  router.with(
                      Router.UNMODELLED,
                      router.unmodelled().stream()
                          .filter(name -> !name.equals(feature.name()))
                          .toList()))
          .ifPresent(
              router ->
                  edits.add(
                      new StatementEdits(document.source())
                          .replace(document.locate(node), NetworkPrinter.part(router))));
    }
    return List.of(
        new Fix(
                "Confirm that the network is right as written, and remove "
                    + Words.string(feature.name()),
                edits)
            .in(document.source()));
  }

  /** The importer gives each router its platform, and the network its area or level. */
  private static boolean isImportedWithoutLinks(Network network) {
    return network.links().isEmpty()
        && (network.igp().area() != null || network.igp().level() != null)
        && !network.routers().isEmpty()
        && network.routers().stream().allMatch(router -> router.platform() != null);
  }
}
