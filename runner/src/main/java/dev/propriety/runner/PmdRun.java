package dev.propriety.runner;

import static java.util.stream.Collectors.joining;

import dev.propriety.core.rules.Rules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs PMD on a job's sources. */
final class PmdRun {
  /** By name, because this JVM has no PMD to link the class against. */
  private static final String WORKER = "dev.propriety.runner.worker.PmdWorker";

  private PmdRun() {}

  static Report run(Host host, Path pack, Job job, ScratchFolder scratch) throws IOException {
    List<Path> code = new ArrayList<>(List.of(Installation.runnerCode()));
    code.addAll(host.libraries());
    code.addAll(host.plugins());
    List<String> settings = new ArrayList<>();
    if (!job.rules().isEmpty()) {
      code.add(pack);
      settings.add("ruleset=" + Files.writeString(scratch.resolve("rules.xml"), ruleset(job)));
    }
    if (job.usualRules()) {
      settings.add("ruleset=rulesets/java/quickstart.xml");
    }
    List<Path> auxiliary = new ArrayList<>(job.classes());
    auxiliary.addAll(job.classPath());
    auxiliary.removeIf(entry -> !Files.exists(entry));
    if (!auxiliary.isEmpty()) {
      settings.add("classpath=" + SearchPath.join(auxiliary));
    }
    Path result = scratch.resolve("result");
    return new Jvm(host, job, scratch)
        .add("-cp", SearchPath.join(code), WORKER, result.toString())
        .add("encoding=" + job.encoding().name(), "release=" + job.release())
        .add("threads=" + job.threads())
        .add(settings)
        .add(host.options())
        .add("--")
        .add(job.sources())
        .run(Analyzer.PMD.title(), result, new WorkerResult(Analyzer.PMD, job));
  }

  private static String ruleset(Job job) {
    String exclusions =
        Rules.all().stream()
            .filter(rule -> !job.rules().contains(rule.name()))
            .map(rule -> "<exclude name=\"" + rule.name() + "\"/>")
            .collect(joining());
    return """
        <ruleset name="Selected" xmlns="http://pmd.sourceforge.net/ruleset/2.0.0">
          <description>The selected Propriety rules</description>
          <rule ref="category/java/propriety.xml">%s</rule>
        </ruleset>
        """
        .formatted(exclusions);
  }
}
