package org.graceful.cli.ticket;

import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.engine.network.Platform;
import org.jspecify.annotations.Nullable;

/**
 * Four routers of any platforms in a ring with a chord, as they are today and as a branch has them.
 */
final class GeneratedBranch {

  /** What a branch can do. No job does the last three. */
  enum Edit {
    WEIGHT,
    DEFAULT_WEIGHT,
    OVERLOAD,
    REFERENCE,
    STYLE,
    ADD_MEMBER,
    REMOVE_MEMBER,
    ADD_LINK,
    REMOVE_LINK,
    INSERT,
    REPLACE,
    PATH_LIMIT,
    NARROWING,
    AREA
  }

  /**
   * @param reference in Mbit/s; 0 for the platform's default. Overload 1 is plain, and 2 has an
   *     option.
   */
  record Box(
      String name, Platform platform, String style, int reference, int overload, int paths) {}

  /** One end of a wire. A cost of 0 is the default, and only a bundle has members. */
  record Side(String router, int port, int cost, List<Integer> members) {}

  record Wire(int subnet, int area, Side one, Side other) {
    List<Side> sides() {
      return List.of(one, other);
    }
  }

  /** The routers by name, and the wires by subnet. */
  record Design(Map<String, Box> boxes, Map<Integer, Wire> wires) {}

  private static final Set<Platform> BUNDLING =
      Set.of(Platform.IOS, Platform.IOSXR, Platform.JUNOS, Platform.EOS, Platform.NXOS);

  final Design today = new Design(new TreeMap<>(), new TreeMap<>());
  final Design branch;
  final Set<Edit> edits = EnumSet.noneOf(Edit.class);
  private final Random random;
  private final boolean isis;
  private final boolean narrow;

  /** Two OSPF areas, or both IS-IS levels everywhere. */
  private final boolean layered;

  private int ports = 1;

  GeneratedBranch(Edit first, Random random) {
    this.random = random;
    boolean anyProtocol = !Set.of(Edit.REFERENCE, Edit.NARROWING, Edit.AREA).contains(first);
    narrow = first == Edit.STYLE || anyProtocol && random.nextInt(6) == 0;
    isis = narrow || first == Edit.NARROWING || anyProtocol && random.nextBoolean();
    layered = random.nextInt(first == Edit.OVERLOAD ? 2 : 5) == 0;
    build(first == Edit.ADD_MEMBER || first == Edit.REMOVE_MEMBER || random.nextInt(4) == 0);
    branch = new Design(new TreeMap<>(today.boxes), new TreeMap<>(today.wires));
    edit(first);
    for (int more = random.nextInt(3); more > 0; more--) {
      edit(Edit.values()[random.nextInt(Edit.PATH_LIMIT.ordinal())]);
    }
  }

  private void build(boolean bundled) {
    for (int i = 1; i <= 4; i++) {
      today.boxes.put("r" + i, box("r" + i, bundled && i <= 2));
    }
    for (int i = 1; i <= 5; i++) {
      int members = bundled && i == 1 ? 2 + random.nextInt(2) : 0;
      today.wires.put(
          i,
          new Wire(
              i,
              layered && !isis && (i == 3 || i == 4) ? 1 : 0,
              side("r" + (i == 5 ? 1 : i), members),
              side("r" + (i == 5 ? 3 : i % 4 + 1), members)));
    }
  }

  private Box box(String name, boolean bundles) {
    Platform platform =
        any(
            Stream.of(Platform.values())
                .filter(each -> !bundles || BUNDLING.contains(each))
                .filter(each -> !narrow || each != Platform.EOS && each != Platform.NXOS)
                .toList());
    String style =
        !narrow
            ? "wide"
            : platform.needsTransitionStyle() && random.nextInt(4) == 0 ? "transition" : "narrow";
    return new Box(
        name,
        platform,
        style,
        isis || random.nextInt(3) == 0 ? 0 : 100_000,
        random.nextInt(10) == 0 ? 1 + random.nextInt(2) : 0,
        0);
  }

