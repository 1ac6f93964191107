package org.graceful.dsl.print;

import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Field;
import org.jspecify.annotations.Nullable;

/** One thing that a router, a port or a link has. At the ends of a link, each end has its own. */
public final class Attribute<P> {
  /** Who knows the true value. That decides what is drift, and what an import keeps. */
  public enum Owner {
    /** The configs. Any other value is drift, the default too. */
    CONFIGS,
    /** The configs, but a network that says nothing of it is only incomplete. */
    CONFIGS_IF_STATED,
    /** The user. An import only fills it in where the network says nothing. */
    USER
  }

  /**
   * Where a part keeps the value.
   *
   * @param holder gives the record that has the field: the part itself, or one of its ends
   * @param replacement puts another such record in its place
   */
  record Slot<P, H, V>(Field<H, V> field, Function<P, H> holder, BiFunction<P, H, P> replacement) {
    @Nullable V valueIn(P part) {
      return field.of(holder.apply(part));
    }

    P copy(P from, P to) {
      return replacement.apply(to, field.set(holder.apply(to), valueIn(from)));
    }
  }

  private final Slot<P, ?, ?> slot;
  private final Owner owner;
  private final String noun;
  private final @Nullable Object unstated;
  private final Function<P, String> words;

  Attribute(
      Slot<P, ?, ?> slot,
      Owner owner,
      String noun,
      @Nullable Object unstated,
      Function<P, String> words) {
    this.slot = slot;
    this.owner = owner;
    this.noun = noun;
    this.unstated = unstated;
    this.words = words;
  }

  /** A field of the part, or of an {@link End}. */
  public Field<?, ?> field() {
    return slot.field();
  }

  public Owner owner() {
    return owner;
  }

  /** For people: "path limit". */
  public String noun() {
    return noun;
  }

  /** For people: " at a" for the end of a link, and otherwise nothing. */
  public String placeIn(P part) {
    return slot.holder().apply(part) instanceof End end ? " at " + end.node() : "";
  }

  /** The clause of the part's statement that shows it, which it may share with others; or none. */
  public String wordsIn(P part) {
    return words.apply(part);
  }

  /** Whether the part has another value than one whose statement says nothing of it. */
  public boolean isStatedIn(P part) {
    return !Objects.equals(slot.valueIn(part), unstated);
  }

  /** Whether the part states it, and only the user could have known it. */
  public boolean isUsersIn(P part) {
    return owner == Owner.USER && isStatedIn(part);
  }

  public boolean differs(P one, P other) {
    return !Objects.equals(slot.valueIn(one), slot.valueIn(other));
  }

  /** The second part with the value of the first. */
  public P copy(P from, P to) {
    return slot.copy(from, to);
  }
}
