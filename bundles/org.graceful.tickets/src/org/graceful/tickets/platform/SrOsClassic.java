package org.graceful.tickets.platform;

import java.util.List;

/** Nokia SR OS at the classic command line, where each line takes effect as it is entered. */
final class SrOsClassic extends SrOs {
  SrOsClassic(IgpWords igpWords) {
    super(igpWords, "router");
  }

  @Override
  public ConfigEdit edit(List<ConfigLines> parts) {
    return new ConfigEdit(parts, ConfigSession.NONE);
  }

  @Override
  String removal() {
    return "no";
  }

  @Override
  String adminState(boolean enabled) {
    return enabled ? "no shutdown" : "shutdown";
  }

  @Override
  String drain() {
    return "overload";
  }

  @Override
  String service(String name) {
    return IgpWords.word("service", name);
  }

  @Override
  String enabled(String setting) {
    return setting;
  }
}
