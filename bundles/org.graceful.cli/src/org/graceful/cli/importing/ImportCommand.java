package org.graceful.cli.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.graceful.cli.console.CommandException;
import org.graceful.cli.console.Console;
import org.graceful.cli.console.ExitStatus;
import org.graceful.cli.console.ProgressBar;
import org.graceful.cli.console.Subcommand;
import org.graceful.cli.notices.NoticeImport;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkSize;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.importers.pipeline.ImportOptions;
import org.graceful.importers.pipeline.Imported;
import org.graceful.importers.pipeline.Importer;
import org.graceful.plans.imported.NetworkFile;
import org.graceful.text.InputException;
import org.graceful.text.file.OutputFile;
import org.graceful.text.spelling.Units;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code graceful import}. */
@Command(
    name = "import",
    description =
        "Write a network file from router configs, dumps of the link-state database, or a topology file.",
    footer = {
      "  graceful import configs -o network.gnl",
      "  graceful import configs busy-hour.csv --area 0 -o network.gnl",
      "  graceful import configs lab.clab.yml -o network.gnl",
      "  graceful import database.txt -o network.gnl",
      "  graceful import notices network.gnl -o carriers.gnl",
      "  graceful import Geant2012.graphml --protocol isis"
    })
public final class ImportCommand extends Subcommand {

  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description =
          "Configs of FRR, IOS, IOS XE, IOS XR, NX-OS, Junos, EOS or SR OS, or folders of them, with any cabling files; or dumps of the IS-IS or OSPF link-state database, alone or beside configs; or one file of GraphML, GML, REPETITA or CSV links. Traffic files may follow. Or carriers' maintenance notices, with the plan that has their circuits.")
  private List<Path> paths = List.of();

  @Mixin private final PlanOutput destination = new PlanOutput();
  @Mixin private final DomainFlags flags = new DomainFlags();
  @Mixin private final WarningOutput warnings = new WarningOutput();

  @Override
  public Integer call() throws CommandException, InputException {
    ImportOptions options = flags.options();
    if (NoticeImport.isAskedFor(paths)) {
      return new NoticeImport(paths, destination.file(), destination.isForced(), console).run();
    }
    Optional<OutputFile> output = destination.open(NetworkFile.COMMAND, paths);
    Optional<NetworkFile> file;
    Imported imported;
    try (ProgressBar progress = console.progress()) {
      file = output.map(each -> NetworkFile.of(each, progress));
      List<Network> known = file.map(NetworkFile::networks).orElse(List.of());
      imported = Importer.open(paths, progress).cabledAs(known, progress).run(options);
    }
    imported.report().alarm().ifPresent(console::report);
    warnings.print(imported.report().groups(), console);
    if (imported.networks().size() > 1) {
      console.warning(
          Console.display(paths.get(0)),
          "there are %s separate routing domains, each written as a network of its own; to keep one, add --protocol or --router"
              .formatted(imported.networks().size()));
    }
    List<String> names = imported.networks().stream().map(Network::name).toList();
    if (file.isPresent()) {
      names = write(imported, file.get());
    } else {
      console.out().print(PlanOutput.printer(output).networks(imported));
    }
    for (int i = 0; i < names.size(); i++) {
      Network network = imported.networks().get(i);
      console
          .err()
          .line(
              "Network %s: %s, %s"
                  .formatted(names.get(i), protocolOf(network), NetworkSize.of(network).label()));
    }
    for (Imported.Traffic traffic : imported.traffic()) {
      TrafficMatrix matrix = traffic.matrix();
      console
          .err()
          .line(
              "Traffic %s: %s demands, %s in all"
                  .formatted(matrix.name(), matrix.demands().count(), Units.rate(matrix.total())));
    }
    imported.report().summary().forEach(console.err()::line);
    return ExitStatus.OK;
  }

  /** Returns the names that the networks have in the file. */
  private List<String> write(Imported imported, NetworkFile file) throws InputException {
    NetworkFile.Outcome outcome;
    try (ProgressBar progress = console.progress()) {
      outcome = file.outcome(imported, progress);
    }
    file.write(outcome, destination.isForced());
    outcome.report().forEach(console.err()::line);
    return outcome.names();
  }

  private static String protocolOf(Network network) {
    Igp igp = network.igp();
    if (!network.hierarchy().isFlat()) {
      long areas = network.links().stream().map(network.hierarchy()::areaOf).distinct().count();
      return igp.protocol().isIsis()
          ? "IS-IS levels 1 and 2" + (igp.ipv6() ? " for IPv6" : "")
          : (igp.ipv6() ? "OSPFv3" : "OSPF") + " with " + areas + " areas";
    }
    if (igp.protocol().isIsis()) {
      return (igp.level() == null ? "IS-IS" : "IS-IS level " + igp.level())
          + (igp.ipv6() ? " for IPv6" : "");
    }
    return (igp.ipv6() ? "OSPFv3" : "OSPF") + (igp.area() == null ? "" : " area " + igp.area());
  }
}
