package org.graceful.dsl.values;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.gnl.Declaration;
import org.graceful.dsl.gnl.NetworkDecl;
import org.graceful.dsl.gnl.TrafficDecl;
import org.graceful.dsl.gnl.WeightsDecl;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.source.Location;
import org.graceful.dsl.validation.NameValidator;
import org.graceful.dsl.validation.ReferenceValidator;
import org.graceful.dsl.validation.Reporter;
import org.graceful.dsl.validation.SettingValidator;
import org.graceful.engine.Progress;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.TrafficMatrix;
import org.jspecify.annotations.Nullable;

/**
 * What a file and its imports declare for changes to use: networks, and the traffic that needs no
 * other file. A declaration with errors has no value. Immutable once it is returned.
 */
public final class Definitions {
  private final Map<NetworkDecl, Network> networks = new HashMap<>();
  private final Map<TrafficDecl, TrafficMatrix> traffic = new HashMap<>();
  private List<Diagnostic> diagnostics = List.of();
  private boolean trafficFits;

  private Definitions() {}

  /** For a file that cannot be validated, because its syntax or an import is broken. */
  public static Definitions none() {
    return new Definitions();
  }

  /** Validates the names of a file without syntax errors, and all but its changes. */
  public static Definitions of(LinkedFile document, List<Definitions> imported, Progress progress) {
    Definitions definitions = new Definitions();
    for (Definitions each : imported) {
      definitions.networks.putAll(each.networks);
      definitions.traffic.putAll(each.traffic);
    }
    Reporter reporter = new Reporter(document);
    checkNames(reporter, progress);
    definitions.read(reporter, progress);
    FinishedWork records = FinishedWork.markedIn(document);
    definitions.diagnostics =
        reporter.diagnostics().stream().filter(each -> !records.excuses(each)).toList();
    return definitions;
  }

  private static void checkNames(Reporter reporter, Progress progress) {
    new ReferenceValidator(reporter).check();
    NameValidator names = new NameValidator(reporter);
    SettingValidator settings = new SettingValidator(reporter);
    names.checkDeclarations();
    reporter
        .document()
        .root()
        .eAllContents()
        .forEachRemaining(
            object -> {
              progress.checkCancelled();
              names.check(object);
              settings.check(object);
            });
  }

  private void read(Reporter reporter, Progress progress) {
    LinkedFile document = reporter.document();
    List<Diagnostic> nameErrors = reporter.diagnostics();
    for (NetworkDecl each : document.declarations(NetworkDecl.class)) {
      progress.checkCancelled();
      boolean namesAreSound = noneInside(document, each, nameErrors);
      new NetworkReader(reporter)
          .read(each, namesAreSound)
          .ifPresent(network -> networks.put(each, network));
    }
    TrafficReader demands = new TrafficReader(reporter);
    trafficFits = demands.fitsInMemory();
    for (TrafficDecl each : document.declarations(TrafficDecl.class)) {
      int errors = reporter.errors();
      if (trafficFits && each.getPath() == null) {
        demands
            .read(each, network(each.getNetwork()))
            .filter(matrix -> reporter.errors() == errors && noneInside(document, each, nameErrors))
            .ifPresent(matrix -> traffic.put(each, matrix));
      }
    }
    // A change reads its own weights, on the network that it starts from.
    Set<WeightsDecl> used = FinishedWork.weightsOf(document.declarations(ChangeDecl.class));
    for (WeightsDecl each : document.declarations(WeightsDecl.class)) {
      network(each.getNetwork())
          .filter(network -> !used.contains(each))
          .ifPresent(network -> new WeightsReader(reporter).read(each, network));
    }
  }

  private static boolean noneInside(
      LinkedFile document, Declaration declaration, List<Diagnostic> errors) {
    Location whole = document.locate(declaration);
    return errors.stream().noneMatch(error -> whole.touches(error.location().offset()));
  }

  /** The findings in the file itself. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** Whether the file's traffic is within the limit, so that its traffic files may be read. */
  public boolean trafficFits() {
    return trafficFits;
  }

  public Optional<Network> network(@Nullable NetworkDecl declaration) {
    return Optional.ofNullable(networks.get(declaration));
  }

  /** Nothing for traffic from a file. */
  public Optional<TrafficMatrix> traffic(TrafficDecl declaration) {
    return Optional.ofNullable(traffic.get(declaration));
  }
}
