package org.graceful.importers.config;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.graceful.engine.Progress;
import org.graceful.engine.network.NetworkSize;
import org.graceful.importers.Names;
import org.graceful.importers.cabling.Cabling;
import org.graceful.importers.device.Device;
import org.graceful.importers.device.Instance;
import org.graceful.importers.device.RoutingStatement;
import org.graceful.importers.platform.ConfigPlatform;
import org.graceful.importers.syntax.ConfigText;
import org.graceful.importers.syntax.Feature;
import org.graceful.importers.syntax.Line;
import org.graceful.text.ErrorCollector;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.graceful.text.file.TextFile;
import org.graceful.text.spelling.Excerpt;

/** Reads each config with the reader of its platform. */
final class Devices {
  private static final long MOST_BYTES = 32L << 20;

  private final Consumer<InputProblem> warnings;
  private final Map<String, Device> byName = new TreeMap<>(Names.NATURAL);
  private final Set<Path> named;
  private final List<RouterFiles.Outline> outlines = new ArrayList<>();

  private Devices(List<Path> named, Consumer<InputProblem> warnings) {
    this.named = Set.copyOf(named);
    this.warnings = warnings;
  }

  /** The routers, by name. In a folder, files that are no configs draw a warning; else an error. */
  static List<Device> read(List<Path> paths, Progress progress, Consumer<InputProblem> warnings)
      throws InputException {
    Map<Path, Path> files = new LinkedHashMap<>();
    for (Path path : paths) {
      for (Path file : Files.isDirectory(path) ? ConfigFiles.in(path) : List.of(path)) {
        if (file.equals(path) || !Cabling.isNamedLikeOne(file)) {
          files.putIfAbsent(identity(file), file);
        }
      }
    }
    Devices devices = new Devices(paths, warnings);
    ErrorCollector errors = new ErrorCollector();
    int done = 0;
    for (Path file : files.values()) {
      progress.checkCancelled();
      progress.report("Reading configs", 0.3 * done++ / files.size());
      errors.attempt(() -> devices.outline(file));
    }
    List<List<RouterFiles.Outline>> routers = RouterFiles.of(devices.outlines);
    done = 0;
    for (List<RouterFiles.Outline> router : routers) {
      progress.checkCancelled();
      progress.report("Reading configs", 0.3 + 0.7 * done++ / routers.size());
      errors.attempt(() -> devices.readRouter(router));
    }
    errors.throwIfAny();
    return List.copyOf(devices.byName.values());
  }

  static List<RoutingStatement> routingStatements(Device device) throws InputException {
    List<ConfigText> files = new ArrayList<>();
    for (Path file : device.files()) {
      files.add(text(file));
    }
    return ConfigPlatforms.of(device.platform()).routingStatements(files);
  }

