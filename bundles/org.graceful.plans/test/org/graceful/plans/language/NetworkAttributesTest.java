package org.graceful.plans.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.invoke.MethodType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.graceful.dsl.print.NetworkAttributes;
import org.graceful.engine.change.Change;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Field;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.Router;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The table and the fields must keep up with the records. */
class NetworkAttributesTest {
  private static final Link LINK = Link.between("ab", End.at("a", 1), End.at("b", 2), 1e9);

  @ParameterizedTest
  @ValueSource(classes = {Router.class, Port.class, Link.class, End.class})
  void everyComponentButTheNameAndTheEndsHasARow(Class<?> type) {
    assertEquals(
        Stream.of(type.getRecordComponents())
            .filter(
                component ->
                    !component.getName().equals("name") && component.getType() != End.class)
            .map(RecordComponent::getName)
            .sorted()
            .toList(),
        Stream.<Equipment>of(Router.named("a"), new Port("p", "a", null, 1e9), LINK)
            .flatMap(part -> NetworkAttributes.of(part).stream())
            .map(attribute -> attribute.field().component())
            .filter(component -> component.getDeclaringRecord() == type)
            .map(RecordComponent::getName)
            .distinct()
            .sorted()
            .toList(),
        "Give the new component a Field, and a row in NetworkAttributes.");
  }

  @ParameterizedTest
  @ValueSource(classes = {Router.class, Port.class, Link.class, End.class, Change.class})
  void everyFieldHasTheTypeOfItsComponent(Class<?> type) throws IllegalAccessException {
    Map<String, Type> declared = new HashMap<>();
    Map<String, Type> real = new HashMap<>();
    for (java.lang.reflect.Field constant : type.getFields()) {
      if (constant.get(null) instanceof Field<?, ?> field) {
        Type own = field.component().getGenericType();
        real.put(
            constant.getName(),
            own instanceof Class<?> plain ? MethodType.methodType(plain).wrap().returnType() : own);
        declared.put(
            constant.getName(),
            ((ParameterizedType) constant.getGenericType()).getActualTypeArguments()[1]);
      }
    }

    assertFalse(real.isEmpty());
    assertEquals(real, declared);
  }

  @Test
  void aCopyDiffersInOneFieldAndIsChecked() {
    assertEquals(
        Link.between("ab", End.at("a", 1), End.at("b", 2), 5e9), LINK.with(Link.CAPACITY, 5e9));
    assertEquals(Link.between("ab", End.at("b", 2), End.at("a", 1), 1e9), LINK.reversed());
    assertEquals(
        "link ab needs a positive capacity",
        assertThrows(IllegalArgumentException.class, () -> LINK.with(Link.CAPACITY, 0.0))
            .getMessage());
  }
}
