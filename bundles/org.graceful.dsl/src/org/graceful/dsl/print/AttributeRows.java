package org.graceful.dsl.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.graceful.dsl.print.Attribute.Owner;
import org.graceful.dsl.print.Attribute.Slot;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Field;

/** Collects the attributes of one kind of part, in the order in which its statement has them. */
final class AttributeRows<P> {
  private final P blank;
  private final List<Field<P, End>> ends;
  private final List<Attribute<P>> rows = new ArrayList<>();

  /** The blank part has the values that a statement need not state. */
  AttributeRows(P blank, List<Field<P, End>> ends) {
    this.blank = blank;
    this.ends = ends;
  }

  /** One with a clause of its own, which is left out unless the value is stated. */
  <V> AttributeRows<P> add(Field<P, V> field, Owner owner, String noun, Function<V, String> words) {
    Slot<P, P, V> slot = slot(field);
    return row(slot, owner, noun, ifStated(slot, part -> words.apply(slot.valueIn(part))));
  }

  /** One whose clause depends on other attributes too. */
  AttributeRows<P> addShownBy(
      Field<P, ?> field, Owner owner, String noun, Function<P, String> words) {
    return row(slot(field), owner, noun, words);
  }

  /** One of a link's ends, with a clause for each end that states it. */
  AttributeRows<P> addAtEachEnd(
      Field<End, ?> field, Owner owner, String noun, Function<End, String> words) {
    for (Field<P, End> end : ends) {
      Slot<P, End, ?> slot = new Slot<>(field, end::of, end::set);
      row(slot, owner, noun, ifStated(slot, slot.holder().andThen(words)));
    }
    return this;
  }

  /** One of a link's ends, with one clause for both. */
  AttributeRows<P> addAtBothEnds(
      Field<End, ?> field, Owner owner, String noun, Function<P, String> words) {
    ends.forEach(end -> row(new Slot<>(field, end::of, end::set), owner, noun, words));
    return this;
  }

  List<Attribute<P>> toList() {
    return List.copyOf(rows);
  }

  private <V> Slot<P, P, V> slot(Field<P, V> field) {
    return new Slot<>(field, part -> part, (part, copy) -> copy);
  }

  private Function<P, String> ifStated(Slot<P, ?, ?> slot, Function<P, String> words) {
    return part -> Objects.equals(slot.valueIn(part), slot.valueIn(blank)) ? "" : words.apply(part);
  }

  private AttributeRows<P> row(
      Slot<P, ?, ?> slot, Owner owner, String noun, Function<P, String> words) {
    rows.add(new Attribute<>(slot, owner, noun, slot.valueIn(blank), words));
    return this;
  }
}
