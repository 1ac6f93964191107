package org.graceful.ui.tests.wizards;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.graceful.testing.Checkout;
import org.graceful.testing.ManualLinks;
import org.graceful.ui.Ids;
import org.graceful.ui.pages.StartPage;
import org.graceful.ui.product.ProductStart;
import org.graceful.ui.tests.harness.RecordingBrowser;
import org.graceful.ui.tests.harness.TestProject;
import org.graceful.ui.tests.harness.Ui;
import org.graceful.ui.tests.harness.ViewProbe;
import org.graceful.ui.tests.harness.WorkbenchExtension;
import org.graceful.ui.workbench.PlanEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.service.prefs.BackingStoreException;

@ExtendWith(WorkbenchExtension.class)
class FindingTheWayTest {
  private static Link offer(String words) {
    return Ui.waitFor(
        words,
        () ->
            Ui.all(Ui.page().getWorkbenchWindow().getShell(), Link.class).stream()
                .filter(link -> link.getText().contains(words))
                .findFirst());
  }

  @Test
  void theStartPageFollowsTheFolderFromEmptyToAChange(TestProject project) {
    StartPage.open(Ui.page());
    offer("Import a network");

    project.copy(Checkout.root().resolve("examples/config-repo"));
    offer("from these configs");

    offer("Write a network").notifyListeners(SWT.Selection, new Event());
    Ui.waitUntil("the network", () -> PlanEditor.active().isPresent());
    StartPage.open(Ui.page());
    offer("Plan a change");
    assertTrue(project.read("network.gnl").contains("network backbone"));
  }

  @Test
  void helpOpensTheManualAtTheActiveView(TestProject project, @TempDir Path folder)
      throws IOException {
    RecordingBrowser browser = new RecordingBrowser(folder);
    project.addPaperExample();
    project.open("table1.gnl");
    ViewProbe.activate(Ids.NETWORK_VIEW);

    Ui.run("org.graceful.ui.help");

    assertEquals("the-network-view", browser.awaitAddress().getFragment());
    String page = browser.awaitPage();
    assertTrue(
        Stream.of(
                "id=\"the-network-view\"",
                "id=\"the-details-view\"",
                "id=\"the-schedule-view\"",
                "href=\"../editor.md.html\"")
            .allMatch(page::contains));
    Path beside = Path.of(browser.awaitAddress().getPath()).resolveSibling("limits.md.html");
    assertTrue(Files.readString(beside).contains("<table>"));
  }

  @Test
  void theManualInHelpHasNoDeadLinks(@TempDir Path folder) throws IOException {
    RecordingBrowser browser = new RecordingBrowser(folder);

    Ui.run("org.graceful.ui.manual");

    Path firstPage = Path.of(browser.awaitAddress());
    ManualLinks links = ManualLinks.from(firstPage);
    assertEquals(List.of(), links.dead());
    assertTrue(links.pages().contains(firstPage.resolveSibling("docs/guide/tutorial.md.html")));
  }

  @Test
  void aThemeChosenInOneFolderHoldsInTheNext(@TempDir Path folder) throws BackingStoreException {
    IEclipsePreferences first = InstanceScope.INSTANCE.getNode("first-workspace");
    IEclipsePreferences second = InstanceScope.INSTANCE.getNode("second-workspace");
    ProductStart.shareTheme(first, folder.resolve("theme"));
    first.put("themeid", "dark");

    ProductStart.shareTheme(second, folder.resolve("theme"));

    assertEquals("dark", second.get("themeid", ""));
    first.removeNode();
    second.removeNode();
  }
}
