package org.graceful.cli.ticket;

import static org.graceful.cli.Run.graceful;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.cli.Run;
import org.graceful.engine.network.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SecretsInTicketsTest {
  private static final String CHANGE =
      """
      import "network.gnl"
      traffic t for backbone { r2 -> r3 1M }
      change x on backbone { traffic t maintain router r1 accept own loss }
      """;

  @TempDir Path folder;

  private String everything(Run... runs) throws IOException {
    return Files.readString(folder.resolve("network.gnl"))
        + Stream.of(runs).map(run -> run.out() + run.err()).collect(Collectors.joining());
  }

  /** Every line about an overload or about all interfaces gets a secret at its end. */
  @ParameterizedTest
  @EnumSource(Platform.class)
  void noneGetsFromAConfigIntoATicket(Platform platform) throws IOException {
    Path configs = Files.createDirectory(folder.resolve("configs"));
    Random random = new Random(platform.name().hashCode());
    List<String> secrets =
        List.of(" ! was CANARY", " auth md5 1 KEY CANARY", " apply-macro m token CANARY");
    GeneratedLab lab = new GeneratedLab(platform, GeneratedLab.Igps.ISIS, random);
    for (Map.Entry<String, RouterPrompt> router : lab.routers().entrySet()) {
      Files.writeString(
          configs.resolve(router.getKey() + ".cfg"),
          Pattern.compile("(?m)^(?!deactivate).*(?:overload|interface all).*$")
              .matcher(router.getValue().running())
              .replaceAll(line -> "$0" + secrets.get(random.nextInt(secrets.size()))));
    }
    Run imported = graceful("import", configs, "-o", folder.resolve("network.gnl")).assertStatus(0);
    Path change = Files.writeString(folder.resolve("change.gnl"), CHANGE);
    Run planned = graceful("plan", change, "--write").assertStatus(0);
    String all =
        everything(imported, planned, graceful("ticket", change, "--force").assertStatus(0));
    assertFalse(all.contains("CANARY"), all);
  }

  @Test
  void oneThatAnEarlierReleaseStoredStaysOutOfTheTicketAndCanBeRemoved() throws IOException {
    Path network =
        Files.writeString(
            folder.resolve("network.gnl"),
            """
            network backbone {
              protocol isis  level 2
              router r1 platform junos keeps overload "timeout 300 authentication-key CANARY"
                inactive "protocols isis overload apply-macro m token CANARY"
              router r2 platform junos  router r3 platform junos
              link a r1 "xe-0/0/1.0" -- r2 "xe-0/0/1.0" capacity 10G weight 10 default on r1 inherits "auth md5 1 key CANARY"
              link b r2 "xe-0/0/2.0" -- r3 "xe-0/0/2.0" capacity 10G weight 10
            }
            """);
    Path change =
        Files.writeString(
            folder.resolve("change.gnl"),
            CHANGE.replace("accept own", "maintain link a accept own"));
    graceful("plan", change, "--write").assertStatus(0);
    Run ticket =
        graceful("ticket", change, "--force")
            .assertOut("set protocols isis overload timeout 300\n")
            .assertOut("Copy them from its config first")
            .assertOut("copy protocols isis interface all");
    assertFalse((ticket.out() + ticket.err()).contains("CANARY"));

    graceful("check", network).assertStatus(0).assertErr("unknown-config-words");
    Path links =
        Files.writeString(folder.resolve("links.csv"), "from,to,capacity\nr1,r2,10G\nr2,r3,10G\n");
    String all =
        everything(
            graceful("import", links, "-o", network).assertStatus(0), graceful("check", network));
    assertFalse(all.contains("CANARY") || all.contains("unknown-config-words"), all);
  }
}
