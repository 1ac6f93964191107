package org.graceful.ui.product;

import java.awt.SplashScreen;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.e4.ui.workbench.lifecycle.PostContextCreate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.graceful.text.InputException;
import org.graceful.text.file.AtomicFile;
import org.graceful.text.file.TextFile;
import org.graceful.ui.Icons;
import org.graceful.ui.workbench.Palette;

/**
 * What the product does before its window exists: it shows that it is starting, and takes on the
 * user's theme.
 */
public final class ProductStart {
  private static final String THEMES = "org.eclipse.e4.ui.css.swt.theme";
  private static final String THEME = "themeid";

  /** The folder of what all of a user's workspaces share. The start scripts name it. */
  static Optional<Path> settings() {
    return Optional.ofNullable(System.getProperty("graceful.settings")).map(Path::of);
  }

  @PostContextCreate
  public void begin() {
    settings()
        .ifPresent(
            folder -> {
              Display display = Display.getDefault();
              atFirstWindow(display, javaSplash().orElseGet(() -> ownSplash(display)));
              shareTheme(InstanceScope.INSTANCE.getNode(THEMES), folder.resolve("theme"));
            });
  }

  /** Gives the workspace the theme in the file, and keeps the file up with the user's choice. */
  public static void shareTheme(IEclipsePreferences workspace, Path file) {
    try {
      if (Files.isRegularFile(file)) {
        workspace.put(THEME, TextFile.read(file).text().strip());
      } else if (workspace.get(THEME, null) != null) {
        remember(workspace.get(THEME, ""), file);
      }
    } catch (InputException unreadable) {
      ILog.get().warn("The theme stays that of the workspace.", unreadable);
    }
    workspace.addPreferenceChangeListener(
        event -> {
          if (event.getKey().equals(THEME)) {
            remember(Objects.toString(event.getNewValue(), "none"), file);
          }
        });
  }

  private static void remember(String theme, Path file) {
    try {
      Files.createDirectories(file.getParent());
      AtomicFile.write(file, (theme + "\n").getBytes(StandardCharsets.UTF_8));
    } catch (IOException | InputException failure) {
      ILog.get().warn("The theme holds for this folder only.", failure);
    }
  }

  /**
   * What closes the picture that Java shows before any class is loaded, where the start script has
   * asked for one.
   */
  private static Optional<Runnable> javaSplash() {
    try {
      return Optional.ofNullable(
              Boolean.getBoolean("graceful.splash") ? SplashScreen.getSplashScreen() : null)
          .map(splash -> splash::close);
    } catch (UnsupportedOperationException | LinkageError headlessJava) {
      return Optional.empty();
    }
  }

  /**
   * Eclipse's splash screen needs the native launcher, so this one stands in. Returns what closes
   * it.
   */
  private static Runnable ownSplash(Display display) {
    Shell splash = new Shell(display, SWT.NO_TRIM | SWT.TOOL);
    splash.setText("Graceful");
    Image logo = Icons.GRACEFUL_128.descriptor().createImage();
    splash.addDisposeListener(event -> logo.dispose());
    splash.addPaintListener(
        event -> {
          event.gc.setBackground(Palette.color(0xFFFFFF));
          event.gc.fillRectangle(splash.getClientArea());
          event.gc.drawImage(logo, 116, 24);
          event.gc.setForeground(Palette.color(0x202428));
          String text = "Graceful is starting...";
          event.gc.drawString(text, 180 - event.gc.stringExtent(text).x / 2, 172, true);
        });
    Rectangle screen = display.getPrimaryMonitor().getBounds();
    splash.setBounds(
        screen.x + (screen.width - 360) / 2, screen.y + (screen.height - 220) / 2, 360, 220);
    splash.open();
    while (display.readAndDispatch()) {
      Thread.onSpinWait();
    }
    return splash::dispose;
  }

  private static void atFirstWindow(Display display, Runnable action) {
    display.addFilter(
        SWT.Show,
        new Listener() {
          @Override
          public void handleEvent(Event event) {
            if (event.widget instanceof Shell) {
              display.removeFilter(SWT.Show, this);
              action.run();
            }
          }
        });
  }
}