  private Side side(String router, int members) {
    return new Side(
        router,
        ports++,
        random.nextBoolean() ? 0 : cost(),
        IntStream.range(0, members).mapToObj(any -> ports++).toList());
  }

  private int cost() {
    return 11 + random.nextInt(40);
  }

  private <T> T any(Collection<T> items) {
    return List.copyOf(items).get(random.nextInt(items.size()));
  }

  private void edit(Edit edit) {
    if (edits.contains(edit) || edit == Edit.STYLE && !narrow || edit == Edit.REFERENCE && isis) {
      return;
    }
    edits.add(edit);
    Box box = any(branch.boxes.values());
    Wire wire =
        any(branch.wires.values().stream().filter(each -> each.one.members.isEmpty()).toList());
    switch (edit) {
      case WEIGHT -> setCost(any(branch.wires.values()), cost());
      case DEFAULT_WEIGHT ->
          branch.wires.values().stream()
              .filter(each -> each.one.cost > 0)
              .findFirst()
              .ifPresent(each -> setCost(each, 0));
      case OVERLOAD ->
          put(
              new Box(
                  box.name,
                  box.platform,
                  box.style,
                  box.reference,
                  box.overload == 0 ? 1 + random.nextInt(2) : 0,
                  box.paths));
      case REFERENCE ->
          branch.boxes.replaceAll(
              (name, each) ->
                  each.platform == Platform.EOS && each.reference == 0 || !hasDefaultCost(name)
                      ? each
                      : new Box(
                          name, each.platform, each.style, 400_000, each.overload, each.paths));
      case STYLE -> {
        boolean wide = random.nextInt(4) > 0;
        restyle(wide ? "wide" : "transition");
        setCost(wire, wide ? 500 : 60);
      }
      case ADD_MEMBER, REMOVE_MEMBER ->
          branch.wires.replaceAll(
              (subnet, each) ->
                  new Wire(
                      subnet, each.area, withMember(each.one, edit), withMember(each.other, edit)));
      case ADD_LINK -> connect(wire.area, side(wire.one.router, 0), side(wire.other.router, 0));
      case REMOVE_LINK -> branch.wires.remove(5);
      case INSERT -> insert(wire);
      case REPLACE ->
          replace(
              today.boxes.get(
                  branch.wires.containsKey(2)
                          && !edits.contains(Edit.INSERT)
                          && random.nextBoolean()
                      ? "r3"
                      : "r4"));
      case PATH_LIMIT ->
          branch.boxes.replaceAll(
              (name, each) ->
                  new Box(name, each.platform, each.style, each.reference, each.overload, 3));
      case NARROWING -> restyle("transition");
      case AREA -> branch.wires.put(wire.subnet, new Wire(wire.subnet, 2, wire.one, wire.other));
    }
  }

  /** Without one, no job sets the router's reference bandwidth. */
  private boolean hasDefaultCost(String router) {
    return today.wires.values().stream()
        .flatMap(wire -> wire.sides().stream())
        .anyMatch(side -> side.router.equals(router) && side.cost == 0);
  }

  private void restyle(String style) {
    branch.boxes.replaceAll(
        (name, each) ->
            new Box(name, each.platform, style, each.reference, each.overload, each.paths));
  }

  private void put(Box box) {
    branch.boxes.put(box.name, box);
  }

  private void setCost(Wire wire, int cost) {
    branch.wires.put(
        wire.subnet,
        new Wire(
            wire.subnet,
            wire.area,
            new Side(wire.one.router, wire.one.port, cost, wire.one.members),
            wire.other));
  }

  private Side withMember(Side side, Edit edit) {
    Stream<Integer> members =
        edit == Edit.ADD_MEMBER
            ? Stream.concat(side.members.stream(), Stream.of(ports++))
            : side.members.stream().skip(1);
    return side.members.isEmpty()
        ? side
        : new Side(side.router, side.port, side.cost, members.toList());
  }

  private void connect(int area, Side one, Side other) {
    int subnet = 100 + ports++;
    branch.wires.put(subnet, new Wire(subnet, area, one, other));
  }

