package org.graceful.dsl.validation;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Fix;
import org.graceful.dsl.gnl.GnlPackage.Literals;
import org.graceful.dsl.gnl.LinkDecl;
import org.graceful.dsl.gnl.NetworkDecl;
import org.graceful.dsl.gnl.RouterDecl;
import org.graceful.dsl.source.Location;
import org.graceful.dsl.source.SourceText;
import org.graceful.dsl.source.TextEdit;
import org.graceful.dsl.syntax.MisplacedArea;
import org.graceful.dsl.validation.Reporter.Spot;

/**
 * The grammar lets settings come in any order. So one may come twice, where the last would silently
 * win, or seem to belong to the statement before it.
 */
public record SettingValidator(Reporter reporter) {
  private record Setting(EStructuralFeature feature, String keyword) {}

  private static final List<Setting> ONCE_ONLY =
      List.of(
          new Setting(Literals.NETWORK_DECL__PROTOCOL, "protocol"),
          new Setting(Literals.NETWORK_DECL__LEVEL, "level"),
          new Setting(Literals.NETWORK_DECL__AREA, "area"),
          new Setting(Literals.NETWORK_DECL__CONFIGS, "configs"),
          new Setting(Literals.ROUTER_DECL__PLATFORM, "platform"),
          new Setting(Literals.NODE_DECL__POSITION, "at"),
          new Setting(Literals.ROUTER_DECL__PROCESS, "process"),
          new Setting(Literals.ROUTER_DECL__PATHS, "paths"),
          new Setting(Literals.ROUTER_DECL__STYLE, "narrow' or 'wide"),
          new Setting(Literals.ROUTER_DECL__SUCCESSOR, "replaced by"),
          new Setting(Literals.LINK_DECL__CARRIER, "carrier"),
          new Setting(Literals.LINK_DECL__CIRCUIT, "circuit"),
          new Setting(Literals.CHANGE_DECL__CONFIRM_WITHIN, "confirm within"),
          new Setting(Literals.ROUTER_DECL__AREA, "in area"),
          new Setting(Literals.ROUTER_DECL__LEAKS, "leaks"),
          new Setting(Literals.ROUTER_DECL__BORDER, "border"),
          new Setting(Literals.ROUTER_DECL__PASSING, "passes"),
          new Setting(Literals.ROUTER_DECL__SPELT, "spelt"),
          new Setting(Literals.LINK_DECL__AREA, "in area"),
          new Setting(Literals.LINK_DECL__LEVELS, "in level"),
          new Setting(Literals.LINK_DECL__LEVEL_FORWARD, "with level"),
          new Setting(Literals.STUB_AREA_DECL__DEFAULT_COST, "default"),
          new Setting(Literals.TRAFFIC_DECL__SHEET, "sheet"),
          new Setting(Literals.TRAFFIC_DECL__COLUMN, "column"),
          new Setting(Literals.TRAFFIC_DECL__UNIT, "unit"),
          new Setting(Literals.TRAFFIC_DECL__ZONE, "zone"),
          new Setting(Literals.TRAFFIC_DECL__DECIMAL, "decimal"),
          new Setting(Literals.TRAFFIC_DECL__DATES, "dates"),
          new Setting(Literals.TRAFFIC_DECL__NUMBERS, "numbers"),
          new Setting(Literals.TRAFFIC_DECL__ROWS, "rows"),
          new Setting(Literals.CHANGE_DECL__CARRIER, "carrier"),
          new Setting(Literals.ROUTER_DECL__KEPT_OVERLOAD, "keeps overload"),
          new Setting(Literals.ROUTER_DECL__TOPOLOGY, "topology"),
          new Setting(Literals.LINK_DECL__CAPACITY, "capacity"),
          new Setting(Literals.LINK_DECL__FORWARD, "weight"),
          new Setting(Literals.LINK_DECL__MINIMUM_MEMBERS, "minimum members"),
          new Setting(Literals.LINK_DECL__MINIMUM_CAPACITY, "minimum capacity"),
          new Setting(Literals.CHANGE_DECL__OWNER, "owner"),
          new Setting(Literals.CHANGE_DECL__REASON, "reason"),
          new Setting(Literals.CHANGE_DECL__CONTACT, "contact"),
          new Setting(Literals.CHANGE_DECL__WINDOW, "window"),
          new Setting(Literals.CHANGE_DECL__OBJECTIVE, "minimize"),
          new Setting(Literals.CHANGE_DECL__DONE, "done"),
          new Setting(Literals.CHANGE_DECL__ORDER, "order"));

  public void check(EObject object) {
    List<MisplacedArea> misplaced =
        object instanceof NetworkDecl network
            ? MisplacedArea.in(network, reporter.document().source())
            : List.of();
    misplaced.forEach(each -> report((NetworkDecl) object, each));
    for (Setting setting : ONCE_ONLY) {
      if (setting.feature().getEContainingClass().isInstance(object)
          && object.eIsSet(setting.feature())) {
        List<Location> values =
            reporter.document().parsed().locateAll(object, setting.feature()).stream()
                .filter(
                    value ->
                        misplaced.stream().noneMatch(each -> each.setting().end() == value.end()))
                .toList();
        for (Location repeat : values.stream().skip(1).toList()) {
          reporter.report(
              new Spot(object, repeat),
              Code.REPEATED_SETTING,
              "'%s' is already given on line %s. Keep one."
                  .formatted(setting.keyword(), values.get(0).line()));
        }
      }
    }
  }

  private void report(NetworkDecl network, MisplacedArea misplaced) {
    String keyword = misplaced.keyword();
    Location setting = misplaced.setting();
    SourceText source = reporter.document().source();
    List<Fix> fixes = new ArrayList<>();
    if (misplaced.part() instanceof LinkDecl
        || misplaced.part() instanceof RouterDecl && keyword.equals("area")) {
      fixes.add(
          new Fix(
              "Change to in " + source.text(setting),
              List.of(TextEdit.insert(setting.offset(), "in "))));
    }
    int start = source.text().substring(0, setting.offset()).stripTrailing().length();
    int from =
        source.isFirstOnLine(setting.offset())
            ? setting.offset() - source.indentAt(setting.offset()).length()
            : start;
    fixes.add(
        new Fix(
            "Make it the whole network's " + keyword,
            List.of(
                new TextEdit(
                    from,
                    setting.offset() - from,
                    (from == start ? source.lineSeparator() : "")
                        + source.indentAt(
                            reporter.document().locate(misplaced.part()).offset())))));
    reporter.report(
        new Spot(network, setting),
        Code.AREA_OF_NETWORK,
        "This would be the %s of the whole network. For one link%s write 'in %1$s'; otherwise give it a line of its own that is not indented further."
            .formatted(keyword, keyword.equals("area") ? " or router" : ""),
        fixes);
  }
}
