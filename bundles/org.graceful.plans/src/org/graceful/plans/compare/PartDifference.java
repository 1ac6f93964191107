package org.graceful.plans.compare;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import org.graceful.dsl.print.Attribute;
import org.graceful.dsl.print.NetworkAttributes;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Field;

/**
 * The attributes in which two versions of a router, a port or a link differ. A link's ends must be
 * in the same order in both.
 *
 * <p>Whoever reads it takes out the attributes for which it has rules of its own, with {@link
 * #without}, and treats the rest alike. So no attribute goes unnoticed because it is new.
 */
public record PartDifference<P extends Equipment>(
    P before, P after, List<Attribute<P>> attributes) {
  public static <P extends Equipment> PartDifference<P> between(P before, P after) {
    return new PartDifference<>(before, after, NetworkAttributes.of(before))
        .only(attribute -> attribute.differs(before, after));
  }

  /** Whether the field is among them; for a field of an end, at either end. */
  public boolean has(Field<?, ?> field) {
    return attributes.stream().anyMatch(attribute -> attribute.field() == field);
  }

  public PartDifference<P> only(Predicate<Attribute<P>> wanted) {
    return new PartDifference<>(before, after, attributes.stream().filter(wanted).toList());
  }

  public PartDifference<P> only(Field<?, ?>... fields) {
    return only(attribute -> List.of(fields).contains(attribute.field()));
  }

  public PartDifference<P> without(Field<?, ?>... fields) {
    return only(attribute -> !List.of(fields).contains(attribute.field()));
  }

  /** With the configs as the second version: those in which the first is wrong. */
  public PartDifference<P> contradicted() {
    return only(
        attribute ->
            switch (attribute.owner()) {
              case CONFIGS -> true;
              case CONFIGS_IF_STATED -> attribute.isStatedIn(before);
              case USER -> false;
            });
  }

  /** Likewise, those that the first merely leaves out. */
  public PartDifference<P> leftOut() {
    return only(
        attribute -> attribute.owner() != Attribute.Owner.CONFIGS && !attribute.isStatedIn(before));
  }

  /** The part with the second version's values of these attributes. */
  public P appliedTo(P part) {
    P result = part;
    for (Attribute<P> attribute : attributes) {
      result = attribute.copy(after, result);
    }
    return result;
  }

  /** For people, a phrase for each attribute, from its noun and its place such as " at a". */
  public List<String> phrases(BinaryOperator<String> phrase) {
    return attributes.stream()
        .map(attribute -> phrase.apply(attribute.noun(), attribute.placeIn(before)))
        .toList();
  }
}
