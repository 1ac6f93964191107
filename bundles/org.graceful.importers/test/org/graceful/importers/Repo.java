package org.graceful.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.RouterSetup;
import org.graceful.importers.pipeline.ImportOptions;
import org.graceful.importers.pipeline.Imported;
import org.graceful.importers.pipeline.Importer;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.spelling.Rates;

/** A folder of input files for a test, and what importing it gives. */
public final class Repo {
  private final Path folder;

  public Repo(Path folder) {
    this.folder = folder;
  }

  public Path folder() {
    return folder;
  }

  public Repo with(String name, String text) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.writeString(folder.resolve(name), text);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Adds a router "z" that runs OSPF area 0 and wide IS-IS level 2 on the given addresses. Its
   * interfaces suit either network type.
   */
  public Repo withFarEnd(String... addresses) {
    StringBuilder text = new StringBuilder("frr defaults traditional\nhostname z\n");
    for (int i = 0; i < addresses.length; i++) {
      text.append("interface wire" + i + "\n ip address " + addresses[i] + "\n")
          .append(" ip ospf area 0\n ip ospf cost 7\n ip router isis 1\n isis metric 7\n");
    }
    return with("z.conf", text + "router ospf\nrouter isis 1\n is-type level-2-only\n");
  }

  public Imported imported() throws InputException {
    return Importer.open(List.of(folder), Progress.NONE).run(ImportOptions.ALL);
  }

  public Imported imported(String... files) throws InputException {
    return Importer.open(Stream.of(files).map(folder::resolve).toList(), Progress.NONE)
        .run(ImportOptions.ALL);
  }

  /** The one network of the folder. */
  public Network network() throws InputException {
    List<Network> networks = imported().networks();
    assertEquals(1, networks.size());
    return networks.get(0);
  }

  /** The first end of each link: interface, capacity (? if guessed), weight (* if implied). */
  public List<String> ends() throws InputException {
    return network().links().stream()
        .map(
            link ->
                link.first().interfaceName()
                    + " "
                    + Rates.format(link.capacity())
                    + (link.guessed() ? "? " : " ")
                    + link.first().weight()
                    + (link.first().defaultWeight() ? "*" : ""))
        .toList();
  }

  /** The warnings of a kind as "file:line: message", but for those about the far end. */
  public List<String> warnings(InputProblem.Kind kind) throws InputException {
    return imported().warnings().stream()
        .filter(problem -> problem.kind() == kind && !problem.place().file().endsWith("z.conf"))
        .map(
            problem ->
                problem.place().file().getFileName()
                    + ":"
                    + problem.place().line()
                    + ": "
                    + problem.message())
        .toList();
  }

  /** The error of importing the folder, or these files in it, with the folder's path cut off. */
  public String error(String... files) {
    String message =
        assertThrows(
                InputException.class, () -> imported(files.length == 0 ? new String[] {""} : files))
            .getMessage();
    return message.replace(folder + File.separator, "");
  }

  /** The router without what only its commands depend on. */
  public static Router withoutSetup(Router router) {
    return router.with(Router.SETUP, RouterSetup.NONE);
  }

  /** The unmodelled features of the network's first router. */
  public List<String> features() throws InputException {
    return network().routers().get(0).unmodelled();
  }

  /** The message for each cause of warnings, worst first. */
  public List<String> headlines() throws InputException {
    return imported().report().groups().stream().map(group -> group.headline().message()).toList();
  }

  /** Each link of each network as "a eth0 - b eth1". */
  public List<String> links(String... files) throws InputException {
    return (files.length == 0 ? imported() : imported(files))
        .networks().stream()
            .flatMap(network -> network.links().stream())
            .map(
                link ->
                    "%s %s - %s %s"
                        .formatted(
                            link.first().node(),
                            link.first().interfaceName(),
                            link.second().node(),
                            link.second().interfaceName()))
            .toList();
  }
}
