package dev.propriety.benchmark;

import java.util.stream.Stream;

/**
 * What one process used, in milliseconds and megabytes.
 *
 * @param cpu of the whole process, with the JIT compiler and the collector
 * @param javaCpu of its Java threads, without those two
 * @param packCpu of its Java threads while they were inside the pack
 * @param packClasses how many of the plugin jar's classes it loaded
 * @param liveHeap the most that a forced collection left; zero if none was forced
 * @param packAllocation what the threads allocated while they were inside the pack
 */
record Sample(
    double cpu,
    double wall,
    double javaCpu,
    double packCpu,
    double packClasses,
    double liveHeap,
    double packAllocation) {

  /** Reads the line that {@link Probe} printed, in nanoseconds and bytes. */
  static Sample from(String log) {
    String line =
        log.lines()
            .filter(each -> each.startsWith(Probe.MARK))
            .findFirst()
            .orElseThrow(() -> new IllegalStateException("the probe printed nothing:\n" + log));
    double[] values =
        Stream.of(line.split(" ", -1)).skip(1).mapToDouble(n -> Long.parseLong(n) / 1e6).toArray();
    return new Sample(
        values[0], values[1], values[2], values[3], values[4] * 1e6, values[5], values[6]);
  }
}
