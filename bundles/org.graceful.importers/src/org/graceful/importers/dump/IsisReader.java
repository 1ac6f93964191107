package org.graceful.importers.dump;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graceful.importers.database.Listing;
import org.graceful.importers.device.Area;
import org.graceful.importers.syntax.Line;
import org.jspecify.annotations.Nullable;

/** Splits the IS-IS database of any platform into levels and LSPs. */
final class IsisReader {
  private static final Pattern LEVEL =
      Pattern.compile(
          "(?i)IS-IS (?:(\\S+) )?\\(?level[- ]([12])\\)? link.state database:?|Displaying Level ([12]) database");
  private static final Pattern PROCESS =
      Pattern.compile(
          "(?:Tag|Area) (?!(?i:address))(?<tag>\\S+):|IS-IS (?:Process|Instance): (?<name>\\S+)(?: LSP database)? VRF: (?<vrf>\\S+)|(?:Rtr|Router) (?<router>\\S+) ISIS Instance (?<number>\\d+) Database.*");

  /** Junos names the process below the heading of a level. */
  private static final Pattern JUNOS_PROCESS =
      Pattern.compile("ISIS instance: (\\S+), Routing Instance: (\\S+)");

  private static final Pattern COUNT =
      Pattern.compile(
          "(\\d{1,9}) LSPs|(?:Total Level-[12] LSP count|Level \\([12]\\) LSP Count) *: (\\d{1,9}).*");
  private static final Pattern HOST_NAME =
      Pattern.compile("(?:L?[12] +)?(?:\\* *)?(" + SystemNames.SYSTEM_ID + ")\\*? +(\\S+)");
  private static final Pattern LATER_LSP_ID =
      Pattern.compile("(?<= )\\S++(?<=\\.\\p{XDigit}{2}-\\p{XDigit}{2}) ");

  private final CommandOutput output;
  private final List<ListingDraft> listings = new ArrayList<>();
  private final Set<ListingDraft> detailed = new HashSet<>();
  private Listing.Source source;

  /** It holds once a level's heading follows. Before that, it may be any line of an LSP. */
  private Listing.Source nextSource;

  private @Nullable ListingDraft listing;
  private @Nullable LspReader lsp;
  private String previous = "";

  private IsisReader(CommandOutput output) {
    this.output = output;
    source = output.source("", "");
    nextSource = source;
  }

  /**
   * The levels that are listed in detail, with routers named as they are printed. Tables of host
   * names go to the names.
   */
  static List<ListingDraft> read(CommandOutput output, SystemNames names) {
    IsisReader reader = new IsisReader(output);
    WrappedLines lines = new WrappedLines(output.lines(), reader::isWhole);
    while (lines.hasNext()) {
      Line line = lines.next();
      Matcher host = HOST_NAME.matcher(line.text());
      if (host.matches()) {
        names.add(host.group(1), host.group(2));
      } else {
        reader.take(line);
      }
      reader.previous = line.text();
    }
    reader.endLsp();
    return reader.listings.stream()
        .filter(
            level ->
                reader.detailed.contains(level)
                    || (level.advertisements.isEmpty() && !level.gaps.isEmpty()))
        .toList();
  }

  private boolean isWhole(String text) {
    return listing != null && (LspLayout.isHeader(text) || (lsp != null && lsp.isEntry(text)));
  }

  private void take(Line line) {
    Matcher match;
    if ((match = PROCESS.matcher(line.text())).matches()) {
      String process = firstOf(match.group("tag"), match.group("name"), match.group("number"));
      nextSource =
          output.source(
              process.equals("null") ? "" : process,
              firstOf(match.group("vrf"), match.group("router")));
    } else if ((match = LEVEL.matcher(line.text())).matches()) {
      source = nextSource;
      startLevel(
          match.group(1) == null ? source : output.source(match.group(1), ""),
          Area.level(Integer.parseInt(firstOf(match.group(2), match.group(3)))));
    } else if (listing != null && (match = JUNOS_PROCESS.matcher(line.text())).matches()) {
      startLevel(
          output.source(match.group(1).equals("Default") ? "" : match.group(1), match.group(2)),
          listing.area);
    } else if (listing != null) {
      takeInLevel(listing, line);
    }
  }

  private void startLevel(Listing.Source process, Area level) {
    endLsp();
    listing = new ListingDraft(process, level);
    listing.viewer = output.host();
    listings.add(listing);
  }

  private void takeInLevel(ListingDraft level, Line line) {
    Matcher match;
    if ((match = COUNT.matcher(line.text())).matches()) {
      endLsp();
      if (Integer.parseInt(firstOf(match.group(1), match.group(2)))
          != level.advertisements.size()) {
        level.gap(line.place(), "the level does not have as many LSPs as it states");
      }
    } else if ((match = LspLayout.LSP_ID.matcher(fromHeader(line.text()))).matches()
        && !continuesReference(match)) {
      endLsp();
      nextSource = source;
      lsp = LspReader.start(level, line, match).orElse(null);
      if (lsp == null) {
        level.gap(line.place(), "the first line of an LSP was not understood, so it is left out");
      }
    } else if (lsp != null) {
      lsp.take(line);
    }
  }

  /** A log message may have been printed before an LSP's first line, without a line break. */
  private static String fromHeader(String text) {
    Matcher id = LATER_LSP_ID.matcher(text);
    return !LspLayout.LSP_ID.matcher(text).matches()
            && id.find()
            && LspLayout.isHeader(text.substring(id.start()))
        ? text.substring(id.start())
        : text;
  }

  /** Junos refers to LSPs in long lines, which may be wrapped before the ID. */
  private boolean continuesReference(Matcher id) {
    return id.group("rest").startsWith(",")
        || (id.group("rest").isEmpty() && previous.endsWith("fragment:"));
  }

  private void endLsp() {
    if (lsp != null && listing != null && lsp.finish()) {
      detailed.add(listing);
    }
    lsp = null;
  }

  private static String firstOf(@Nullable String... groups) {
    return Stream.of(groups).filter(Objects::nonNull).findFirst().orElse("");
  }
}
