package org.graceful.text.config;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class KeptConfigTest {
  private static String spelt(KeptConfig kept) {
    return String.join(" ", kept.spelt(text -> "'" + text + "'"));
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"OVERLOAD_GROUP", "SERVICE"})
  void noClauseButANameCarriesAnUnknownWord(KeptClause clause) {
    List<String> texts =
        List.of(
            "hunter2",
            "ospfv3",
            "protocols isis",
            "timeout 60 hunter2",
            "protocols isis overload hunter2",
            "metric 5 # hunter2");
    KeptConfig kept = new KeptConfig(Map.of(clause, texts));
    assertNotEquals(KeptConfig.NONE, kept);
    assertFalse(kept.toString().contains("hunter2"), kept.toString());
    assertEquals(kept, new KeptConfig(kept.clauses()));
  }

  @Test
  void clausesAreSpeltInOneOrder() {
    KeptConfig kept =
        KeptConfig.NONE
            .with(KeptClause.OVERLOAD_GROUP, List.of("core"))
            .with(KeptClause.OVERLOAD, List.of("timeout 60", "on-startup 5 key 7"))
            .with(KeptClause.INACTIVE, List.of("system login"))
            .withIf(true, KeptClause.UNTAGGED);
    assertEquals(
        "untagged keeps overload 'timeout 60', 'on-startup 5 ...' from 'core'", spelt(kept));
    assertEquals(List.of("timeout 60", "on-startup 5"), kept.commands(KeptClause.OVERLOAD));
    assertTrue(kept.isPartial());
  }

  @Test
  void aStanzaWithAnUnknownWordIsCopiedOnTheRouter() {
    assertEquals("inherits", spelt(KeptConfig.NONE.with(KeptClause.INHERITS, List.of())));
    assertEquals(
        "inherits all",
        spelt(KeptConfig.NONE.with(KeptClause.INHERITS, List.of("metric 5", "key 7"))));
  }

  @Test
  void theOrderOfDeactivatedStatementsDoesNotCount() {
    String first = "interfaces xe-0/0/0 disable";
    String second = "protocols isis overload";
    assertEquals(
        KeptConfig.NONE.with(KeptClause.INACTIVE, List.of(first, second)).canonical(),
        KeptConfig.NONE.with(KeptClause.INACTIVE, List.of(second, first)).canonical());
  }
}
