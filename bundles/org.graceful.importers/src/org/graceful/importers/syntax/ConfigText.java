package org.graceful.importers.syntax;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.file.TextFile;

/** The lines of one config file, and its {@link TextFile#codePageNote()}. */
public record ConfigText(Path path, List<Line> lines, Optional<InputProblem> codePageNote) {
  private static final Pattern EXTENSION =
      Pattern.compile(
          "(?i)(?:\\.(?:cfg|conf|config|txt|log|set|ios|eos|junos|xr|frr|nxos|sros|startup|intf))+$|-confg$");
  private static final Pattern FRR_FILE =
      Pattern.compile(
          "(?i)[-_.]?(?<![a-z0-9])(?:frr|quagga|zebra|(?:ospf6?|isis|bgp|static|ldp|bfd|pim|path|mgmt)d)(?![a-z0-9])[-_.]?");
  private static final Pattern GENERIC =
      Pattern.compile(
          "(?i)|(?:running-|startup-)?config(?:uration)?|juniper|show[-_]run(?:ning-config)?|interfaces");

  private static final Pattern SYSTEM_FOLDER =
      Pattern.compile("etc|frr|quagga|zebra|network|interfaces\\.d");

  public static ConfigText of(TextFile file) throws InputException {
    return new ConfigText(file.path(), TerminalCapture.lines(file), file.codePageNote());
  }

  private String stem() {
    return EXTENSION.matcher(String.valueOf(path.getFileName())).replaceFirst("");
  }

  /**
   * Whether the file is named after one of FRR's daemons, and may be one of several for a router.
   */
  public boolean isFrrPart() {
    return FRR_FILE.matcher(stem()).find();
  }

  /** The name for a router that states none: the file's, or the folder's for such as frr.conf. */
  public String nameFromPath() {
    return String.valueOf(routerPath().getFileName());
  }

  /** The folder or the file without its extension that stands for the router. */
  public Path routerPath() {
    String stem = FRR_FILE.matcher(stem()).replaceFirst("");
    Path file = path.toAbsolutePath().normalize();
    Path folder = file.getParent();
    boolean included = folder != null && folder.endsWith("interfaces.d");
    while (folder != null
        && SYSTEM_FOLDER.matcher(String.valueOf(folder.getFileName())).matches()) {
      folder = folder.getParent();
    }
    return (included || GENERIC.matcher(stem).matches()) && folder != null
        ? folder
        : file.resolveSibling(stem);
  }
}
