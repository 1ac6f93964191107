package org.graceful.plans.drift;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.graceful.dsl.edit.StatementEdits;
import org.graceful.dsl.gnl.GnlPackage.Literals;
import org.graceful.dsl.gnl.LinkDecl;
import org.graceful.dsl.gnl.Named;
import org.graceful.dsl.gnl.NetworkDecl;
import org.graceful.dsl.print.NetworkPrinter;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.source.Location;
import org.graceful.dsl.source.SourceText;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Lan;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Port;

/** Finds the parts of a network without errors in its text, and edits them. */
final class NetworkText {
  private final NetworkDecl network;
  private final LinkedFile document;
  private final SourceText source;
  private final StatementEdits statements;
  private final Map<String, Named> nodes = new HashMap<>();
  private final Map<String, Named> ports = new HashMap<>();
  private final Map<String, LinkDecl> links = new HashMap<>();

  NetworkText(NetworkDecl network) {
    this.network = network;
    this.document = LinkedFile.of(network);
    this.source = document.source();
    this.statements = new StatementEdits(source);
    network.getNodes().forEach(node -> nodes.put(node.getName(), node));
    network.getPorts().forEach(port -> ports.put(port.getName(), port));
    network.getLinks().forEach(link -> links.put(link.getName(), link));
  }

  private Named declarationOf(Equipment part) {
    Map<String, ? extends Named> named =
        part instanceof Link ? links : part instanceof Port ? ports : nodes;
    return Objects.requireNonNull(named.get(part.name()));
  }

  Location configs() {
    return document.locate(network, Literals.NETWORK_DECL__CONFIGS);
  }

  Location protocol() {
    return document.locate(network.getProtocol());
  }

  Location name(Equipment part) {
    return document.locate(declarationOf(part), Literals.NAMED__NAME);
  }

  /** All that follows the keyword "weight". */
  Location weights(Link link) {
    LinkDecl declaration = Objects.requireNonNull(links.get(link.name()));
    Location first = document.locate(declaration.getForward());
    int end =
        declaration.getBackward() == null
            ? first.end()
            : document.locate(declaration.getBackward()).end();
    return source.locate(first.offset(), end - first.offset());
  }

  TextEdit replaceWeights(Link link, String weights) {
    return statements.replace(weights(link), weights);
  }

  /** Writes the part in place of the statement of its name. */
  TextEdit rewrite(Equipment part) {
    return statements.replace(document.locate(declarationOf(part)), NetworkPrinter.part(part));
  }

  /** The edit that gives a setting that value. */
  TextEdit set(EAttribute setting, String keyword, String value) {
    return network.eIsSet(setting)
        ? TextEdit.replace(document.locate(network, setting), value)
        : statements.insertAfter(protocol(), List.of(keyword + " " + value));
  }

  /** Adds a word at the end of the part's statement. */
  TextEdit append(Equipment part, String word) {
    return TextEdit.insert(document.locate(declarationOf(part)).end(), " " + word);
  }

  /** Adds a line below the one that names the configs. */
  TextEdit belowConfigs(String line) {
    return statements.insertAfter(configs(), List.of(line));
  }

  /** Turns a statement into a comment, behind a remark. */
  TextEdit commentOut(Equipment part, String remark) {
    return statements.commentOut(document.locate(declarationOf(part)), remark);
  }

  TextEdit remove(Lan lan) {
    return statements.remove(document.locate(Objects.requireNonNull(nodes.get(lan.name()))));
  }

  List<Location> stubAreas() {
    return network.getStubAreas().stream().map(document::locate).toList();
  }

  List<Location> ranges() {
    return network.getRanges().stream().map(document::locate).toList();
  }

  /** Puts the lines in the place of the statements, or after the links if there are none. */
  List<TextEdit> replaceAll(List<Location> written, List<String> lines) {
    if (written.isEmpty()) {
      List<LinkDecl> all = network.getLinks();
      return List.of(
          statements.insertAfter(
              all.isEmpty() ? protocol() : document.locate(all.get(all.size() - 1)), lines));
    }
    Location first = written.get(0);
    Stream<TextEdit> kept =
        Stream.of(
            lines.isEmpty()
                ? statements.remove(first)
                : statements.replace(
                    first,
                    String.join(source.lineSeparator() + source.indentAt(first.offset()), lines)));
    return Stream.concat(kept, written.stream().skip(1).map(statements::remove)).toList();
  }

  /** Removes a statement, and its line if nothing else is on it. */
  TextEdit remove(Equipment part) {
    return statements.remove(document.locate(declarationOf(part)));
  }

  /** The edits that remove these differences. New parts follow the last of their kind. */
  List<TextEdit> edits(List<DriftFinding> differences) {
    return edits(DriftEdits.all(differences.stream().map(DriftFinding::edits).toList()));
  }

  List<TextEdit> edits(DriftEdits wanted) {
    List<EObject> above = new ArrayList<>(List.of(network.getProtocol()));
    List<TextEdit> edits = new ArrayList<>();
    List<List<? extends EObject>> kinds =
        List.of(network.getNodes(), network.getPorts(), network.getLinks());
    List<List<String>> lines =
        List.of(
            wanted.nodes().stream().map(NetworkPrinter::node).toList(),
            wanted.ports().stream().map(NetworkPrinter::part).toList(),
            wanted.links().stream().map(NetworkPrinter::part).toList());
    for (int i = 0; i < kinds.size(); i++) {
      kinds.get(i).stream().skip(Math.max(0, kinds.get(i).size() - 1)).forEach(above::add);
      if (!lines.get(i).isEmpty()) {
        edits.add(
            statements.insertAfter(document.locate(above.get(above.size() - 1)), lines.get(i)));
      }
    }
    edits.addAll(wanted.edits());
    return edits;
  }
}
