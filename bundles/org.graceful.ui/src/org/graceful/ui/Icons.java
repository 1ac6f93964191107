package org.graceful.ui;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.graceful.engine.assess.Severity;

/** The pictures in the folder {@code icons}, each named as its constant. */
public enum Icons {
  PLAN,

  APPLY_BEST,
  SEARCH_LONGER,
  STOP,
  MOVE_UP,
  MOVE_DOWN,
  ZOOM_IN,
  ZOOM_OUT,
  ZOOM_FIT,
  BEST_ORDER,
  PEAK,
  TEMPORARY_WEIGHTS,
  PREVIOUS,
  NEXT,
  COPY,
  REPAIR,
  GRACEFUL_128,
  WIZARD_BANNER;

  /** The picture, to be made into an image by whoever disposes of it. */
  public ImageDescriptor descriptor() {
    String path = "icons/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".svg";
    return ResourceLocator.imageDescriptorFromBundle(Icons.class, path)
        .orElseGet(ImageDescriptor::getMissingImageDescriptor);
  }

  /** The workbench's own picture of a problem, which is never disposed of. */
  public static Image of(Severity severity) {
    return PlatformUI.getWorkbench()
        .getSharedImages()
        .getImage(
            switch (severity) {
              case ERROR -> ISharedImages.IMG_OBJS_ERROR_TSK;
              case WARNING -> ISharedImages.IMG_OBJS_WARN_TSK;
              case INFO -> ISharedImages.IMG_OBJS_INFO_TSK;
            });
  }
}
