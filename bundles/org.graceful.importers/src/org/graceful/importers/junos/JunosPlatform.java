package org.graceful.importers.junos;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.graceful.importers.device.Device;
import org.graceful.importers.device.RoutingStatement;
import org.graceful.importers.platform.ConfigPlatform;
import org.graceful.importers.syntax.ConfigText;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;

/** Junos, in its nested form and as set commands. */
public final class JunosPlatform implements ConfigPlatform {
  private static final List<Sign> SIGNS =
      List.of(
          Certainty.TYPICAL.sign(
              "(?:\\w+: )?(?:interfaces|protocols|groups|routing-options|policy-options|chassis) \\{.*|(?:system \\{ ?)?host-name \\S+;.*"
                  + "|(?:set|edit) (?:sys\\S* host\\S*|int(?:erfaces)?|prot\\S*|groups|routing-options|apply-groups|chassis) .*"));

  /**
   * VyOS, its relatives and SR Linux look the same from afar, but name an interface's type first.
   */
  private static final Pattern REFUSED =
      Pattern.compile(
          "set interfaces (?!irb|vlan |vme|interface-|apply-|traceoptions|stacked-|tap|gre|ipip|lsi|pim|dsc|vtep|esi)[a-z-]+ .*"
              + "|set protocols (?:ospf(?:v3)? (?:parameters|interface|area \\S+ network)|ospfv3|static) .*|set system host-name '.*"
              + "|(?:ethernet|loopback|dummy|bonding|dataplane|network-instance) \\S+ \\{|set / .*");

  @Override
  public Optional<Pattern> refusedLines() {
    return Optional.of(REFUSED);
  }

  @Override
  public String labPort(int number) {
    return "(?:ge|xe|et)-0/0/" + (number - 1) + "|eth" + number;
  }

  @Override
  public List<Sign> signs() {
    return SIGNS;
  }

  @Override
  public Device read(List<ConfigText> files, Consumer<InputProblem> warnings)
      throws InputException {
    return JunosReader.read(files, warnings);
  }

  @Override
  public List<RoutingStatement> routingStatements(List<ConfigText> files) throws InputException {
    return JunosReader.routingStatements(files);
  }

  @Override
  public boolean isSameInterface(String typed, String printed) {
    return printed.equals(typed) || printed.equals(typed + ".0");
  }

  @Override
  public boolean isCiscoStyle() {
    return false;
  }
}
