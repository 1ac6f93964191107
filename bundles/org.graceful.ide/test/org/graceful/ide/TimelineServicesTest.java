package org.graceful.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.graceful.engine.Progress;
import org.graceful.ide.completion.Completion;
import org.graceful.ide.completion.Proposal;
import org.graceful.ide.fixes.QuickFix;
import org.graceful.ide.fixes.QuickFixes;
import org.graceful.ide.hover.Explanations;
import org.graceful.ide.navigation.DeclarationTarget;
import org.graceful.ide.rename.FileEdits;
import org.graceful.ide.rename.Rename;
import org.graceful.ide.rename.RenameException;
import org.graceful.plans.check.CheckedFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TimelineServicesTest {
  private static final String EARLIER =
      PlanFolder.change("retire link df").replace("work", "first \"Detour\"");

  private final PlanFolder folder;
  private final Path earlier;

  TimelineServicesTest(@TempDir Path root) {
    folder = new PlanFolder(root);
    earlier = folder.write("first.gnl", EARLIER);
  }

  @Test
  void afterProposesTheNetworksOtherChanges() {
    PlanFolder.Place place = folder.mark(PlanFolder.change("after |"));

    assertEquals(
        List.of("first"),
        Completion.at(folder.plans(), place.file(), place.text(), place.offset()).stream()
            .map(Proposal::label)
            .toList());
  }

  @Test
  void itsNameIsExplainedLeadsToItsPlanAndFollowsARename() throws RenameException {
    PlanFolder.Place place = folder.mark(PlanFolder.change("after fir|st maintain link bd"));
    CheckedFile file = folder.check(place);

    assertEquals(
        "change first in first.gnl\nDetour\nPending, and alters the network",
        Explanations.at(file, place.offset(), Progress.NONE).get(0).text());
    assertEquals(earlier, DeclarationTarget.at(file, place.offset()).orElseThrow().file());
    Rename rename =
        Rename.of(
            folder.plans(),
            Rename.subjectAt(folder.plans(), earlier, EARLIER.indexOf("first")),
            "one",
            List.of(place.file()));
    assertEquals(
        List.of(EARLIER.replace("first", "one"), place.text().replace("first", "one")),
        rename.files().stream().map(FileEdits::result).toList());
  }

  @Test
  void aChangeThatLooksDoneIsOfferedTheMark() {
    PlanFolder.Place place =
        folder.mark(
            PlanFolder.change(
                    "add link bd approved by \"noc\" on \"2027-01-10\" fingerprint \"v2:0\"")
                .replace("work", "wo|rk"));

    List<QuickFix> fixes =
        new QuickFixes(folder.plans(), folder.check(place), change -> Optional.empty())
            .at(place.offset());

    assertEquals(List.of("Mark work done"), fixes.stream().map(QuickFix::label).toList());
  }
}
