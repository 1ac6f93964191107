package org.graceful.importers.assembly;

import java.util.List;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;

/** Configs or dumps, as the routing domains that they describe. */
public interface DomainSource {
  /** Each connected part of an area or level by itself, largest first. */
  List<Domain> parts();

  /** The domains with all their areas or levels, largest first. */
  List<Domain> domains() throws InputException;

  /** The warnings for somebody who uses these domains, by file and line. */
  List<InputProblem> warnings(List<Domain> chosen);
}
