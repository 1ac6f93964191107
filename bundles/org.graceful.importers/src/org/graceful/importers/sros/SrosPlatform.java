package org.graceful.importers.sros;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.graceful.engine.network.Platform;
import org.graceful.importers.device.Device;
import org.graceful.importers.device.RoutingStatement;
import org.graceful.importers.platform.ConfigPlatform;
import org.graceful.importers.syntax.ConfigNode;
import org.graceful.importers.syntax.ConfigText;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;

/** Nokia SR OS. Its two command lines share most words, and one reader. */
public enum SrosPlatform implements ConfigPlatform {
  MODEL_DRIVEN(
      Platform.SROS,
      Certainty.UNIQUE.sign(
          "/?configure \\{.*|router \"Base\" \\{.*|/?(?:configure )?router (?:\"?Base\"? )?.* (?:admin-state \\w+|ipv4 primary .*)"),
      Certainty.TYPICAL.sign("/?configure (?:port|lag|card) .* admin-state \\w+")),
  CLASSIC(
      Platform.SROS_CLASSIC,
      Certainty.UNIQUE.sign("echo \"[\\w ()-]+ Configuration\""),
      Certainty.TYPICAL.sign(
          "# TiMOS-.*|router Base|interface \"system\"|/?configure (?:router (?:\"?Base\"? )?(?:interface|isis|ospf3?)\\b|system name ).*"));

  private final Platform platform;
  private final List<Sign> signs;

  SrosPlatform(Platform platform, Sign... signs) {
    this.platform = platform;
    this.signs = List.of(signs);
  }

  Platform platform() {
    return platform;
  }

  /**
   * What MD-CLI does not show is disabled. The classic one shows the state of ports and processes
   * either way.
   */
  boolean isEnabled(ConfigNode part) {
    return part.at("admin-state")
        .value()
        .map(state -> state.word().equals("enable"))
        .orElse(this == CLASSIC);
  }

  @Override
  public List<Sign> signs() {
    return signs;
  }

  @Override
  public Optional<Pattern> refusedLines() {
    return Optional.empty();
  }

  @Override
  public Device read(List<ConfigText> files, Consumer<InputProblem> warnings)
      throws InputException {
    return SrosReader.read(this, files, warnings);
  }

  @Override
  public List<RoutingStatement> routingStatements(List<ConfigText> files) throws InputException {
    return SrosReader.routingStatements(this, files);
  }

  @Override
  public boolean isSameInterface(String typed, String printed) {
    // Lab files write 1/1/c2/1 as e1-1-c2-1.
    return printed.equals(typed)
        || (typed.matches("e\\d.*") && printed.equals(typed.substring(1).replace('-', '/')));
  }

  @Override
  public String labPort(int number) {
    return "1/1/(?:%s|c%s/1)".formatted(number, number);
  }

  @Override
  public boolean isCiscoStyle() {
    return false;
  }

  @Override
  public boolean readsLeaking() {
    return false;
  }
}
