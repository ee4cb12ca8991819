package dev.propriety.runner;

import dev.propriety.core.Diagnostics;
import dev.propriety.runner.worker.Entry;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Reads a worker's entries, and gives each finding its class and member. */
final class WorkerResult implements Jvm.ResultReader {
  private final Analyzer analyzer;
  private final Charset encoding;
  private final Map<Path, Outline> outlines = new HashMap<>();

  WorkerResult(Analyzer analyzer, Job job) {
    this.analyzer = analyzer;
    this.encoding = job.encoding();
  }

  @Override
  public void read(Path result, Report report) throws IOException {
    for (Entry entry : Entry.read(result)) {
      Problem problem =
          new Problem(
              entry.file().isEmpty() ? null : Path.of(entry.file()), entry.line(), entry.text());
      switch (entry.kind()) {
        case FINDING -> addFinding(entry, report);
        case COMPILE_ERROR -> report.addCompileError(problem);
        case ERROR -> report.addError(problem);
        case LOG -> report.addIfFromPack(entry.text());
      }
    }
  }

  private void addFinding(Entry entry, Report report) {
    String text = entry.text();
    if (text.startsWith(Report.NOTICE) || text.startsWith(Diagnostics.INTERNAL_ERROR)) {
      report.addIfFromPack(text);
      return;
    }
    Path file = Path.of(entry.file());
    Outline.Place place =
        outlines
            .computeIfAbsent(file, source -> Outline.read(source, encoding))
            .placeOf(entry.line(), entry.column());
    report.add(
        new Finding(
            analyzer, entry.rule(), file, entry.line(), place.type(), place.member(), text));
  }
}
