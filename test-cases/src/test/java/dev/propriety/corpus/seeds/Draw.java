package dev.propriety.corpus.seeds;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** Draws seeds at random, from each kind of fault in turn for as long as it has sites. */
public final class Draw {
  /** Kinds that are drawn together. Each batch costs a run of every analyzer. */
  private record Series(Set<Fault> faults, int size, int batches) {}

  /** Each series has a draw of its own, so that a new one leaves the others' seeds as they are. */
  private static final List<Series> SERIES =
      List.of(
          // Two batches keep one file from filling a kind.
          new Series(EnumSet.range(Fault.SETTER_CALL, Fault.CHANGED_COPY), 240, 2),
          // The libraries have few builders, so each must take several faults.
          new Series(EnumSet.of(Fault.LOST_SETTING, Fault.DROPPED_ARGUMENT), 50, 6));

  private Draw() {}

  /** The batches of every series. */
  public static List<List<Seed>> from(List<Seed> sites, long randomSeed) {
    List<List<Seed>> batches = new ArrayList<>();
    for (Series series : SERIES) {
      List<Seed> own =
          sites.stream().filter(seed -> series.faults().contains(seed.fault())).toList();
      batches.addAll(batches(own, series.size(), series.batches(), randomSeed));
    }
    return batches;
  }

  /** Up to {@code size} seeds. A batch has at most one per file, so that none masks another. */
  static List<List<Seed>> batches(List<Seed> sites, int size, int count, long randomSeed) {
    List<Seed> shuffled = new ArrayList<>(sites);
    Collections.shuffle(shuffled, new Random(randomSeed));
    Map<Fault, Deque<Seed>> byFault = new EnumMap<>(Fault.class);
    shuffled.forEach(
        seed -> byFault.computeIfAbsent(seed.fault(), fault -> new ArrayDeque<>()).add(seed));

    List<List<Seed>> batches = Stream.<List<Seed>>generate(ArrayList::new).limit(count).toList();
    Map<Path, Integer> perFile = new HashMap<>();
    Deque<Deque<Seed>> turns = new ArrayDeque<>(byFault.values());
    int drawn = 0;
    while (drawn < size && !turns.isEmpty()) {
      Deque<Seed> kind = turns.remove();
      kind.removeIf(seed -> perFile.getOrDefault(seed.file(), 0) == count);
      if (!kind.isEmpty()) {
        Seed seed = kind.remove();
        batches.get(perFile.merge(seed.file(), 1, Integer::sum) - 1).add(seed);
        turns.add(kind);
        drawn++;
      }
    }
    return batches.stream().filter(batch -> !batch.isEmpty()).toList();
  }
}
