package org.graceful.engine.network;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A component of a record, as a value. It reads the component and makes copies that differ in it,
 * so that the record needs no builder and a table can list its components. A copy is made by
 * reflection, which is too slow for an inner loop.
 *
 * @param <R> the record
 * @param <V> the component's type
 */
public final class Field<R, V> {
  private final RecordComponent[] components;
  private final Constructor<R> constructor;
  private final int index;

  public Field(Class<R> type, String name) {
    components = type.getRecordComponents();
    index = Stream.of(components).map(RecordComponent::getName).toList().indexOf(name);
    try {
      constructor =
          type.getConstructor(
              Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
    } catch (NoSuchMethodException e) {
      throw new IllegalArgumentException(type + " is no public record", e);
    }
  }

  public RecordComponent component() {
    return components[index];
  }

  /** Its value in the record. */
  @SuppressWarnings("unchecked") // A test holds each field's type against its component's.
  public @Nullable V of(R holder) {
    return (V) read(component(), holder);
  }

  /** A copy of the record with that value. The record's constructor checks it. */
  public R set(R holder, @Nullable V value) {
    @Nullable Object[] values = valuesOf(holder);
    values[index] = value;
    return create(values);
  }

  /** A copy of the record in which this field and the other have changed places. */
  R swap(R holder, Field<R, V> other) {
    @Nullable Object[] values = valuesOf(holder);
    Collections.swap(Arrays.asList(values), index, other.index);
    return create(values);
  }

  private @Nullable Object[] valuesOf(R holder) {
    return Stream.of(components).map(component -> read(component, holder)).toArray();
  }

  private @Nullable Object read(RecordComponent component, R holder) {
    try {
      return component.getAccessor().invoke(holder);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private R create(@Nullable Object[] values) {
    try {
      return constructor.newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof RuntimeException refusal
          ? refusal
          : new IllegalStateException(e);
    }
  }
}