  private Box newBox(String name) {
    Box drawn = box(name, false);
    return new Box(
        name,
        drawn.platform,
        Objects.requireNonNull(branch.boxes.get("r1")).style,
        drawn.reference,
        0,
        0);
  }

  private void insert(Wire wire) {
    put(newBox("r5"));
    branch.wires.remove(wire.subnet);
    wire.sides()
        .forEach(
            side ->
                connect(
                    wire.area,
                    new Side(
                        side.router,
                        side.port,
                        random.nextBoolean() ? side.cost : cost(),
                        side.members),
                    side("r5", 0)));
  }

  private void replace(@Nullable Box old) {
    String name = Objects.requireNonNull(old).name;
    branch.boxes.remove(name);
    put(newBox("r6"));
    for (Wire wire : List.copyOf(branch.wires.values())) {
      if (wire.sides().stream().anyMatch(side -> side.router.equals(name))) {
        Side far = wire.one.router.equals(name) ? wire.other : wire.one;
        branch.wires.remove(wire.subnet);
        connect(wire.area, random.nextInt(4) == 0 ? side(far.router, 0) : far, side("r6", 0));
      }
    }
  }

  /** Its routers, with all their wires in service. */
  Map<String, RouterPrompt> routers(Design design) {
    Map<String, RouterPrompt> routers = new TreeMap<>();
    design.boxes.forEach(
        (name, box) -> routers.put(name, config(box, RouterPrompt.of(box.platform)).process()));
    design
        .wires
        .values()
        .forEach(
            wire ->
                wire.sides()
                    .forEach(
                        side -> config(design, side, routers).attach(wire, side).cost(wire, side)));
    return routers;
  }

  /**
   * Today's routers and the new ones, with the new interfaces set up, shut and without a weight.
   */
  Map<String, RouterPrompt> prepared() {
    Map<String, RouterPrompt> routers = routers(today);
    branch.boxes.forEach(
        (name, box) ->
            routers.computeIfAbsent(
                name, key -> config(box, RouterPrompt.of(box.platform)).process()));
    for (Wire wire : branch.wires.values()) {
      wire.sides().stream()
          .filter(
              side ->
                  today.wires.values().stream()
                      .flatMap(each -> each.sides().stream())
                      .noneMatch(old -> old.port == side.port))
          .forEach(side -> config(branch, side, routers).attach(wire, side).shut(side.port));
    }
    return routers;
  }

  /** Gives the interface the address that it has in the one design, in place of the other's. */
  void move(
      String router,
      String interfaceName,
      Design from,
      Design to,
      Map<String, RouterPrompt> routers) {
    for (Design design : List.of(from, to)) {
      design
          .wires
          .values()
          .forEach(
              wire ->
                  wire.sides().stream()
                      .filter(
                          side ->
                              side.router.equals(router)
                                  && config(design, side, routers).name(side).equals(interfaceName))
                      .forEach(
                          side -> config(design, side, routers).address(wire, side, design == to)));
    }
  }

  /** Makes the bundle's new ports its members, shut. */
  void joinMembers(Map<String, RouterPrompt> routers) {
    List<Integer> known =
        Objects.requireNonNull(today.wires.get(1)).sides().stream()
            .flatMap(side -> side.members.stream())
            .toList();
    Objects.requireNonNull(branch.wires.get(1))
        .sides()
        .forEach(
            side ->
                side.members.stream()
                    .filter(port -> !known.contains(port))
                    .forEach(port -> config(branch, side, routers).join(side, port).shut(port)));
  }

  private GeneratedConfig config(Design design, Side side, Map<String, RouterPrompt> routers) {
    return config(
        Objects.requireNonNull(design.boxes.get(side.router)),
        Objects.requireNonNull(routers.get(side.router)));
  }

  private GeneratedConfig config(Box box, RouterPrompt prompt) {
    return new GeneratedConfig(box, prompt, isis, isis && layered ? List.of(1, 2) : List.of(2));
  }
}
