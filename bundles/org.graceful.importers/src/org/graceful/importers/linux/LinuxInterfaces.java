package org.graceful.importers.linux;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.graceful.importers.device.Address;
import org.graceful.importers.device.Interface;
import org.graceful.importers.device.InterfaceDraft;
import org.graceful.importers.device.Mtu;
import org.graceful.importers.device.Speed;
import org.graceful.importers.syntax.ConfigStatement;
import org.graceful.importers.syntax.Line;
import org.graceful.importers.syntax.NameRanges;
import org.graceful.importers.syntax.UnreadStatements;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;

/**
 * Reads the {@code iface} stanzas of ifupdown and ifupdown2, and the {@code ip} and {@code
 * ifconfig} commands of a start-up script. They may stand in one file with FRR's own config.
 */
public final class LinuxInterfaces {
  private static final Pattern SIGN =
      Pattern.compile(
          "iface \\S+(?: inet6? \\w+)?|\\S*\\bip (?:-[46] )?a\\w* a(?:dd?)? .*\\bdev .*|\\S*\\bifconfig \\S+ (?:inet6? )?(?:add )?[\\da-f]+[.:].*");
  private static final Set<String> ENDS_A_STANZA =
      Set.of(
          "auto",
          "allow-hotplug",
          "allow-auto",
          "source",
          "source-directory",
          "mapping",
          "frr",
          "interface",
          "router");
  private static final Set<String> HOOKS = Set.of("up", "pre-up", "post-up", "sudo");

  private final BiFunction<String, Place, InterfaceDraft> drafts;
  private final Consumer<InputProblem> warnings;

  private LinuxInterfaces(
      BiFunction<String, Place, InterfaceDraft> drafts, Consumer<InputProblem> warnings) {
    this.drafts = drafts;
    this.warnings = warnings;
  }

  /** Whether the line is one by which Linux gives an interface its settings. */
  public static boolean isSign(String line) {
    return SIGN.matcher(line).matches();
  }

  /** Puts what the lines say into the drafts, which the function declares by name. */
  public static void read(
      List<Line> lines,
      BiFunction<String, Place, InterfaceDraft> drafts,
      Consumer<InputProblem> warnings) {
    LinuxInterfaces reader = new LinuxInterfaces(drafts, warnings);
    List<List<ConfigStatement>> stanzas = new ArrayList<>();
    boolean open = false;
    for (Line line : lines) {
      ConfigStatement statement = new ConfigStatement(line.place(), line.words());
      if (statement.word(0).equals("iface") && !statement.word(1).isEmpty()) {
        stanzas.add(new ArrayList<>());
        open = true;
      }
      open &= !ENDS_A_STANZA.contains(statement.word(0));
      if (open) {
        stanzas.get(stanzas.size() - 1).add(statement);
      } else {
        reader.run(statement);
      }
    }
    stanzas.forEach(reader::readStanza);
  }

  /** {@code eth0:1} is only a label for a further address of {@code eth0}. */
  private InterfaceDraft draft(String name, Place place) {
    return drafts.apply(name.replaceFirst(":\\w+$", ""), place);
  }

