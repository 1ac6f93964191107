package org.graceful.engine.network;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the carrier's side of a link, or of a bundle's member.
 *
 * @param target the link or the member
 * @param link that link, or the member's bundle
 */
public record Lease(
    Equipment target, Link link, @Nullable String carrier, @Nullable String circuit) {
  /** The link's own, which comes first, and one for each member. Any of them may state nothing. */
  public static List<Lease> allOf(Link link) {
    return Stream.concat(
            Stream.of(of(link)), link.members().stream().map(member -> of(member, link)))
        .toList();
  }

  public static Lease of(Link link) {
    return new Lease(link, link, link.carrier(), link.circuit());
  }

  /** A member without a carrier of its own has its bundle's. */
  public static Lease of(Member member, Link bundle) {
    return new Lease(
        member,
        bundle,
        member.carrier() == null ? bundle.carrier() : member.carrier(),
        member.circuit());
  }

  /** Those that are stated, and that work on the equipment touches. */
  public static List<Lease> touchedBy(Equipment equipment, Network network) {
    return network.linksOf(equipment).stream()
        .flatMap(
            link ->
                equipment instanceof Member member && member.isLeased()
                    ? Stream.of(of(member, link))
                    : allOf(link).stream()
                        .filter(
                            lease ->
                                !(lease.target instanceof Member other)
                                    || other.isLeased() && !(equipment instanceof Member)))
        .filter(lease -> !lease.label().isEmpty())
        .toList();
  }

  /** For people: "Acme C-17", as far as it is known. */
  public String label() {
    return Stream.of(carrier, circuit).filter(Objects::nonNull).collect(Collectors.joining(" "));
  }
}
