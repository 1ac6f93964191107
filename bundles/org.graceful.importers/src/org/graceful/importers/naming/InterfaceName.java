package org.graceful.importers.naming;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graceful.importers.ios.InterfaceType;

/** An interface's name in a form that is the same for its long and short spellings. */
public record InterfaceName(String key) {
  private static final Pattern UNIT = Pattern.compile("(.+)\\.\\d+");
  private static final Pattern BUNDLE =
      Pattern.compile("(?:ae|bond|lag-?|port_channel|bundle_ether|bundle_pos)\\d+");

  /** These carry no transit traffic, or what they carry also crosses a physical interface. */
  private static final Pattern INTERNAL =
      Pattern.compile(
          "(?:lo|loopback|dummy|null|nu|system|management(?:_ethernet)?|mgmt|mg|fxp|em|me|vme|bme|re\\d:mgmt-|tunnel(?:-[a-z]+)?|tun|tt|ti|srte_.*"
              + "|vlan|irb|bvi|bdi|nve|vxlan|vtep|gre|ipip|lsi|dsc|tap|mtun|pim[de]|jsrv|(?:gr|ip|lt|vt|lc|pd|pe|pf[eh])-)(?:\\d.*|\\..*)?");

  /** Of any spelling. */
  public static InterfaceName of(String spelling) {
    String name = spelling.replace(" ", "");
    InterfaceType type = InterfaceType.of(name);
    String full = type == InterfaceType.OTHER ? name : name.replaceFirst("^\\D+", type.name());
    return new InterfaceName(full.toLowerCase(Locale.ROOT));
  }

  /** The port of which this is a unit, or else this itself. */
  public InterfaceName port() {
    Matcher unit = UNIT.matcher(key);
    return unit.matches() ? new InterfaceName(unit.group(1)) : this;
  }

  public boolean isUnit() {
    return !port().equals(this);
  }

  /** Junos puts the address of an untagged port on unit 0. */
  public InterfaceName unitZero() {
    return new InterfaceName(port().key + ".0");
  }

  public boolean isBundle() {
    return BUNDLE.matcher(key).matches();
  }

  public boolean isInternal() {
    return INTERNAL.matcher(key).matches();
  }
}
