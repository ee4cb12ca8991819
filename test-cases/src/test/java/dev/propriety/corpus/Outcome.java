package dev.propriety.corpus;

import dev.propriety.corpus.seeds.Seed;
import dev.propriety.runner.Analyzer;
import dev.propriety.runner.Finding;
import java.util.List;
import java.util.Set;

/**
 * What became of a seeded fault.
 *
 * @param file the path below the library's source folder
 */
record Outcome(Library library, String file, Seed seed, Set<Analyzer> finders) {
  Outcome {
    finders = Set.copyOf(finders);
  }

  /**
   * Whether the faulty file has more findings of the seed's rule at its place than the original.
   */
  static boolean isFound(Seed seed, List<Finding> inOriginal, List<Finding> inFaulty) {
    return count(seed, inFaulty) > count(seed, inOriginal);
  }

  private static long count(Seed seed, List<Finding> findings) {
    return findings.stream()
        .filter(finding -> finding.rule().equals(seed.fault().rule()))
        .filter(
            finding ->
                seed.fault().isAboutFile()
                    || (seed.fault().isAboutField()
                        ? finding.message().contains("'" + seed.subject() + "'")
                        : finding.member().equals(seed.member())))
        .count();
  }
}
