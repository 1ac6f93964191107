package org.graceful.tickets.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graceful.engine.change.Change;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Lease;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Platform;
import org.graceful.engine.network.Router;
import org.graceful.engine.procedure.Action;
import org.graceful.tickets.document.Block;
import org.graceful.tickets.document.Block.Paragraph;
import org.graceful.tickets.document.Block.Table;
import org.graceful.tickets.runbook.Runbook;
import org.graceful.tickets.runbook.RunbookStep;
import org.jspecify.annotations.Nullable;

/** Each router and interface that the change touches. */
final class EquipmentSection {
  private final Runbook runbook;
  private final Change change;

  EquipmentSection(Runbook runbook) {
    this.runbook = runbook;
    change = runbook.change();
  }

  List<Block> blocks() {
    if (change.jobs().isEmpty()) {
      return List.of(Paragraph.of("None."));
    }
    Map<List<String>, List<String>> steps = new LinkedHashMap<>();
    for (RunbookStep step : runbook.steps()) {
      step.report().phases().stream()
          .flatMap(phase -> places(phase.action()))
          .distinct()
          .forEach(
              place ->
                  steps
                      .computeIfAbsent(place, key -> new ArrayList<>())
                      .add(String.valueOf(step.report().number())));
    }
    List<List<String>> rows = new ArrayList<>();
    steps.forEach(
        (place, numbers) ->
            rows.add(
                Stream.concat(place.stream(), Stream.of(String.join(", ", numbers))).toList()));
    rows.sort(Comparator.comparing(row -> row.get(0)));
    return List.of(new Table(List.of("Router", "Platform", "Interface", "For", "Steps"), rows));
  }

  private Stream<List<String>> places(Action action) {
    return action.match(
        set -> Stream.of(place(set.direction())),
        link -> ends(link.link()).map(this::place),
        switched -> ends(switched.bundle()).map(end -> place(end, switched.member())),
        overload -> place(overload.router()),
        router -> place(router.router()),
        resize -> ends(resize.link()).map(this::place),
        setting ->
            setting.job().operatedRouters(change.network()).stream()
                .flatMap(name -> place(change.network().router(name).orElseThrow())));
  }

  private Stream<List<String>> place(Router router) {
    return Stream.of(place(router.name(), "all", "the whole router"));
  }

  private List<String> place(Direction end, Member member) {
    return place(
        end.from(),
        member.interfaceAt(end),
        member.label() + (member.isLeased() ? circuit(Lease.of(member, end.link())) : ""));
  }

  private Stream<Direction> ends(Link link) {
    return change.network().weightedDirections(link).stream();
  }

  private List<String> place(Direction end) {
    return place(
        end.from(),
        end.source().interfaceName(),
        end.link().label() + " to " + end.to() + circuit(Lease.of(end.link())));
  }

  private static String circuit(Lease lease) {
    return lease.label().isEmpty() ? "" : ", circuit " + lease.label();
  }

  private List<String> place(String router, @Nullable String interfaceName, String purpose) {
    Platform platform = change.network().router(router).orElseThrow().platform();
    return List.of(
        router,
        platform == null ? "not stated" : platform.keyword(),
        interfaceName == null ? "not stated" : interfaceName,
        purpose);
  }
}
