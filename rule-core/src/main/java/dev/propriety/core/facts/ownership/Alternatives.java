package dev.propriety.core.facts.ownership;

import java.util.ArrayList;
import java.util.List;

/** Collects the lineages that a value can have, without repeats. Too many count as unknown. */
final class Alternatives {
  static final List<Lineage> UNKNOWN = List.of(Lineage.UNKNOWN);
  static final int MAX = 24;

  private final List<Lineage> lineages = new ArrayList<>(2);

  void add(Lineage lineage) {
    if (lineages.size() <= MAX && !lineages.contains(lineage)) {
      lineages.add(lineage);
    }
  }

  void addAll(List<Lineage> more) {
    for (Lineage lineage : more) {
      add(lineage);
    }
  }

  /** Never empty. */
  List<Lineage> toList() {
    return lineages.isEmpty() || lineages.size() > MAX ? UNKNOWN : lineages;
  }
}
