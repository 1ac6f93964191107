package org.graceful.importers.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.graceful.engine.network.Network;
import org.graceful.importers.Names;
import org.graceful.importers.assembly.Domain;
import org.graceful.importers.assembly.DomainSource;
import org.graceful.importers.device.Area;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;

/** Picks among the routing domains of a set of configs, and names their networks. */
public final class DomainChoice {
  private static final int MOST_LISTED = 10;

  private DomainChoice() {}

  /** The domains that the options ask for; at least one. */
  public static List<Domain> pick(DomainSource source, ImportOptions options, Path input)
      throws InputException {
    requireAny(source, input, "no router here runs OSPF or IS-IS on an interface");
    List<Domain> all = options.takesPart() ? source.parts() : source.domains();
    List<Domain> picked = all.stream().filter(options::picks).toList();
    if (picked.isEmpty()) {
      throw new InputException(input, "no routing domain fits that choice; there is " + list(all));
    }
    return picked;
  }

  /** Refuses a source without a domain. Its warnings tell what became of the routers. */
  static void requireAny(DomainSource source, Path input, String reason) throws InputException {
    if (source.parts().isEmpty()) {
      List<InputProblem> problems = new ArrayList<>();
      problems.add(InputProblem.Kind.ERROR.at(Place.of(input), reason));
      WarningGroup.of(source.warnings(List.of())).forEach(group -> problems.add(group.headline()));
      throw new InputException(problems);
    }
  }

  /** For people, who are to choose. */
  public static String list(List<Domain> domains) {
    String more =
        domains.size() > MOST_LISTED ? "; and " + (domains.size() - MOST_LISTED) + " more" : "";
    return domains.stream().limit(MOST_LISTED).map(Domain::label).collect(Collectors.joining("; "))
        + more;
  }

  /** The networks, whose names end in whatever tells them apart. */
  public static List<Network> named(List<Domain> domains, String base) {
    boolean bothFamilies =
        domains.stream().map(domain -> domain.area().ipv6()).distinct().count() > 1;
    Names names = new Names();
    List<Network> networks = new ArrayList<>();
    for (Domain domain : domains) {
      List<String> suffixes =
          domains.stream()
              .filter(other -> other.area().ipv6() == domain.area().ipv6())
              .map(DomainChoice::suffix)
              .toList();
      int alike = Collections.frequency(suffixes, suffix(domain));
      String name =
          base
              + (bothFamilies && domain.area().ipv6() ? "_ipv6" : "")
              + (alike < suffixes.size() ? suffix(domain) : "")
              + (alike > 1 ? "_" + Names.word(domain.network().routers().get(0).name()) : "");
      networks.add(domain.named(names.claim(name)));
    }
    return networks;
  }

  private static String suffix(Domain domain) {
    Area area = domain.area();
    if (domain.areas().size() > 1) {
      return area.isis() ? "_isis" : "_ospf";
    }
    return area.isis()
        ? "_level" + area.number()
        : "_area" + Integer.toUnsignedString(area.number());
  }
}
