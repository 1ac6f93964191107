package org.graceful.dsl.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.gnl.GnlPackage.Literals;
import org.graceful.dsl.gnl.LanDecl;
import org.graceful.dsl.gnl.LinkDecl;
import org.graceful.dsl.gnl.LinkEnd;
import org.graceful.dsl.gnl.MemberDecl;
import org.graceful.dsl.gnl.Named;
import org.graceful.dsl.gnl.NodeDecl;
import org.graceful.dsl.gnl.PortDecl;
import org.graceful.dsl.gnl.PortUse;
import org.graceful.dsl.validation.Reporter.Spot;

/** Checks the nodes, interfaces and ports at the ends of one network's links. */
public final class LinkEndValidator {
  private final Reporter reporter;
  private final Map<Interface, Named> usedInterfaces = new HashMap<>();

  private record Interface(NodeDecl router, String name) {}

  public LinkEndValidator(Reporter reporter) {
    this.reporter = reporter;
  }

  /** Both ends must be resolved. */
  public void check(LinkDecl link) {
    checkNodes(link);
    checkInterfaces(link);
    checkPorts(link);
  }

  private void checkNodes(LinkDecl link) {
    LinkEnd first = link.getFirst();
    LinkEnd second = link.getSecond();
    if (first.getNode() == second.getNode()) {
      reporter.report(
          atNode(second),
          Code.SELF_LINK,
          "The link joins "
              + Nouns.of(first.getNode())
              + " to itself. Name the router at its other end.");
    } else if (isLan(first) && isLan(second)) {
      reporter.report(
          atNode(second), Code.BAD_LAN_LINK, "The link joins two LANs. One end must be a router.");
    } else if ((isLan(first) || isLan(second))
        && (link.getBackward() != null || link.getLevelBackward() != null)) {
      reporter.report(
          reporter.at(link.getBackward() != null ? link.getBackward() : link.getLevelBackward()),
          Code.BAD_LAN_LINK,
          "A link to a LAN has one weight, the router's. Remove the other.");
    }
  }

  private void checkInterfaces(LinkDecl link) {
    checkInterface(link, link.getFirst());
    checkInterface(link, link.getSecond());
    for (MemberDecl member : link.getMembers()) {
      checkMemberInterface(member, link.getFirst(), Literals.MEMBER_DECL__FIRST_INTERFACE);
      checkMemberInterface(member, link.getSecond(), Literals.MEMBER_DECL__SECOND_INTERFACE);
    }
  }

  private void checkInterface(LinkDecl link, LinkEnd end) {
    if (end.getInterfaceName() == null) {
      return;
    }
    Named earlier =
        usedInterfaces.putIfAbsent(new Interface(end.getNode(), end.getInterfaceName()), link);
    if (isLan(end)) {
      reporter.report(
          reporter.at(end, Literals.LINK_END__INTERFACE_NAME),
          Code.BAD_LAN_LINK,
          "A LAN has no interfaces. Put the interface after the router's name.");
    } else if (earlier != null
        && earlier != link
        && !isMoved(earlier, link)
        && !isMultiArea(earlier, link, end)) {
      reporter.report(
          reporter.at(end, Literals.LINK_END__INTERFACE_NAME),
          Code.REUSED_INTERFACE,
          "This interface is also an end of "
              + Nouns.of(earlier)
              + ", so commands for one link would hit both. Correct it, or model the segment as a 'lan'.");
    }
  }

  private void checkMemberInterface(MemberDecl member, LinkEnd end, EAttribute feature) {
    if (member.eGet(feature) instanceof String name && !isLan(end)) {
      Named earlier = usedInterfaces.putIfAbsent(new Interface(end.getNode(), name), member);
      if (earlier != null && earlier != member && !isMoved(earlier, member)) {
        reporter.report(
            reporter.at(member, feature),
            Code.REUSED_INTERFACE,
            "This interface is also an end of "
                + Nouns.of(earlier)
                + ", so commands for one would hit both. Correct it.");
      }
    }
  }

  /**
   * A planned link or member may take over the interface of another, as when a circuit is moved.
   */
  private static boolean isMoved(Named one, Named other) {
    LinkDecl first = linkOf(one);
    LinkDecl second = linkOf(other);
    return first != second && (first.isPlanned() || second.isPlanned())
        || isPlannedMember(one)
        || isPlannedMember(other);
  }

  private static boolean isPlannedMember(Named part) {
    return part instanceof MemberDecl member && member.isPlanned();
  }

  /** An interface in several areas or levels can be written as a link in each, on one port. */
  private static boolean isMultiArea(Named earlier, LinkDecl link, LinkEnd end) {
    return earlier instanceof LinkDecl other
        && !(Objects.equals(other.getArea(), link.getArea())
            && Objects.equals(other.getLevels(), link.getLevels()))
        && link.getPorts().stream()
            .map(PortUse::getPort)
            .anyMatch(
                port ->
                    port != null
                        && port.getRouter() == end.getNode()
                        && other.getPorts().stream().anyMatch(use -> use.getPort() == port));
  }

  private static LinkDecl linkOf(Named part) {
    return (LinkDecl) (part instanceof MemberDecl ? part.eContainer() : part);
  }

  private void checkPorts(LinkDecl link) {
    Set<NodeDecl> withPort = new HashSet<>();
    for (PortUse use : link.getPorts()) {
      PortDecl port = use.getPort();
      if (port == null || port.getRouter() == null) {
        continue;
      }
      NodeDecl router = port.getRouter();
      if (router != link.getFirst().getNode() && router != link.getSecond().getNode()) {
        reporter.report(
            reporter.at(use),
            Code.BAD_PORT,
            "This port is on " + Nouns.of(router) + ", which is not an end of the link.");
      } else if (!withPort.add(router)) {
        reporter.report(
            reporter.at(use),
            Code.BAD_PORT,
            "The link already has a port on " + Nouns.of(router) + ". Keep one for each end.");
      }
    }
  }

  private Spot atNode(LinkEnd end) {
    return reporter.at(end, Literals.LINK_END__NODE);
  }

  private static boolean isLan(LinkEnd end) {
    return end.getNode() instanceof LanDecl;
  }
}
