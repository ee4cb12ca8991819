package dev.propriety.corpus.wide;

import dev.propriety.core.rule.Rule;
import dev.propriety.corpus.Row;
import dev.propriety.standalone.CoreReport;
import dev.propriety.standalone.CoreRun;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The core's findings in some jars, each checked on a thread of its own. */
public final class Sweep {
  private final Map<String, CoreReport> reports = new ConcurrentSkipListMap<>();

  public Sweep(List<Jar> jars, List<Rule> rules) {
    // The largest go first, so that no processor is left alone with one at the end.
    List<Jar> bySize = new ArrayList<>(jars);
    bySize.sort(Comparator.comparingLong(jar -> -jar.path().toFile().length()));
    Queue<Jar> waiting = new ConcurrentLinkedQueue<>(bySize);
    IntStream.range(0, Runtime.getRuntime().availableProcessors())
        .parallel()
        .forEach(worker -> checkUntilEmpty(waiting, rules));
  }

  /** By library; one with no finding has an empty list. */
  public Map<String, List<Row>> findings() {
    Map<String, List<Row>> findings = new TreeMap<>();
    reports.forEach(
        (library, report) ->
            findings.put(
                library,
                report.findings().stream()
                    .map(reported -> Row.of(reported.finding(), reported.field(), Path.of("")))
                    .sorted(Row.ORDER)
                    .toList()));
    return findings;
  }

  public int classes() {
    return reports.values().stream().mapToInt(CoreReport::classes).sum();
  }

  public List<String> errors() {
    return withLibrary(CoreReport::errors);
  }

  public List<String> notices() {
    return withLibrary(CoreReport::notices);
  }

  private List<String> withLibrary(Function<CoreReport, List<String>> texts) {
    List<String> lines = new ArrayList<>();
    reports.forEach(
        (library, report) -> texts.apply(report).forEach(text -> lines.add(library + ": " + text)));
    return lines;
  }

  private void checkUntilEmpty(Queue<Jar> waiting, List<Rule> rules) {
    try {
      for (Jar jar = waiting.poll(); jar != null; jar = waiting.poll()) {
        reports.put(jar.name(), CoreRun.check(jar.path(), jar.dependencies(), rules));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
