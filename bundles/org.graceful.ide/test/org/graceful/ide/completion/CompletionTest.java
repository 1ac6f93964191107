package org.graceful.ide.completion;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.assess.Severity;
import org.graceful.ide.PlanFolder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompletionTest {
  private static final String JOBS =
      "maintain link C2\nmaintain member m1 of B1\nmigrate to tuned\n";

  private PlanFolder folder;

  @BeforeEach
  void makeFolder(@TempDir Path root) {
    folder = new PlanFolder(root);
  }

  private static String change(String body) {
    return "import \"metro.gnl\"\nchange work on metro {\n  traffic night\n"
        + body.indent(2)
        + "}\n";
  }

  private static String weights(String body) {
    return "import \"metro.gnl\"\nweights more for metro {\n" + body + "\n}";
  }

  private List<Proposal> proposals(String marked) {
    PlanFolder.Place place = folder.mark(marked);
    return Completion.at(folder.plans(), place.file(), place.text(), place.offset());
  }

  private void assertOffers(String marked, String... labels) {
    assertEquals(List.of(labels), proposals(marked).stream().map(Proposal::label).toList());
  }

  /** The text after the first proposal, with the caret marked. */
  private String accept(String marked) {
    Proposal first = proposals(marked).get(0);
    String text = TextEdit.apply(marked.replace("|", ""), List.of(first.edit()));
    return new StringBuilder(text).insert(first.edit().offset() + first.caret(), '|').toString();
  }

  @Test
  void onlyNeighboursFollowTheArrow() {
    assertOffers(weights("lon-core1 -> |"), "\"ams 1\"", "par1");
    assertOffers(weights("lon-core1->|\n par1 -> order weight 3"), "\"ams 1\"", "par1");
  }

  @Test
  void aDemandMayGoToAnyOtherRouter() {
    assertOffers(
        "import \"metro.gnl\"\ntraffic t for metro { par1 -> | }",
        "lon-core1",
        "\"ams 1\"",
        "order",
        "new1");
  }

  @Test
  void buildWorkOffersWhatSuitsIt() {
    assertOffers(change("insert router |"), "new1");
    assertOffers(change("replace router par1 by |"), "new1");
    assertOffers(
        change("set router par1 |"),
        "not overloaded",
        "overloaded",
        "transition",
        "wide",
        "reference");
    assertOffers(change("set router par1 overloaded\norder { | }"), "set router par1 overloaded");
  }

  @Test
  void viaOffersTheLinksBetweenTheTwoRouters() {
    assertOffers(weights("par1 -> lon-core1 via |"), "C1", "C2");
  }

  @Test
  void anOrderOffersOnlyWhatItLacks() {
    assertOffers(
        change(JOBS + "order {\n  down link C2\n  |\n  set lon-core1 -> \"ams 1\"\n}"),
        "up link C2",
        "down member m1 of B1",
        "set lon-core1 -> par1 via C1",
        "up member m1 of B1");
  }

  @Test
  void aBegunStepIsCompletedByMissingOperationsOnly() {
    assertOffers(
        change(
            JOBS
                + "order {\n  set lon-core1 -> \"ams 1\"\n  set lon-core1 -> |\n  down link C2\n}"),
        "par1 via C1");
    assertOffers(change(JOBS + "order { down link C2 down | }"), "member m1 of B1");
  }

  @Test
  void aCompleteOrderOffersNothing() {
    assertOffers(change("maintain link C2\norder {\n  down link C2\n  up link C2\n  |\n}"));
  }

  @Test
  void theContextSurvivesOtherBrokenLinesAndMissingBraces() {
    assertOffers(
        "import \"metro.gnl\"\nchange work on metro {\n traffic night\n limit\n maintain link C2\n order {\n  d|",
        "down link C2");
  }

  @Test
  void jobsOfferOnlyTargetsThatSuitThem() {
    assertOffers(change("add link |"), "N1");
    assertOffers(change("add router |"), "new1");
    assertOffers(change("resize link |"), "C1", "C2", "V1", "V2", "N1");
    assertOffers(change("maintain member |"), "m1 of B1", "m2 of B1");
    assertOffers(change("maintain srlg |"), "duct7");
    assertOffers(change("migrate to |\nlimit mlu 80%"), "tuned");
  }

  @Test
  void rulesOfferWhatTheChangeDoes() {
    assertOffers(change(JOBS + "require apart link C2, |"), "member m1 of B1");
    assertOffers(
        change(JOBS + "require migrate before d|"), "down link C2", "down member m1 of B1");
    assertOffers(change(JOBS + "require a|"), "apart", "at most", "set lon-core1 -> \"ams 1\"");
  }

  @Test
  void keywordsComeWithThoseThatMustFollow() {
    assertOffers(change("mi|"), "migrate to", "minimize");
    assertEquals(change("migrate to |"), accept(change("mig|")));
  }

  @Test
  void aSettingIsOfferedOnce() {
    assertOffers(change("mi|\nminimize peak mlu"), "migrate to");
    assertOffers(
        "network n {\n router a planned p|\n}",
        "platform",
        "process",
        "paths",
        "protected",
        "passes");
  }

  @Test
  void aNewLineOffersStatementsAndNotOptionsOfTheLineAbove() {
    assertOffers("network n {\n protocol ospf\n router a\n p|\n}", "port");
  }

  @Test
  void namesAreFoundByAnyPartAndReplaceTheWholeWord() {
    assertEquals(change("maintain router lon-core1|"), accept(change("maintain router core|")));
    assertEquals(change("maintain router lon-core1|"), accept(change("maintain router lon-|")));
    assertEquals(change("maintain router par1|"), accept(change("maintain router p|aris")));
    assertEquals(change("maintain router \"ams 1\"|"), accept(change("maintain router \"am|")));
  }

  @Test
  void aHeadingOffersNetworksAndAnEmptyFileDeclarations() {
    assertOffers(
        "import \"metro.gnl\"\nimport \"paper.gnl\"\nchange c on | {\n  traffic even\n}",
        "metro",
        "example");
    assertOffers("|", "import", "network", "traffic", "weights", "change", "change ... { ... }");
  }

  @Test
  void theOrderKeywordSpellsOutTheListedJobs() {
    assertEquals(
        change("maintain link C2\norder {\n  down link C2\n  up link C2|\n}"),
        accept(change("maintain link C2\nor|")));
  }

  @Test
  void pathsPlatformsAndZonesAreOffered() {
    folder.write("data/busy.csv", "");
    assertOffers("import \"|", "\"metro.gnl\"", "\"paper.gnl\"", "\"data/\"");
    assertOffers("traffic t for n from \"data/|\"", "\"data/busy.csv\"");
    assertOffers("network n { router a platform io| }", "ios", "iosxr");
    assertOffers(change("window \"a\" to \"b\" zone \"Lisb|"), "\"Europe/Lisbon\"");
  }

  @Test
  void commentsAndFreeTextOfferNothing() {
    assertOffers(change("// ma|"));
    assertOffers(change("/* | */"));
    assertOffers(change("reason \"|\""));
  }

  @Test
  void aLinkIsFoundByItsRouters() {
    assertOffers(change("maintain link ams|"), "B1", "V2");
    assertOffers(change("maintain link C2\nmaintain link V2\norder {\n  down link ams|\n}"), "V2");
  }

  @Test
  void temporaryWeightsAndTheirStepsAreCompleted() {
    assertOffers(change("temporary par1 -> |"), "lon-core1", "order", "new1");
    assertOffers(
        change("temporary par1 -> order weight 5\norder {\n  |\n}"),
        "set par1 -> order",
        "restore par1 -> order");
    assertOffers(change("avoid microloops\navoid t|"), "temporary weights on");
    assertOffers(change("minimize r|"), "risk");
  }

  @Test
  void destinationsAreasAndFreeWordsAreCompleted() {
    String network =
        "network n {\n protocol ospf\n router a\n router b\n link l a -- b capacity 1G weight 1 in area 7\n destination out at b\n%s\n}\n";
    assertOffers(network.formatted("") + "traffic t for n { a -> | }", "b", "out");
    assertOffers(network.formatted(" stub area |"), "7");
    assertOffers(network.formatted(" router c leaks |"), "up", "down", "both", "none");
    assertOffers(network.formatted(" range r at a covers o|"), "out");
  }

  @Test
  void theTemplatesGiveAPlanWithoutErrors() {
    String plan = accept("import \"metro.gnl\"\n", "change ...");
    plan = accept(plan.substring(0, plan.lastIndexOf('}')) + "  |\n}", "window ...");
    assertEquals(
        List.of(),
        folder.check(folder.mark(plan)).diagnostics().stream()
            .filter(each -> each.severity() != Severity.INFO)
            .toList());
  }

  @Test
  void aMemberIsOfferedItsWordsAndTheCarriersOfLinksAndMembers() {
    String network =
        "network n {\n protocol ospf\n router a\n router b\n link l a -- b weight 1 carrier \"Wave\" {\n member m1 capacity 1G carrier \"Fibre Co\"\n member m2 capacity 1G %s\n }\n}\n";
    assertOffers(network.formatted("c|"), "carrier", "circuit");
    assertOffers(network.formatted("carrier |"), "\"Fibre Co\"", "\"Wave\"");
  }

  private String accept(String text, String label) {
    String marked = text.contains("|") ? text : text + "|";
    return TextEdit.apply(
        marked.replace("|", ""),
        proposals(marked).stream()
            .filter(each -> each.label().startsWith(label))
            .map(Proposal::edit)
            .toList());
  }
}
