package org.graceful.tickets.frr;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** Runs the programs that a lab is built with. */
public final class Shell {
  private Shell() {}

  /** The program's output; fails the test if it does not succeed. */
  static String run(String... command) {
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      process.getOutputStream().close();
      CompletableFuture.delayedExecutor(30, TimeUnit.SECONDS).execute(process::destroyForcibly);
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException(String.join(" ", command) + " failed:\n" + output);
      }
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Asks until the answer is empty, and otherwise fails with the last answer. */
  public static void awaitNoComplaint(String what, Supplier<String> complaint) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(90);
    for (String text = complaint.get(); !text.isEmpty(); text = complaint.get()) {
      assertTrue(System.nanoTime() < deadline, what + ":\n" + text);
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(250));
    }
  }
}
