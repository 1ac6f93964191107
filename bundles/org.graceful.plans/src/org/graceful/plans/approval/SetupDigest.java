package org.graceful.plans.approval;

import org.graceful.engine.network.Igp;
import org.graceful.engine.network.InterfaceSetup;
import org.graceful.engine.network.MetricForm;
import org.graceful.engine.network.OtherIgp;
import org.graceful.engine.network.OtherWeight;
import org.graceful.engine.network.RouterSetup;
import org.graceful.text.config.KeptClause;
import org.graceful.text.config.KeptConfig;

/**
 * The part of a fingerprint about what drains and restores need. It adds only what is stated.
 * Stored approvals fix its terms, so it names each clause.
 */
final class SetupDigest {
  private SetupDigest() {}

  static void state(String router, RouterSetup setup, CanonicalDigest digest) {
    KeptConfig kept = setup.kept();
    if (!setup.equals(RouterSetup.NONE)) {
      digest.add("setup", router, kept.has(KeptClause.UNTAGGED), topology(kept), overload(kept));
    }
    kept.texts(KeptClause.INACTIVE).forEach(statement -> digest.add("inactive", router, statement));
    kept.texts(KeptClause.PROTECTED).forEach(path -> digest.add("protected", router, path));
    kept.texts(KeptClause.SPELT).forEach(words -> digest.add("spelt", router, words));
    for (OtherIgp other : setup.otherIgps()) {
      other
          .kept()
          .texts(KeptClause.SPELT)
          .forEach(words -> digest.add("also spelt", router, other.isis(), other.ipv6(), words));
      digest.add(
          "also runs", router, other.isis(), other.ipv6(), other.process(), overload(other.kept()));
    }
  }

  static void state(String link, String router, InterfaceSetup setup, CanonicalDigest digest) {
    if (!setup.form().equals(MetricForm.PLAIN)) {
      digest.add("form", link, router, term(setup.form()));
    }
    for (OtherWeight other : setup.otherWeights()) {
      Igp igp = other.igp();
      digest.add(
          "also weighs",
          link,
          router,
          igp.protocol().maxWeight(),
          igp.ipv6(),
          igp.area(),
          igp.level(),
          other.weight(),
          other.isDefault(),
          term(other.form()));
    }
  }

  private static String topology(KeptConfig kept) {
    if (kept.has(KeptClause.SEPARATE_TOPOLOGY)) {
      return "separate";
    }
    return kept.has(KeptClause.SINGLE_TOPOLOGY) ? "single" : "unknown";
  }

  private static String overload(KeptConfig kept) {
    return CanonicalDigest.term(
        CanonicalDigest.sequence(kept.texts(KeptClause.OVERLOAD).stream()),
        kept.texts(KeptClause.OVERLOAD_GROUP).stream().findAny().orElse(null));
  }

  private static String term(MetricForm form) {
    KeptConfig kept = form.kept();
    String term =
        CanonicalDigest.term(
            form.secondary(),
            kept.has(KeptClause.LEVELLESS),
            kept.impliesDefaultWeight(),
            kept.has(KeptClause.INHERITS_ALL),
            CanonicalDigest.sequence(kept.texts(KeptClause.INHERITS).stream()));
    return kept.has(KeptClause.SERVICE) || kept.has(KeptClause.SPELT)
        ? CanonicalDigest.term(
            term,
            CanonicalDigest.sequence(kept.texts(KeptClause.SERVICE).stream()),
            CanonicalDigest.sequence(kept.texts(KeptClause.SPELT).stream()))
        : term;
  }
}
