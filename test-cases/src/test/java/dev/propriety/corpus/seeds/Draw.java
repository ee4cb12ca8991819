package dev.propriety.corpus.seeds;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** Draws seeds at random, from each kind of fault in turn for as long as it has sites. */
public final class Draw {
  /** Each batch costs a run of every analyzer. Two also keep one file from filling a kind. */
  private static final int BATCHES = 2;

  private Draw() {}

  /** Up to {@code size} seeds. A batch has at most one per file, so that none masks another. */
  public static List<List<Seed>> batches(List<Seed> sites, int size, long randomSeed) {
    List<Seed> shuffled = new ArrayList<>(sites);
    Collections.shuffle(shuffled, new Random(randomSeed));
    Map<Fault, Deque<Seed>> byFault = new EnumMap<>(Fault.class);
    shuffled.forEach(
        seed -> byFault.computeIfAbsent(seed.fault(), fault -> new ArrayDeque<>()).add(seed));

    List<List<Seed>> batches = Stream.<List<Seed>>generate(ArrayList::new).limit(BATCHES).toList();
    Map<Path, Integer> perFile = new HashMap<>();
    Deque<Deque<Seed>> turns = new ArrayDeque<>(byFault.values());
    int drawn = 0;
    while (drawn < size && !turns.isEmpty()) {
      Deque<Seed> kind = turns.remove();
      kind.removeIf(seed -> perFile.getOrDefault(seed.file(), 0) == BATCHES);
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
