package org.graceful.ide.completion;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.RuleCall;
import org.graceful.dsl.gnl.Capacity;
import org.graceful.dsl.gnl.Declaration;
import org.graceful.dsl.gnl.GnlPackage.Literals;
import org.graceful.dsl.gnl.LinkDecl;
import org.graceful.dsl.gnl.MemberDecl;
import org.graceful.dsl.gnl.Named;
import org.graceful.dsl.gnl.PortDecl;
import org.graceful.dsl.gnl.RouterDecl;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.syntax.Quoting;
import org.graceful.ide.completion.Proposal.Kind;
import org.jspecify.annotations.Nullable;

/** Proposes the names in scope that suit the words before them. */
record NameProposals(Caret caret, CompletionContext around) {
  private static final Map<EClass, Kind> KINDS =
      Map.of(
          Literals.NETWORK_DECL,
          Kind.NETWORK,
          Literals.ROUTER_DECL,
          Kind.ROUTER,
          Literals.LAN_DECL,
          Kind.LAN,
          Literals.DESTINATION_DECL,
          Kind.DESTINATION,
          Literals.PORT_DECL,
          Kind.PORT,
          Literals.SRLG_TAG,
          Kind.RISK_GROUP,
          Literals.TRAFFIC_DECL,
          Kind.TRAFFIC,
          Literals.WEIGHTS_DECL,
          Kind.WEIGHTS);

  /** The slot is the grammar's rule and feature, such as "Hop.to". */
  List<Proposal> of(RuleCall call, String slot) {
    if (slot.equals("MemberRef.member")) {
      return members();
    }
    EClass kind = Literals.SRLG_TAG;
    if (call.eContainer() instanceof CrossReference reference) {
      kind = (EClass) reference.getType().getClassifier();
    } else if (!slot.equals("SrlgTag.name")) {
      return List.of();
    }
    return around.visible(kind).stream()
        .filter(suits(slot))
        .map(
            named ->
                caret
                    .propose(
                        KINDS.getOrDefault(named.eClass(), Kind.LINK),
                        Quoting.name(named.getName()),
                        detail(named))
                    .alsoFoundBy(named instanceof LinkDecl link ? ends(link) : List.of()))
        .toList();
  }

  private Predicate<Named> suits(String slot) {
    List<String> names = caret.names();
    String last = names.isEmpty() ? "" : names.get(names.size() - 1);
    return switch (slot) {
      case "Hop.from" -> RouterDecl.class::isInstance;
      case "Hop.to" ->
          among(
              around.links().stream()
                  .map(NameProposals::ends)
                  .filter(ends -> ends.contains(last))
                  .flatMap(List::stream)
                  .filter(end -> !end.equals(last)));
      case "Hop.via" ->
          link -> ends((LinkDecl) link).containsAll(names.subList(names.size() - 2, names.size()));
      case "MemberRef.bundle" ->
          link ->
              ((LinkDecl) link)
                  .getMembers().stream().anyMatch(member -> last.equals(member.getName()));
      case "EndSetupDecl.router" -> among(names.stream().limit(2));
      case "PortUse.port" ->
          port -> names.subList(0, 2).contains(nameOf(((PortDecl) port).getRouter()));
      case "LinkRef.link", "RouterRef.router" -> this::suitsJob;
      case "JobDecl.successor" -> router -> ((RouterDecl) router).isPlanned();
      case "LinkEnd.node",
          "DemandDecl.destination",
          "LossDecl.destination",
          "TrafficUse.traffic",
          "ExitDecl.router",
          "RouterUse.router",
          "RangeBorder.router" ->
          among(names.stream()).negate();
      default -> named -> true;
    };
  }

  /** Only what is planned can be added, and a bundle has no capacity of its own. */
  private boolean suitsJob(Named target) {
    boolean planned =
        target instanceof LinkDecl link ? link.isPlanned() : ((RouterDecl) target).isPlanned();
    return switch (caret.words().get(0).text()) {
      case "add" -> planned;
      case "retire", "replace", "set" -> !planned;
      case "insert" -> planned == target instanceof RouterDecl;
      case "resize" -> target instanceof LinkDecl link && link.getMembers().isEmpty();
      default -> true;
    };
  }

  private List<Proposal> members() {
    List<Proposal> proposals = new ArrayList<>();
    for (LinkDecl bundle : around.links()) {
      for (MemberDecl member : bundle.getMembers()) {
        if (member.getName() != null
            && member.isPlanned() == caret.words().get(0).text().equals("add")) {
          String text = Quoting.name(member.getName()) + " of " + Quoting.name(bundle.getName());
          proposals.add(caret.propose(Kind.LINK, text, detail(bundle)).alsoFoundBy(ends(bundle)));
        }
      }
    }
    return proposals;
  }

  private static Predicate<Named> among(Stream<String> names) {
    Set<String> set = names.collect(Collectors.toSet());
    return named -> set.contains(named.getName());
  }

  private static String detail(Named named) {
    if (named instanceof LinkDecl link) {
      Capacity capacity = link.getCapacity();
      return String.join(" -- ", ends(link)) + (capacity == null ? "" : ", " + capacity.getRate());
    } else if (named instanceof RouterDecl router) {
      return Objects.requireNonNullElse(router.getPlatform(), "");
    } else if (named instanceof PortDecl port) {
      return "on " + nameOf(port.getRouter());
    }
    return named instanceof Declaration
        ? String.valueOf(LinkedFile.of(named).source().file().getFileName())
        : "";
  }

  private static List<String> ends(LinkDecl link) {
    return Stream.of(link.getFirst(), link.getSecond())
        .filter(Objects::nonNull)
        .map(end -> nameOf(end.getNode()))
        .toList();
  }

  private static String nameOf(@Nullable Named named) {
    return named == null ? "?" : named.getName();
  }
}