  private void readStanza(List<ConfigStatement> stanza) {
    String name = stanza.get(0).word(1);
    InterfaceDraft draft = draft(name, stanza.get(0).place());
    Map<String, String> options = new HashMap<>();
    stanza.forEach(option -> options.put(option.word(0), option.word(1)));
    for (ConfigStatement option : stanza) {
      String value = option.word(1);
      switch (option.word(0).replace('_', '-')) {
        case "address" ->
            addAddress(
                draft,
                value,
                options.getOrDefault("netmask", ""),
                options.getOrDefault("pointopoint", ""),
                option.place());
        case "link-speed" -> Speed.ofSetting(value).ifPresent(draft::setSpeed);
        case "mtu" -> setMtu(draft, option);
        case "link-down" -> draft.setShut(value.equals("yes"));
        case "alias" -> draft.setDescription(option.after(1).text());
        case "vrf" -> draft.setInOtherVrf(!value.equals("default"));
        case "bond-master" -> draft.setBundle(value);
        case "bond-slaves", "slaves" ->
            ports(option.after(1)).forEach(port -> draft(port, option.place()).setBundle(name));
        case "bond-min-links" ->
            option.number(1, 1, Integer.MAX_VALUE).ifPresent(draft::setFewestMembers);
        case "vlan-id" -> draft.setVlan(value);
        case "vlan-raw-device" -> {
          draft(value, option.place());
          draft.setParent(value);
        }
        case "bridge-ports" -> draft.setKind(Interface.Kind.VIRTUAL);
        default ->
            run(
                new ConfigStatement(
                    option.place(),
                    option.words().stream()
                        .map(word -> word.equals("$IFACE") ? name : word)
                        .toList()));
      }
    }
  }

  private static void setMtu(InterfaceDraft draft, ConfigStatement statement) {
    draft.setMtu(draft.mtu().with(Mtu.Limit.PORT, statement.numberAfter("mtu", Mtu.LARGEST)));
  }

  /** The names in a list such as {@code swp1 glob swp3-4}. */
  private static List<String> ports(ConfigStatement list) {
    List<String> ports = new ArrayList<>();
    for (int i = 0; i < list.words().size(); i++) {
      if (list.word(i).equals("glob")) {
        ports.addAll(NameRanges.expand(list.word(++i)));
      } else if (!list.word(i).equals("none")) {
        ports.add(list.word(i));
      }
    }
    return ports;
  }

  private void run(ConfigStatement whole) {
    ConfigStatement command = HOOKS.contains(whole.word(0)) ? whole.after(1) : whole;
    String program = command.word(0).substring(command.word(0).lastIndexOf('/') + 1);
    ConfigStatement rest = command.after(command.word(1).matches("-[46]") ? 2 : 1);
    if (program.equals("ip")
        && rest.word(0).matches("a(?:d|dd|ddr|ddress)?")
        && rest.word(1).matches("a|add?|replace")) {
      String address = rest.word(2).equals("dev") ? rest.word(4) : rest.word(2);
      if (!rest.wordAfter("dev").isEmpty()) {
        addAddress(
            draft(rest.wordAfter("dev"), rest.place()),
            address,
            "",
            rest.wordAfter("peer"),
            rest.place());
      }
    } else if (program.equals("ip") && rest.is("link set")) {
      String name = rest.words().contains("dev") ? rest.wordAfter("dev") : rest.word(2);
      if (rest.words().contains("mtu")) {
        setMtu(draft(name, rest.place()), rest);
      }
      if (rest.words().contains("up") || rest.words().contains("down")) {
        draft(name, rest.place()).setShut(rest.words().contains("down"));
      }
    } else if (program.equals("ifconfig")) {
      rest.after(1).words().stream()
          .filter(word -> Address.parse(word).isPresent())
          .findFirst()
          .ifPresent(
              address ->
                  addAddress(
                      draft(rest.word(0), rest.place()),
                      address,
                      rest.wordAfter("netmask"),
                      rest.wordAfter("pointopoint"),
                      rest.place()));
    } else if (program.equals("ethtool") && rest.word(0).equals("-s")) {
      Speed.ofSetting(rest.wordAfter("speed"))
          .ifPresent(speed -> draft(rest.word(1), rest.place()).setSpeed(speed));
    }
  }

  private void addAddress(
      InterfaceDraft draft, String word, String netmask, String peer, Place place) {
    Optional<Address> far = Address.parse(peer);
    (netmask.isEmpty() ? Address.parse(word) : Address.parse(word, "/" + netmask))
        .map(own -> far.map(other -> own.withPeer(other.host())).orElse(own))
        .ifPresentOrElse(
            draft::addAddress,
            () -> warnings.accept(UnreadStatements.notUnderstood("address", place)));
  }
}
