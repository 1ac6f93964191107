package org.graceful.cli.importing;

import org.graceful.cli.console.CommandException;
import org.graceful.engine.network.Protocol;
import org.graceful.importers.Names;
import org.graceful.importers.device.Area;
import org.graceful.importers.pipeline.ImportOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name the network and choose among routing domains. */
final class DomainFlags {
  enum Igp {
    OSPF,
    ISIS
  }

  @Option(names = "--name", paramLabel = "NAME", description = "The name of the network.")
  private @Nullable String name;

  @Option(names = "--protocol", paramLabel = "ospf|isis", description = "Take only this protocol.")
  private @Nullable Igp protocol;

  @Option(
      names = "--area",
      paramLabel = "AREA",
      description = "Take only this OSPF area, such as 0 or 0.0.0.1.")
  private @Nullable String area;

  @Option(names = "--level", paramLabel = "1|2", description = "Take only this IS-IS level.")
  private @Nullable Integer level;

  @Option(
      names = "--router",
      paramLabel = "NAME",
      description = "Take only what this router is part of.")
  private @Nullable String router;

  @Option(
      names = "--whole",
      description = "Take all areas and levels, as one network (the default).")
  private boolean whole;

  ImportOptions options() throws CommandException {
    if (name != null) {
      requireName("--name", name);
    }
    if (area != null && Area.ospf(area).isEmpty()) {
      throw CommandException.badCall("--area takes a number such as 0 or 0.0.0.1");
    }
    if (level != null && level != 1 && level != 2) {
      throw CommandException.badCall("--level takes 1 or 2");
    }
    if (whole && (area != null || level != null)) {
      throw CommandException.badCall(
          "--whole takes all areas and levels; leave out --area and --level");
    }
    Protocol wanted =
        protocol == null ? null : protocol == Igp.OSPF ? Protocol.OSPF : Protocol.ISIS_WIDE;
    return new ImportOptions(name, wanted, area, level, router);
  }

  static void requireName(String option, String name) throws CommandException {
    if (!Names.tidy(name).equals(name)) {
      throw CommandException.badCall(option + " takes a short name on one line");
    }
  }
}
