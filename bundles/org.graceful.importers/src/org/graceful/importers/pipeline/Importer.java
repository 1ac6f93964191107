package org.graceful.importers.pipeline;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.importers.Names;
import org.graceful.importers.assembly.Domain;
import org.graceful.importers.assembly.DomainSource;
import org.graceful.importers.cabling.Cabling;
import org.graceful.importers.config.ConfigFiles;
import org.graceful.importers.config.Configs;
import org.graceful.importers.config.Coverage;
import org.graceful.importers.device.Device;
import org.graceful.importers.syntax.Feature;
import org.graceful.importers.topology.Topology;
import org.graceful.importers.traffic.TrafficTable;
import org.graceful.importers.workbook.Workbook;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.file.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * Imports router configs, dumps of their link-state database, or one topology file, with any
 * cabling and traffic files that belong to them. Reading is one step and choosing another, so that
 * a wizard can show the domains in between.
 */
public final class Importer {
  private static final int MOST_FILES_BESIDE_A_TOPOLOGY = 20;
  private static final Pattern GENERIC_NAME =
      Pattern.compile("(?i)|null|conf(?:igs?)?|cfgs?|routers|devices|links|topology");

  private final Map<Path, InputFormat> inputs;
  private final List<Path> sources;
  private final @Nullable Configs configs;
  private final @Nullable DumpImport dumps;
  private final List<Network> known;

  private Importer(
      Map<Path, InputFormat> inputs,
      List<Path> sources,
      @Nullable Configs configs,
      @Nullable DumpImport dumps) {
    this(inputs, sources, configs, dumps, List.of());
  }

  private Importer(
      Map<Path, InputFormat> inputs,
      List<Path> sources,
      @Nullable Configs configs,
      @Nullable DumpImport dumps,
      List<Network> known) {
    this.known = known;
    this.dumps = dumps;
    this.inputs = inputs;
    this.sources = sources;
    this.configs = configs;
  }

  /**
   * Finds out what the paths are, and reads those that are configs or dumps. There must be at least
   * one.
   */
  public static Importer open(List<Path> paths, Progress progress) throws InputException {
    Map<Path, InputFormat> inputs = new LinkedHashMap<>();
    for (Path path : paths) {
      Map<Path, InputFormat> held = Files.isDirectory(path) ? otherThanConfigsIn(path) : Map.of();
      inputs.putAll(held.isEmpty() ? Map.of(path, InputFormat.of(path)) : held);
    }
    List<Path> configs =
        inputs.keySet().stream().filter(path -> inputs.get(path) == InputFormat.CONFIGS).toList();
    List<Path> topologies = select(inputs, InputFormat::isTopology);
    List<Path> dumps = select(inputs, InputFormat.DUMP::equals);
    if (topologies.size() > (configs.isEmpty() && dumps.isEmpty() ? 1 : 0)) {
      throw new InputException(
          topologies.get(topologies.size() - 1),
          "is a second source for the network; import one topology file, or configs and dumps");
    }
    if (!configs.isEmpty()) {
      List<Path> cabling = new ArrayList<>();
      for (Path path :
          select(inputs, format -> format == InputFormat.TABLE || format == InputFormat.UNKNOWN)) {
        if (Cabling.isIn(path)) {
          cabling.add(path);
          inputs.remove(path);
        }
      }
      Configs read = Configs.read(configs, cabling, progress);
      return new Importer(
          inputs,
          Stream.concat(configs.stream(), dumps.stream()).toList(),
          read,
          dumps.isEmpty() ? null : new DumpImport(dumps, read, progress));
    } else if (!dumps.isEmpty()) {
      return new Importer(inputs, dumps, null, new DumpImport(dumps, null, progress));
    }
    Path source =
        Stream.of(
                topologies, select(inputs, InputFormat.TABLE::equals), select(inputs, any -> true))
            .flatMap(List::stream)
            .findFirst()
            .orElseThrow();
    return new Importer(inputs, List.of(source), null, null);
  }

  /**
   * Of a folder that holds no configs, the dumps, and if it is small its topology and demands
   * files.
   */
  private static Map<Path, InputFormat> otherThanConfigsIn(Path folder) throws InputException {
    List<Path> files = ConfigFiles.in(folder);
    Map<Path, InputFormat> found = new LinkedHashMap<>();
    boolean small = files.size() <= MOST_FILES_BESIDE_A_TOPOLOGY;
    for (Path file : files) {
      InputFormat format = InputFormat.ofAny(file);
      if (format == InputFormat.CONFIGS) {
        return Map.of();
      } else if (format == InputFormat.DUMP
          || (small && (format.isTopology() || format == InputFormat.DEMANDS))) {
        found.put(file, format);
      }
    }
    return found;
  }

