package org.graceful.importers.ios;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.graceful.importers.device.RoutingStatement;
import org.graceful.importers.device.RoutingStatements;
import org.graceful.importers.syntax.Banners;
import org.graceful.importers.syntax.ConfigNode;
import org.graceful.importers.syntax.ConfigStatement;
import org.graceful.importers.syntax.ConfigText;
import org.graceful.importers.syntax.Line;
import org.graceful.text.InputException;

/** Finds the {@link RoutingStatement}s of an IOS, EOS, NX-OS or FRR config. */
final class IosStatements {
  private IosStatements() {}

  static List<RoutingStatement> read(IosFamily family, List<ConfigText> files)
      throws InputException {
    RoutingStatements found = new RoutingStatements();
    for (ConfigText file : files) {
      List<Line> lines = Banners.removeFrom(file.lines());
      ConfigNode top = IosParser.parse(file.path(), lines, family, reportedOnImport -> {});
      for (ConfigNode section : top.at("interface").children()) {
        ofSection(section).forEach(line -> found.addOfInterface(section.word(), line));
      }
      for (ConfigNode protocol : top.at("router").children()) {
        for (ConfigNode process : protocol.children()) {
          String name = protocol.word() + " " + process.word();
          ofSection(process).forEach(line -> found.addOfProcess(name, line));
          for (String part : List.of(IosParser.FOR_IPV4, IosParser.FOR_IPV6)) {
            ofSection(process.at(part)).forEach(line -> found.addOfProcess(name + part, line));
          }
        }
      }
      inEffect(staticRoutes(lines)).forEach(found::addStaticRoute);
    }
    return found.all();
  }

  /** Where indentation is lost, a static route seems to belong to the section before it. */
  private static List<ConfigStatement> ofSection(ConfigNode section) {
    return inEffect(
        section.wholeStatements().stream()
            .filter(line -> !isStaticRoute(line) && !line.word(0).contains("\t"))
            .toList());
  }

  private static List<ConfigStatement> staticRoutes(List<Line> lines) {
    List<ConfigStatement> routes = new ArrayList<>();
    int vrfIndent = Integer.MAX_VALUE;
    for (Line line : lines) {
      if (line.indent() > vrfIndent || line.isComment()) {
        continue;
      }
      boolean opensVrf =
          line.indent() >= 0 && line.text().matches("vrf (?:context )?(?!default$)\\S+");
      vrfIndent = opensVrf ? line.indent() : Integer.MAX_VALUE;
      ConfigStatement statement = new ConfigStatement(line.place(), line.words());
      if (isStaticRoute(statement) && (statement.wordAfter("vrf").matches("|default"))) {
        routes.add(statement);
      }
    }
    return routes;
  }

  private static boolean isStaticRoute(ConfigStatement statement) {
    ConfigStatement rest = statement.after(statement.word(0).equals("no") ? 1 : 0);
    return (rest.is("ip route") || rest.is("ipv6 route")) && rest.words().size() > 2;
  }

  /** A "no" takes back what stands before it. With nothing to take back, it turns a default off. */
  private static List<ConfigStatement> inEffect(List<ConfigStatement> typed) {
    List<ConfigStatement> kept = new ArrayList<>();
    for (ConfigStatement statement : typed) {
      List<String> undone = statement.after(1).words();
      if (!statement.word(0).equals("no")
          || !kept.removeIf(earlier -> Collections.indexOfSubList(earlier.words(), undone) == 0)) {
        kept.add(statement);
      }
    }
    return kept;
  }
}
