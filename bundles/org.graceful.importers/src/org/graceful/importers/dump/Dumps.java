package org.graceful.importers.dump;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.importers.config.ConfigFiles;
import org.graceful.importers.database.Advertisement;
import org.graceful.importers.database.Database;
import org.graceful.importers.database.Listing;
import org.graceful.importers.syntax.LogStamps;
import org.graceful.importers.table.JsonInput;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.graceful.text.file.TextFile;

/** The way in: from files of show commands' output to link-state databases. */
public final class Dumps {
  /** The most areas and levels that all dumps may list together, repeated ones included. */
  static final int MOST_LISTINGS = 5_000;

  private static final Pattern HEADING =
      Pattern.compile(
          "Level[- ][12]\\)? Link.State Database|level [12] link-state database|Level-[12] link-state database|Displaying Level [12] database"
              + "|System ID +Dynamic Hostname|Link States \\(Area |OSPF database, Area |\"(?:router|network|summary)LinkStates\"|OSPF Router with ID ?\\(");

  private Dumps() {}

  /** Whether the file holds a dump, or the table of host names that goes with one. */
  public static boolean recognises(TextFile file) {
    String text = CommandOutput.withPlainSpaces(file);
    return HEADING.matcher(text).find() || UnreadDumps.in(text).isPresent();
  }

  /** The file itself if it is a dump, or the dumps in and below a folder. */
  public static List<Path> in(Path path) throws InputException {
    if (!Files.isDirectory(path)) {
      return recognises(TextFile.read(path)) ? List.of(path) : List.of();
    }
    return ConfigFiles.in(path).stream().filter(Dumps::isReadableDump).toList();
  }

  private static boolean isReadableDump(Path file) {
    try {
      return recognises(TextFile.read(file));
    } catch (InputException unreadable) {
      return false;
    }
  }

  /**
   * Reads the files, which may come from several routers and hold several commands' output each. Of
   * a domain that routes both IPv4 and IPv6 throughout, it gives IPv4 alone.
   */
  public static List<Database> read(
      List<Path> files, Consumer<InputProblem> warnings, Progress progress) throws InputException {
    return readAllFamilies(files, warnings, progress).stream()
        .filter(Database::makesNetwork)
        .toList();
  }

  /** The same, with a database for each address family that a domain has. */
  public static List<Database> readAllFamilies(
      List<Path> files, Consumer<InputProblem> warnings, Progress progress) throws InputException {
    List<InputProblem> unread = new ArrayList<>();
    List<Listing> listings = new ArrayList<>();
    List<ListingDraft> levels = new ArrayList<>();
    SystemNames names = new SystemNames();
    for (int i = 0; i < files.size(); i++) {
      progress.checkCancelled();
      progress.report("Reading dumps", (double) i / files.size());
      TextFile log = TextFile.read(files.get(i));
      TextFile file = LogStamps.removedFrom(log);
      if (!recognises(file)) {
        throw new InputException(
            file.path(), "is not a dump of an IS-IS or OSPF link-state database");
      }
      log.codePageNote().ifPresent(warnings);
      UnreadDumps.in(file.text())
          .ifPresent(
              reason -> unread.add(InputProblem.Kind.LEFT_OUT.at(Place.of(file.path()), reason)));
      List<ListingDraft> areas = new ArrayList<>();
      if (JsonInput.recognises(file)) {
        areas.addAll(FrrJsonReader.read(file));
      } else {
        for (CommandOutput output : CommandOutput.in(file)) {
          progress.checkCancelled();
          levels.addAll(IsisReader.read(output, names));
          areas.addAll(IosOspfDumpReader.read(output));
          areas.addAll(JunosOspfDumpReader.read(output));
        }
      }
      areas.forEach(area -> listings.add(area.finish()));
      if (listings.size() + levels.size() > MOST_LISTINGS) {
        throw new InputException(
            file.path(),
            "the dumps list more than the limit of " + MOST_LISTINGS + " areas or levels");
      }
    }
    listings.addAll(names.resolve(levels, warnings, progress));
    if (listings.stream()
        .flatMap(listing -> listing.advertisements().stream())
        .noneMatch(each -> each.kind() == Advertisement.Kind.LINKS && each.origin().isRouter())) {
      throw whyEmpty(files.get(0), unread, listings);
    }
    unread.forEach(warnings);
    return Database.of(listings, names.systemIds(), progress);
  }

  private static InputException whyEmpty(
      Path first, List<InputProblem> unread, List<Listing> listings) {
    return Stream.concat(
            unread.stream(), listings.stream().flatMap(listing -> listing.gaps().stream()))
        .findFirst()
        .map(cause -> new InputException(cause.place(), cause.message()))
        .orElseGet(
            () ->
                new InputException(
                    first,
                    "holds no router's links; for IS-IS dump the database with 'detail' or 'extensive', and for OSPF add the router LSAs in full, on NX-OS with 'detail'"));
  }
}