  private static List<Path> select(Map<Path, InputFormat> inputs, Predicate<InputFormat> test) {
    return inputs.entrySet().stream()
        .filter(input -> test.test(input.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /**
   * Dumps tell the adjacencies where there are any, and else configs. A topology file has no
   * domains.
   */
  private @Nullable DomainSource domainSource() {
    return dumps != null ? dumps : configs;
  }

  /** The routing domains, largest first. */
  public List<Domain> domains() throws InputException {
    DomainSource source = domainSource();
    return source == null ? List.of() : source.domains();
  }

  /** Their areas and levels, each by itself. */
  public List<Domain> parts() {
    DomainSource source = domainSource();
    return source == null ? List.of() : source.parts();
  }

  /**
   * The same, with unnumbered interfaces that nothing else pairs joined as in these networks, whose
   * cabling file may not be at hand now. Traffic may name the routers that they have as replaced.
   */
  public Importer cabledAs(List<Network> known, Progress progress) throws InputException {
    if (configs == null) {
      return new Importer(inputs, sources, null, dumps, known);
    }
    Configs cabled = configs;
    for (Network network : known) {
      cabled = cabled.cabledAs(network, progress);
    }
    return new Importer(inputs, sources, cabled, dumps, known);
  }

  /** The name that the network gets if the user gives none. */
  public String defaultName() {
    Path source = sources.get(0);
    String name =
        Files.isDirectory(source)
            ? String.valueOf(source.toAbsolutePath().normalize().getFileName())
            : stem(source);
    boolean oneOfMany =
        domainSource() != null && !(sources.size() == 1 && Files.isDirectory(source));
    return oneOfMany || GENERIC_NAME.matcher(name).matches() ? "backbone" : Names.word(name);
  }

  private static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
  }

  /** The networks that the options pick, each domain as one of its own. */
  public Imported run(ImportOptions options) throws InputException {
    String name = Objects.requireNonNullElse(options.name(), defaultName());
    Path source = sources.get(0);
    DomainSource domains = domainSource();
    if (domains != null) {
      return run(DomainChoice.pick(domains, options, source), name);
    }
    if (options.takesPart() || options.router() != null) {
      throw new InputException(
          source, "is a topology file and has no areas, levels or domains to choose from");
    }
    List<InputProblem> warnings = new ArrayList<>();
    TextFile file = TextFile.read(source);
    Topology topology = inputs.getOrDefault(source, InputFormat.UNKNOWN).read(file, warnings::add);
    Network network =
        topology.toNetwork(name, Optional.ofNullable(options.protocol()), warnings::add);
    file.codePageNote().ifPresent(warnings::add);
    return withTraffic(
        List.of(Feature.recordedIn(network, warnings)),
        Optional.empty(),
        warnings,
        new Imported.Source.FromTopology(options.protocol() != null, topology.unweightedLinks()));
  }

  /** The networks of exactly these domains or parts, of which there must be at least one. */
  public Imported run(List<Domain> chosen, String name) throws InputException {
    DomainSource source = Objects.requireNonNull(domainSource());
    List<Network> networks = DomainChoice.named(chosen, name);
    List<InputProblem> warnings = new ArrayList<>(source.warnings(chosen));
    return source instanceof Configs read
        ? withTraffic(
            networks,
            Optional.of(read.coverage(chosen)),
            warnings,
            new Imported.Source.FromConfigs(read))
        : withTraffic(
            networks, Optional.empty(), warnings, new Imported.Source.FromDumps(source.parts()));
  }

  private Imported withTraffic(
      List<Network> networks,
      Optional<Coverage> coverage,
      List<InputProblem> warnings,
      Imported.Source source)
      throws InputException {
    List<Path> files = inputs.keySet().stream().filter(path -> !sources.contains(path)).toList();
    if (networks.size() > 1 && !files.isEmpty()) {
      throw new InputException(
          files.get(0),
          "traffic is for one network, but the input holds "
              + networks.size()
              + " routing domains; choose one first, or if this is cabling, give it the columns router, interface, router, interface");
    }

    Network network = networks.get(0);
    // A table may still have the name of a router that has been replaced.
    Network named = known.stream().reduce(network, Network::withReplacedRoutersOf);
    Set<String> replaced = named.replacedRouters();
    List<Imported.Traffic> traffic =
        traffic(files, replaced.isEmpty() ? network : named, warnings::add).stream()
            .map(
                each ->
                    new Imported.Traffic(
                        each.file(),
                        each.matrix().on(each.matrix().network(), replaced).on(network, replaced),
                        each.positional()))
            .toList();
    return new Imported(
        networks,
        traffic,
        configFolder(networks),
        warnings,
        ImportReport.of(sources.get(0), networks, coverage, warnings),
        source);
  }

  /** The one folder of configs, unless a dump has brought in routers that it lacks. */
  private Optional<Path> configFolder(List<Network> networks) {
    List<Path> paths = select(inputs, InputFormat.CONFIGS::equals);
    if (configs == null || paths.size() != 1 || !Files.isDirectory(paths.get(0))) {
      return Optional.empty();
    }
    Set<String> configured =
        configs.devices().stream().map(Device::name).collect(Collectors.toSet());
    return Optional.of(paths.get(0))
        .filter(
            folder ->
                networks.stream()
                    .flatMap(network -> network.routers().stream())
                    .map(Router::name)
                    .allMatch(configured::contains));
  }

  /** Reads traffic files, and names each matrix after its file. */
  public static List<Imported.Traffic> traffic(
      List<Path> files, Network network, Consumer<InputProblem> warnings) throws InputException {
    Names names = new Names();
    List<Imported.Traffic> traffic = new ArrayList<>();
    for (Path path : files) {
      byte[] bytes = TextFile.readBytes(path, TextFile.MAX_BYTES);
      TrafficMatrix matrix =
          TrafficTable.read(
              path,
              bytes,
              TrafficTable.Request.plain(names.claim(Names.word(stem(path))), network, warnings));
      boolean positional =
          !Workbook.recognises(bytes) && TrafficTable.isPositional(TextFile.decode(path, bytes));
      traffic.add(new Imported.Traffic(path, matrix, positional));
    }
    return traffic;
  }
}
