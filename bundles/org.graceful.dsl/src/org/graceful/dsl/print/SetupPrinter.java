package org.graceful.dsl.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.InterfaceSetup;
import org.graceful.engine.network.MetricForm;
import org.graceful.engine.network.OtherIgp;
import org.graceful.engine.network.OtherWeight;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.RouterSetup;

/** Writes the options of routers and links that only drains and restores need. */
public final class SetupPrinter {
  private SetupPrinter() {}

  /** A router's options, if any. They go after its process, which they would take for theirs. */
  public static String options(RouterSetup setup) {
    List<String> words = new ArrayList<>(setup.kept().spelt(Words::string));
    for (OtherIgp other : setup.otherIgps()) {
      words.add("also " + (other.isis() ? "isis" : "ospf") + (other.ipv6() ? " ipv6" : ""));
      Optional.ofNullable(other.process())
          .ifPresent(name -> words.add("process " + Words.name(name)));
      words.addAll(other.kept().spelt(Words::string));
    }
    return String.join(" ", words);
  }

  /** A link's options for one of its ends, if any. */
  public static String options(End end) {
    InterfaceSetup setup = end.setup();
    String on = "on " + Words.name(end.node());
    List<String> words = new ArrayList<>();
    if (!setup.form().equals(MetricForm.PLAIN)) {
      words.add(on + form(setup.form()));
    }
    setup.otherWeights().forEach(other -> words.add(on + weight(other) + form(other.form())));
    return String.join(" ", words);
  }

  private static String weight(OtherWeight other) {
    Igp igp = other.igp();
    String area = igp.area();
    return " also"
        + (igp.ipv6() ? " ipv6" : "")
        + (area == null ? " level " + igp.level() : " area " + Words.name(area))
        + (igp.protocol() == Protocol.ISIS_NARROW ? " narrow" : "")
        + " weight "
        + other.weight()
        + (other.isDefault() ? " default" : "");
  }

  private static String form(MetricForm form) {
    return (form.secondary() ? " secondary" : "")
        + form.kept().spelt(Words::string).stream()
            .map(clause -> " " + clause)
            .collect(Collectors.joining());
  }
}
