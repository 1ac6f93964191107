package org.graceful.importers.notices;

import biweekly.component.ICalComponent;
import biweekly.property.RawProperty;
import java.util.List;
import java.util.Objects;

/** The texts of the properties that the calendar library leaves as they are written. */
final class RawValues {
  private RawValues() {}

  /** Empty if the component has no such property. */
  static String first(ICalComponent component, String name) {
    RawProperty property = component.getExperimentalProperty(name);
    return property == null ? "" : of(property);
  }

  static List<String> all(ICalComponent component, String name) {
    return component.getExperimentalProperties(name).stream().map(RawValues::of).toList();
  }

  static String of(RawProperty property) {
    return Objects.requireNonNullElse(property.getValue(), "")
        .replaceAll("\\\\([,;\\\\])", "$1")
        .strip();
  }
}
