package org.graceful.plans.approval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.graceful.dsl.print.NetworkAttributes;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Field;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** How an attribute without a fixed term enters the fingerprint. The carrier stands in for one. */
class LaterAttributeTest {
  private static String digest(@Nullable String carrier) {
    Link link = Link.between("ab", End.at("a", 1), End.at("b", 1), 1e9).with(Link.CARRIER, carrier);
    Network network =
        new Network(
            "n",
            Igp.of(Protocol.OSPF),
            List.of(Router.named("a"), Router.named("b")),
            List.of(link),
            List.of());
    Set<Field<?, ?>> others = new HashSet<>();
    NetworkAttributes.of(link).forEach(attribute -> others.add(attribute.field()));
    others.remove(Link.CARRIER);
    CanonicalDigest digest = new CanonicalDigest();
    NetworkDigest.stateOtherAttributes(network, others, digest);
    return digest.digest();
  }

  @Test
  void itAddsNothingUnlessItIsStated() {
    assertEquals(new CanonicalDigest().digest(), digest(null));
  }

  @Test
  void eachValueGivesAnotherFingerprint() {
    assertNotEquals(digest(null), digest("One"));
    assertNotEquals(digest("One"), digest("Two"));
  }
}
