package org.graceful.text.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.graceful.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConcurrentWriteTest {
  @TempDir Path folder;

  /** The second writer stands for another process, which runs while the first is stopped. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aWriterThatIsOvertakenAfterAnyComparisonWritesNothing(int comparison) throws IOException {
    Path plan = Files.writeString(folder.resolve("plan.gnl"), "");
    AtomicFile.Precondition unchanged = AtomicFile.stillHolds(plan, new byte[0]);
    AtomicInteger comparisons = new AtomicInteger();
    AtomicFile.Precondition overtaken =
        () -> {
          unchanged.check();
          if (comparisons.incrementAndGet() == comparison) {
            TextFile.read(plan).write("bob");
          }
        };

    InputException refusal =
        assertThrows(
            InputException.class,
            () ->
                AtomicFile.write(
                    plan, AtomicFile.content("ann".getBytes(StandardCharsets.UTF_8)), overtaken));

    assertTrue(refusal.reason().contains("has changed since it was read"));
    assertEquals("bob", Files.readString(plan));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(plan), files.toList());
    }
  }

  @Test
  void everyEditThatIsReportedAsWrittenIsInTheFile() throws Exception {
    Path plan = Files.writeString(folder.resolve("plan.gnl"), "");
    Callable<Boolean> append =
        () -> {
          TextFile file = TextFile.read(plan);
          try {
            file.write(file.text() + "x");
            return true;
          } catch (InputException changed) {
            return false;
          }
        };
    ExecutorService threads = Executors.newFixedThreadPool(4);
    int written = 0;
    for (Future<Boolean> result : threads.invokeAll(Collections.nCopies(60, append))) {
      written += result.get() ? 1 : 0;
    }
    threads.shutdown();
    assertTrue(written > 0);
    assertEquals("x".repeat(written), Files.readString(plan));
  }
}
