package org.graceful.ide.completion;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.dsl.format.GnlFormatter;
import org.graceful.dsl.gnl.Declaration;
import org.graceful.dsl.gnl.GnlPackage.Literals;
import org.graceful.dsl.gnl.LinkDecl;
import org.graceful.dsl.gnl.NetworkDecl;
import org.graceful.dsl.gnl.TrafficDecl;
import org.graceful.dsl.syntax.Quoting;

/**
 * Proposes a whole change, window or maintenance, filled in from what is in sight, with blanks to
 * type over.
 */
record TemplateProposals(Caret caret, CompletionContext around) {
  /** In the templates below, these enclose a blank. No name can hold them. */
  private static final String OPEN = "\1";

  private static final String CLOSE = "\2";

  /** For the start of a statement, given the keywords that may stand there. */
  List<Proposal> of(Set<String> keywords) {
    List<Proposal> proposals = new ArrayList<>();
    if (keywords.contains("change")) {
      proposals.add(change());
    }
    if (keywords.contains("window")) {
      proposals.add(window());
    }
    if (keywords.contains("maintain")) {
      proposals.add(propose("maintain link ... takes ...", maintenance(around.links())));
    }
    return proposals;
  }

  private Proposal change() {
    Optional<NetworkDecl> network =
        around.visible(Literals.NETWORK_DECL).stream().map(NetworkDecl.class::cast).findFirst();
    Optional<String> traffic =
        around.file().document().visibleDeclarations().stream()
            .filter(
                each ->
                    each instanceof TrafficDecl matrix
                        && network.equals(Optional.ofNullable(matrix.getNetwork())))
            .map(Declaration::getName)
            .filter(Objects::nonNull)
            .findFirst();
    String line = caret.source().lineSeparator() + caret.source().indentAt(caret.start());
    String body =
        Stream.of(
                "traffic " + blank(traffic.map(Quoting::name).orElse("traffic")),
                maintenance(network.<List<LinkDecl>>map(NetworkDecl::getLinks).orElse(List.of())),
                "limit mlu " + blank("90") + "%")
            .map(statement -> line + GnlFormatter.LEVEL + statement)
            .collect(Collectors.joining());
    return propose(
        "change ... { ... }",
        "change %s \"%s\" on %s {"
                .formatted(
                    blank("CHG0001"),
                    blank("Title"),
                    blank(network.map(NetworkDecl::getName).map(Quoting::name).orElse("network")))
            + body
            + line
            + "}");
  }

  private Proposal window() {
    ZoneId zone = ZoneId.systemDefault();
    LocalDate tomorrow = LocalDate.now(zone).plusDays(1);
    return propose(
        "window ... to ... zone ...",
        "window \"%s\" to \"%s\" zone \"%s\""
            .formatted(
                blank(tomorrow + " 01:00"), blank(tomorrow + " 05:00"), blank(zone.getId())));
  }

  private static String maintenance(List<LinkDecl> links) {
    String link =
        links.stream()
            .filter(each -> !each.isPlanned() && each.getName() != null)
            .findFirst()
            .map(each -> Quoting.name(each.getName()))
            .orElse("link");
    return "maintain link " + blank(link) + " takes " + blank("30min");
  }

  private static String blank(String text) {
    return OPEN + text + CLOSE;
  }

  private Proposal propose(String label, String template) {
    StringBuilder text = new StringBuilder();
    List<Proposal.Blank> blanks = new ArrayList<>();
    String[] parts = template.split("[" + OPEN + CLOSE + "]", -1);
    for (int i = 0; i < parts.length; i++) {
      if (i % 2 == 1) {
        blanks.add(new Proposal.Blank(text.length(), parts[i].length()));
      }
      text.append(parts[i]);
    }
    return caret
        .propose(Proposal.Kind.TEMPLATE, label, "template", text.toString(), "")
        .withBlanks(blanks);
  }
}
