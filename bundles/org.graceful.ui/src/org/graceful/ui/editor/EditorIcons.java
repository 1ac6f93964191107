package org.graceful.ui.editor;

import java.util.Locale;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.graceful.ui.Ids;

/** The small pictures of proposals and outline entries. They live as long as the display. */
public final class EditorIcons {
  private EditorIcons() {}

  /** For the UI thread. The name is that of a kind of proposal or outline entry. */
  public static Image of(Enum<?> kind) {
    String file =
        switch (kind.name()) {
          case "IMPORT", "FILE" -> "plan";
          case "NETWORK" -> "network";
          case "CHANGE", "ORDER" -> "schedule";
          case "TEMPORARY_WEIGHTS" -> "temporary-weights";
          case "MARK_DONE" -> "ticket";
          case "BEST_ORDER" -> "apply-best";
          case "OPERATION", "MOVE" -> "editor/step";
          case "VALUE" -> "editor/keyword";
          default -> "editor/" + kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
        };
    String path = "icons/" + file + ".svg";
    ImageRegistry images = JFaceResources.getImageRegistry();
    String key = Ids.PLUGIN + "/" + path;
    if (images.getDescriptor(key) == null) {
      images.put(
          key, ResourceLocator.imageDescriptorFromBundle(EditorIcons.class, path).orElseThrow());
    }
    return images.get(key);
  }
}
