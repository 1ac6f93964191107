package org.graceful.ui.builder;

import java.util.Arrays;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;

/** Tells changes on the disk from those of markers alone, which follow every build and search. */
public final class FileChanges {
  private static final int REWRITTEN =
      IResourceDelta.CONTENT | IResourceDelta.REPLACED | IResourceDelta.OPEN;

  private FileChanges() {}

  /** Whether any file, folder or project has come, gone or been rewritten. */
  public static boolean anyIn(IResourceChangeEvent event) {
    return event.getDelta() != null && anyBelow(event.getDelta());
  }

  private static boolean anyBelow(IResourceDelta delta) {
    return isChanged(delta)
        || Arrays.stream(delta.getAffectedChildren()).anyMatch(FileChanges::anyBelow);
  }

  /** Whether the delta's own resource has come, gone or been rewritten. */
  static boolean isChanged(IResourceDelta delta) {
    return delta.getKind() != IResourceDelta.NO_CHANGE
        && (delta.getKind() != IResourceDelta.CHANGED || (delta.getFlags() & REWRITTEN) != 0);
  }
}
