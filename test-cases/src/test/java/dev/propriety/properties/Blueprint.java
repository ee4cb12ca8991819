package dev.propriety.properties;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** A generated class, before it is given names and a layout. */
record Blueprint(List<Part> parts) {
  /** One property, as templates from {@link Shapes}. */
  record Part(
      Kind kind,
      String field,
      String getter,
      String setter,
      String use,
      String client,
      String copy) {}

  Blueprint {
    parts = List.copyOf(parts);
  }

  static Arbitrary<Blueprint> arbitrary() {
    return Combinators.combine(
            Arbitraries.of(Kind.class),
            Arbitraries.of(Shapes.FIELDS),
            Arbitraries.of(Shapes.GETTERS),
            Arbitraries.of(Shapes.SETTERS),
            Arbitraries.of(Shapes.USES),
            Arbitraries.of(Shapes.CLIENTS),
            Arbitraries.of(Shapes.COPIES))
        .as(Part::new)
        .list()
        .ofMinSize(1)
        .ofMaxSize(4)
        .map(Blueprint::new);
  }
}
