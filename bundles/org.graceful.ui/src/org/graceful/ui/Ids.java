package org.graceful.ui;

/** Identifiers from plugin.xml. Users' projects and workspaces store them, so they never change. */
public final class Ids {
  public static final String PLUGIN = "org.graceful.ui";
  public static final String NATURE = PLUGIN + ".nature";
  public static final String BUILDER = PLUGIN + ".builder";
  public static final String PERSPECTIVE = PLUGIN + ".perspective";
  public static final String SCHEDULE_VIEW = PLUGIN + ".schedule";
  public static final String NETWORK_VIEW = PLUGIN + ".network";
  public static final String DETAILS_VIEW = PLUGIN + ".details";
  public static final String START_PAGE = PLUGIN + ".start";
  public static final String WEB_PAGE = PLUGIN + ".webPage";
  public static final String GIT_DECORATOR = PLUGIN + ".changedFiles";

  public static final String MARK_DONE = PLUGIN + ".markDone";

  /** One diagnostic of a saved plan. */
  public static final String PROBLEM_MARKER = PLUGIN + ".problem";

  /** One diagnostic inside a traffic table. */
  public static final String TABLE_MARKER = PLUGIN + ".tableProblem";

  /** The marker attribute that holds the diagnostic's code. */
  public static final String MARKER_CODE = "code";

  /** The marker attribute that names the change concerned, if there is one. */
  public static final String MARKER_CHANGE = "change";

  private Ids() {}
}
