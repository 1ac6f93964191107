package org.graceful.dsl.values;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Fix;
import org.graceful.dsl.gnl.EndSetupDecl;
import org.graceful.dsl.gnl.FormDecl;
import org.graceful.dsl.gnl.GnlPackage.Literals;
import org.graceful.dsl.gnl.KeptOverloadDecl;
import org.graceful.dsl.gnl.LinkDecl;
import org.graceful.dsl.gnl.NodeDecl;
import org.graceful.dsl.gnl.OtherIgpDecl;
import org.graceful.dsl.gnl.OtherWeightDecl;
import org.graceful.dsl.gnl.RouterDecl;
import org.graceful.dsl.gnl.Weight;
import org.graceful.dsl.source.Location;
import org.graceful.dsl.source.TextEdit;
import org.graceful.dsl.syntax.Quoting;
import org.graceful.dsl.validation.Nouns;
import org.graceful.dsl.validation.Reporter;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.InterfaceSetup;
import org.graceful.engine.network.MetricForm;
import org.graceful.engine.network.OtherIgp;
import org.graceful.engine.network.OtherWeight;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.RouterSetup;
import org.graceful.text.config.KeptClause;
import org.graceful.text.config.KeptConfig;
import org.jspecify.annotations.Nullable;

/** What a network says about its routers' configs for the sake of drains and restores. */
record SetupReader(Reporter reporter, Protocol protocol) {
  RouterSetup of(RouterDecl router) {
    boolean alsoIsis =
        router.getOtherIgps().stream().anyMatch(other -> other.getKind().equals("isis"));
    if (router.isUntagged() && !protocol.isIsis() && !alsoIsis) {
      wrongProtocol(router, Literals.ROUTER_DECL__UNTAGGED, "untagged", "IS-IS");
    } else if (router.isUntagged() && protocol.isIsis() && router.getProcess() != null) {
      reporter.report(
          reporter.at(router, Literals.ROUTER_DECL__UNTAGGED),
          Code.REPEATED_SETTING,
          "The router also has a 'process', which is its tag. Keep one.");
    }
    if (router.getTopology() != null && !protocol.isIsis()) {
      wrongProtocol(router, Literals.ROUTER_DECL__TOPOLOGY, "topology", "IS-IS");
    }
    requireKnown(router, Literals.ROUTER_DECL__INACTIVE, router.getInactive(), KeptClause.INACTIVE);
    requireKnown(
        router,
        Literals.ROUTER_DECL__PROTECTED_PATHS,
        router.getProtectedPaths(),
        KeptClause.PROTECTED);
    KeptConfig kept =
        spelt(overload(router.getKeptOverload()), router, Literals.ROUTER_DECL__SPELT)
            .withIf(router.isUntagged(), KeptClause.UNTAGGED)
            .withIf("single".equals(router.getTopology()), KeptClause.SINGLE_TOPOLOGY)
            .withIf("separate".equals(router.getTopology()), KeptClause.SEPARATE_TOPOLOGY)
            .with(KeptClause.INACTIVE, router.getInactive())
            .with(KeptClause.PROTECTED, router.getProtectedPaths());
    return new RouterSetup(kept, otherIgps(router));
  }

  private List<OtherIgp> otherIgps(RouterDecl router) {
    Map<String, OtherIgp> others = new LinkedHashMap<>();
    for (OtherIgpDecl written : router.getOtherIgps()) {
      OtherIgp other =
          new OtherIgp(
              written.getKind().equals("isis"),
              written.isIpv6(),
              written.getProcess(),
              spelt(overload(written.getKeptOverload()), written, Literals.OTHER_IGP_DECL__SPELT));
      if (others.putIfAbsent(other.label(), other) != null) {
        repeated(written, "The router's " + other.label());
      }
    }
    return List.copyOf(others.values());
  }

  private KeptConfig overload(@Nullable KeptOverloadDecl written) {
    if (written == null) {
      return KeptConfig.NONE;
    }
    requireKnown(
        written, Literals.KEPT_OVERLOAD_DECL__OPTIONS, written.getOptions(), KeptClause.OVERLOAD);
    KeptConfig kept = KeptConfig.NONE.with(KeptClause.OVERLOAD, written.getOptions());
    return written.getGroup() == null
        ? kept
        : kept.with(KeptClause.OVERLOAD_GROUP, List.of(written.getGroup()));
  }

  private KeptConfig spelt(KeptConfig kept, EObject owner, EAttribute feature) {
    List<String> texts = Stream.ofNullable((String) owner.eGet(feature)).toList();
    requireKnown(owner, feature, texts, KeptClause.SPELT);
    return kept.with(KeptClause.SPELT, texts);
  }

  private void requireKnown(
      EObject owner, EAttribute feature, List<String> texts, KeptClause clause) {
    for (int i = 0; i < texts.size(); i++) {
      String known = String.join("", clause.knownPartOf(List.of(texts.get(i))));
      if (!known.equals(texts.get(i))) {
        INode node = NodeModelUtils.findNodesForFeature(owner, feature).get(i);
        Location text = reporter.document().source().locate(node.getOffset(), node.getLength());
        unknownWords(new Reporter.Spot(owner, text), Quoting.string(known));
      }
    }
  }

