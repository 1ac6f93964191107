package org.graceful.tickets.platform;

import java.util.List;

/** Nokia SR OS at the MD-CLI. A private session commits nobody else's pending edits. */
final class SrOsModelDriven extends SrOs {
  private static final ConfigSession PRIVATE =
      ConfigSession.between("edit-config private", "quit-config");

  private final CommitOptions commits;

  SrOsModelDriven(IgpWords igpWords, CommitOptions commits) {
    super(igpWords, "router \"Base\"");
    this.commits = commits;
  }

  /** Only the session that made a commit can confirm it. */
  @Override
  public ConfigEdit edit(List<ConfigLines> parts) {
    String comment = " comment \"" + commits.comment() + "\"";
    String trial = "commit confirmed " + commits.minutes() + comment;
    return new ConfigEdit(
        parts,
        commits.confirms()
            ? PRIVATE.committedBy(trial).confirmedBy("commit confirmed accept", "")
            : PRIVATE.committedBy("commit" + comment));
  }

  @Override
  String removal() {
    return "delete";
  }

  @Override
  String adminState(boolean enabled) {
    return enabled ? "admin-state enable" : "admin-state disable";
  }

  /**
   * IS-IS is overloaded by the presence of a container, and OSPF by a flag. Without the braces, the
   * session would move into the container.
   */
  @Override
  String drain() {
    return igpWords().isIsis() ? "overload { }" : "overload true";
  }

  @Override
  String service(String name) {
    return IgpWords.quoted("service", name);
  }

  @Override
  String enabled(String setting) {
    return setting + " true";
  }
}
