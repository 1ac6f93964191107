package org.graceful.ide.completion;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.gnl.LinkDecl;
import org.graceful.dsl.source.LocalPaths;
import org.graceful.dsl.syntax.Quoting;
import org.graceful.engine.network.Platform;
import org.graceful.ide.completion.Proposal.Kind;
import org.jspecify.annotations.Nullable;

/** Proposes what no plan declares: platforms, areas, carriers, time zones, paths and the like. */
record ValueProposals(Caret caret, CompletionContext around) {
  private static final int MOST_FILES = 2_000;

  List<Proposal> of(String slot) {
    return switch (slot) {
      case "RouterDecl.platform" -> values(Arrays.stream(Platform.values()).map(Platform::keyword));
      case "NetworkDecl.level", "OtherWeightDecl.level" -> values(Stream.of("1", "2"));
      case "AcceptanceDecl.code" -> values(Code.doubts().stream().map(Code::id));
      case "EarlierChange.change" ->
          around.otherChanges().stream()
              .filter(other -> !other.isDone() && !caret.names().contains(other.name()))
              .map(
                  other ->
                      caret.propose(
                          Kind.VALUE,
                          Quoting.name(other.name()),
                          Objects.requireNonNullElse(other.declaration().getTitle(), "")))
              .toList();
      case "LinkDecl.levels" -> values(Stream.of("1", "2", "1-2"));
      case "LinkDecl.ownLevel" -> values(Stream.of("1"));
      case "RouterDecl.leaks" -> values(Stream.of("up", "down", "both", "none"));
      case "RouterDecl.border" -> values(Stream.of("rfc2328", "rfc3509"));
      case "RangeBorder.cost" -> values(Stream.of("lowest", "highest"));
      case "LinkDecl.area", "RouterDecl.area", "OtherWeightDecl.area", "StubAreaDecl.area" ->
          values(ofLinks(LinkDecl::getArea).map(Quoting::name));
      case "LinkDecl.carrier", "MemberDecl.carrier", "ChangeDecl.carrier" ->
          values(carriers().map(Quoting::string));
      case "TrafficDecl.unit" ->
          values(Stream.of("bit/s", "kbit/s", "Mbit/s", "Gbit/s").map(Quoting::string));
      case "WindowSetting.zone", "TrafficDecl.zone" ->
          values(ZoneId.getAvailableZoneIds().stream().sorted().map(Quoting::string));
      case "ImportDecl.path" -> paths(List.of(".gnl"));
      case "TrafficDecl.path" ->
          paths(List.of(".csv", ".tsv", ".txt", ".xlsx", ".json", ".demands"));
      case "NetworkDecl.configs" -> paths(List.of());
      default -> List.of();
    };
  }

  private Stream<String> ofLinks(Function<LinkDecl, @Nullable String> setting) {
    return around.links().stream()
        .flatMap(link -> Stream.ofNullable(setting.apply(link)))
        .distinct()
        .sorted();
  }

  private Stream<String> carriers() {
    Stream<String> ofMembers =
        around.links().stream()
            .flatMap(link -> link.getMembers().stream())
            .flatMap(member -> Stream.ofNullable(member.getCarrier()));
    return Stream.concat(ofLinks(LinkDecl::getCarrier), ofMembers).distinct().sorted();
  }

  private List<Proposal> values(Stream<String> texts) {
    return texts.map(text -> caret.propose(Kind.VALUE, text, "")).toList();
  }

  /** The folders, and the files with these endings, in the folder that is typed so far. */
  private List<Proposal> paths(List<String> endings) {
    String typed = Quoting.value(caret.typed());
    String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
    Path plan = caret.source().file();

    try (Stream<Path> entries =
        Files.list(LocalPaths.resolve(plan, folder.isEmpty() ? "." : folder))) {
      return entries
          .limit(MOST_FILES)
          .filter(entry -> !entry.normalize().equals(plan))
          .flatMap(entry -> path(folder, entry, endings).stream())
          .sorted(Comparator.comparing(Proposal::kind).thenComparing(Proposal::label))
          .toList();
    } catch (IOException | UncheckedIOException | InvalidPathException noSuchFolder) {
      return List.of();
    }
  }

  private Optional<Proposal> path(String folder, Path entry, List<String> endings) {
    String name = String.valueOf(entry.getFileName());
    if (name.startsWith(".")) {
      return Optional.empty();
    } else if (Files.isDirectory(entry)) {
      String text = Quoting.string(folder + name + "/");
      return Optional.of(
          caret.propose(Kind.FOLDER, text, "", text.substring(0, text.length() - 1), "\""));
    }
    return endings.stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith)
        ? Optional.of(caret.propose(Kind.FILE, Quoting.string(folder + name), ""))
        : Optional.empty();
  }
}