  private void unknownWords(Reporter.Spot spot, String replacement) {
    reporter.report(
        spot,
        Code.UNKNOWN_CONFIG_WORDS,
        "Some of these words are not known and may be a secret, so tickets leave them out.",
        List.of(
            new Fix(
                "Remove the unknown words",
                List.of(TextEdit.replace(spot.location(), replacement)))));
  }

  /** The setup of each end that has one. */
  Map<NodeDecl, InterfaceSetup> of(LinkDecl link) {
    Map<NodeDecl, InterfaceSetup> setups = new HashMap<>();
    for (EndSetupDecl written : link.getSetups()) {
      RouterDecl router = written.getRouter();
      if (router == link.getFirst().getNode() || router == link.getSecond().getNode()) {
        boolean second = router == link.getSecond().getNode() && link.getBackward() != null;
        Weight weight = second ? link.getBackward() : link.getForward();
        setups.put(
            router, extend(setups.getOrDefault(router, InterfaceSetup.NONE), written, weight));
      } else if (router != null) {
        reporter.report(
            reporter.at(written, Literals.END_SETUP_DECL__ROUTER),
            Code.UNKNOWN_NAME,
            "The link does not end at " + Nouns.of(router) + ". Name one of its routers.");
      }
    }
    return setups;
  }

  private InterfaceSetup extend(
      InterfaceSetup setup, EndSetupDecl written, @Nullable Weight weight) {
    if (written.getOther() == null) {
      if (!setup.form().equals(MetricForm.PLAIN)) {
        repeated(written, "The form of this end's weight");
      }
      return new InterfaceSetup(form(written.getForm(), protocol, weight), setup.otherWeights());
    }
    OtherWeight other = otherWeight(written);
    if (setup.otherWeights().stream().anyMatch(earlier -> earlier.label().equals(other.label()))) {
      repeated(written, "This end's " + other.label());
    }
    return new InterfaceSetup(
        setup.form(), Stream.concat(setup.otherWeights().stream(), Stream.of(other)).toList());
  }

  /** What is wrong is reported, and the stand-in for it is never used. */
  private OtherWeight otherWeight(EndSetupDecl written) {
    OtherWeightDecl other = written.getOther();
    NumberReader numbers = new NumberReader(reporter);
    Igp igp;
    if (other.getArea() != null) {
      String area =
          new HierarchyReader(reporter, Protocol.OSPF)
              .area(other, Literals.OTHER_WEIGHT_DECL__AREA);
      igp = new Igp(Protocol.OSPF, area, null, other.isIpv6());
    } else {
      int level =
          numbers.whole(other, Literals.OTHER_WEIGHT_DECL__LEVEL, "A level", 1, 2).orElse(0);
      igp =
          new Igp(
              other.isNarrow() ? Protocol.ISIS_NARROW : Protocol.ISIS_WIDE,
              null,
              level,
              other.isIpv6());
    }
    Weight weight = other.getWeight();
    if (weight.getReference() != null) {
      reporter.report(
          reporter.at(weight, Literals.WEIGHT__REFERENCE),
          Code.BAD_WEIGHT,
          "This weight is not simulated, so it needs no 'reference'. Remove that.");
    }
    return new OtherWeight(
        igp,
        numbers.weight(weight, Literals.WEIGHT__VALUE, igp.protocol()).orElse(1),
        weight.isImplicit(),
        form(written.getForm(), igp.protocol(), weight));
  }

  private MetricForm form(@Nullable FormDecl written, Protocol own, @Nullable Weight weight) {
    if (written == null) {
      return MetricForm.PLAIN;
    }
    if (written.isSecondary() && own.isIsis()) {
      wrongProtocol(written, Literals.FORM_DECL__SECONDARY, "secondary", "OSPF");
    }
    if (written.isLevelless() && !own.isIsis()) {
      wrongProtocol(written, Literals.FORM_DECL__LEVELLESS, "levelless", "IS-IS");
    }
    if (written.isInherits() && weight != null && !weight.isImplicit()) {
      reporter.report(
          reporter.at(written, Literals.FORM_DECL__INHERITS),
          Code.MISSING_SETTING,
          "An interface that inherits its settings has no metric of its own. Write 'default' after its weight.");
    }
    List<String> inherited = written.getInherited();
    if (!KeptClause.INHERITS.knownPartOf(inherited).equals(inherited)) {
      unknownWords(reporter.at(written), "inherits all");
    }
    KeptConfig kept =
        spelt(KeptConfig.NONE, written, Literals.FORM_DECL__SPELT)
            .with(KeptClause.SERVICE, Stream.ofNullable(written.getService()).toList())
            .withIf(written.isLevelless(), KeptClause.LEVELLESS)
            .withIf(written.isAll(), KeptClause.INHERITS_ALL);
    return new MetricForm(
        written.isSecondary(),
        written.isInherits() && !written.isAll()
            ? kept.with(KeptClause.INHERITS, inherited)
            : kept);
  }

  private void wrongProtocol(EObject owner, EAttribute feature, String word, String meantFor) {
    reporter.report(
        reporter.at(owner, feature),
        Code.WRONG_PROTOCOL,
        "'" + word + "' is for " + meantFor + ". Remove it.");
  }

  private void repeated(EObject written, String what) {
    reporter.report(
        reporter.at(written), Code.REPEATED_SETTING, what + " is already given. Keep one.");
  }
}
