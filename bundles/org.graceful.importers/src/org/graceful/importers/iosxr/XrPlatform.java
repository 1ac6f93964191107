package org.graceful.importers.iosxr;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.graceful.importers.device.Device;
import org.graceful.importers.device.RoutingStatement;
import org.graceful.importers.ios.InterfaceNaming;
import org.graceful.importers.ios.InterfaceType;
import org.graceful.importers.platform.ConfigPlatform;
import org.graceful.importers.syntax.ConfigText;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;

/** Cisco IOS XR. */
public final class XrPlatform implements ConfigPlatform {
  static final InterfaceNaming NAMING =
      new InterfaceNaming(
          InterfaceNaming.Tells.KIND_AND_SPEED,
          Map.of(InterfaceType.TEN_GIGABIT, "TenGigE", InterfaceType.FORTY_GIGABIT, "FortyGigE"));

  private static final List<Sign> SIGNS =
      List.of(
          Certainty.UNIQUE.sign("!! IOS XR .*|!RANCID-CONTENT-TYPE: (?:cisco-xr|ios-xr)"),
          Certainty.TYPICAL.sign(
              "(?:interface \\S+ )?ipv4 (?:add(?:ress|r)? \\d|unnumbered ).*|interface (?:Bundle-Ether|MgmtEth|[A-Za-z]+\\d+/\\d+/\\d+/)\\S+"));

  private static final Pattern REFUSED =
      Pattern.compile(
          "ip(?:v6)? (?:ospf|router isis)\\b.*|router (?:ospf4|isis4) .*|network \\d.* area .*|vrf forwarding .*|interface (?:ethernet|ge|xe)-?\\d.*|undo .*");

  @Override
  public Optional<Pattern> refusedLines() {
    return Optional.of(REFUSED);
  }

  @Override
  public String labPort(int number) {
    return "[A-Za-z]+0/0/0/" + (number - 1);
  }

  @Override
  public List<Sign> signs() {
    return SIGNS;
  }

  @Override
  public Device read(List<ConfigText> files, Consumer<InputProblem> warnings)
      throws InputException {
    return XrReader.read(files, warnings);
  }

  @Override
  public List<RoutingStatement> routingStatements(List<ConfigText> files) throws InputException {
    return XrReader.routingStatements(files);
  }

  @Override
  public boolean isSameInterface(String typed, String printed) {
    return NAMING.isSame(typed, printed);
  }

  @Override
  public boolean keepsAreaAsSpelt() {
    return true;
  }
}