  private static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException reportedWhenRead) {
      return file;
    }
  }

  private static ConfigText text(Path file) throws InputException {
    return ConfigText.of(TextFile.read(file, MOST_BYTES));
  }

  private void outline(Path file) throws InputException {
    try {
      ConfigText text = text(file);
      if (text.lines().isEmpty()) {
        throw new InputException(file, "is empty");
      }
      PlatformDetector content = new PlatformDetector(List.of(text));
      Optional<String> other = content.unsupported();
      if (other.isPresent()) {
        throw new InputException(
            file, "is for a platform that is not supported (" + other.get() + ")");
      } else if (!content.mayBeAPart()) {
        throw notAConfig(file);
      }
      outlines.add(RouterFiles.Outline.of(text, content));
    } catch (InputException e) {
      skip(file, e);
    }
  }

  private static InputException notAConfig(Path file) {
    return new InputException(file, "is not a config of " + ConfigPlatforms.NAMES);
  }

  private void skip(Path file, InputException why) throws InputException {
    if (named.contains(file)) {
      throw why;
    }
    warnings.accept(InputProblem.skipped(why.place(), why.reason()));
  }

  private void readRouter(List<RouterFiles.Outline> router) throws InputException {
    List<ConfigText> files = new ArrayList<>();
    for (RouterFiles.Outline part : router) {
      files.add(text(part.file()));
    }
    Optional<ConfigPlatform> platform = new PlatformDetector(files).platform();
    if (platform.isEmpty()) {
      for (ConfigText file : files) {
        skip(file.path(), notAConfig(file.path()));
      }
      return;
    }
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    Consumer<InputProblem> report =
        warnings.andThen(problem -> Feature.of(problem).ifPresent(features::add));
    Device device = platform.get().read(files, report);
    files.forEach(file -> file.codePageNote().ifPresent(warnings));
    files.forEach(file -> cutOff(file).ifPresent(report));
    device.instances().stream()
        .filter(Instance::isActive)
        .forEach(
            instance ->
                featuresOf(instance, device)
                    .forEach(
                        feature ->
                            report.accept(feature.at(instance.attachments().get(0).place()))));
    unroutedPorts(device).forEach(report);
    boolean nameless = device.place().line() == 0;
    String name =
        RouterFiles.commonName(router)
            .filter(common -> nameless && files.size() > 1)
            .orElse(device.name());
    router.stream()
        .skip(1)
        .filter(part -> !part.daemon())
        .forEach(
            part ->
                warnings.accept(
                    InputProblem.Kind.ASSUMED
                        .at(Place.of(part.file()), "read as a part of the config of " + name)
                        .withCause("a config is in several files")));
    add(device.renamed(name, features, files.stream().map(ConfigText::path).toList()));
  }

  private static List<InputProblem> unroutedPorts(Device device) {
    return device.instances().stream()
        .flatMap(instance -> instance.attachments().stream())
        .filter(each -> !each.passive() && each.via().up() && !each.via().isRouting())
        .map(
            each ->
                InputProblem.Kind.LEFT_OUT
                    .at(
                        each.via().place(),
                        each.via().name()
                            + " is left out: it is switched or in a bundle, so its addresses and its IGP have no effect")
                    .withCause("an IGP is on a port that is not routed"))
        .toList();
  }

  /** What a router prints under one of these headings ends in "end". */
  private static Optional<InputProblem> cutOff(ConfigText file) {
    List<Line> lines = file.lines();
    boolean printed =
        lines.stream()
            .anyMatch(
                line ->
                    line.text().startsWith("Building configuration")
                        || line.text().startsWith("Current configuration"));
    return printed && lines.stream().noneMatch(line -> line.text().equals("end"))
        ? Optional.of(
            Feature.MISSING_CONFIG.from(
                InputProblem.Kind.LEFT_OUT.at(
                    lines.get(lines.size() - 1).place(),
                    "the config stops here without its 'end'; is the file cut off?")))
        : Optional.empty();
  }

  /** Those that follow from the neutral model, whatever the platform. */
  private static List<Feature> featuresOf(Instance instance, Device device) {
    List<Feature> features = new ArrayList<>();
    if (instance.ownTopology() && device.routes(false)) {
      features.add(Feature.IPV6_TOPOLOGY);
    }
    if (instance.settings().transit() == Instance.Transit.HIGH_METRICS) {
      features.add(Feature.HIGH_METRICS);
    }
    return features;
  }

  private void add(Device device) throws InputException {
    Device other = byName.putIfAbsent(device.name(), device);
    if (other != null) {
      throw new InputException(
          device.place(),
          "router %s is also in %s; keep one config for each router"
              .formatted(Excerpt.of(device.name()), other.place().file()));
    }
    for (String name : device.names()) {
      if (!Names.tidy(name).equals(name)) {
        throw new InputException(
            device.place(),
            "the name "
                + Excerpt.of(name)
                + " is too long or holds a character that cannot be shown");
      }
    }
    new NetworkSize(byName.size(), 0, 0).requireWithinLimits(device.place());
  }
}
