package dev.propriety.runner;

import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.Rules;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs SpotBugs' own command line on a job's classes. */
final class SpotBugsRun {
  /** The one built-in detector that the pack needs: it reads {@code @SuppressFBWarnings}. */
  private static final String SUPPRESSIONS = "NoteSuppressedWarnings";

  private SpotBugsRun() {}

  static Report run(Host host, Path pack, Job job, ScratchFolder scratch) throws IOException {
    Path result = scratch.resolve("result.xml");
    Jvm jvm =
        new Jvm(host, job, scratch)
            .add("-cp", SearchPath.join(host.libraries()), "edu.umd.cs.findbugs.FindBugs2")
            .add("-xml:withMessages=" + result, "-noClassOk");
    List<Path> plugins = new ArrayList<>(host.plugins());
    if (!job.rules().isEmpty()) {
      plugins.add(pack);
    }
    if (!plugins.isEmpty()) {
      jvm.add("-pluginList", SearchPath.join(plugins));
    }
    if (!job.usualRules()) {
      jvm.add("-visitors", detectors(plugins, job));
    }
    List<String> auxiliary =
        job.classPath().stream().filter(Files::exists).map(Path::toString).toList();
    Path auxiliaryList = Files.write(scratch.resolve("auxiliary"), auxiliary);
    return jvm.add("-auxclasspathFromFile", auxiliaryList.toString())
        .add(host.options())
        .add(job.classes())
        .run(Analyzer.SPOTBUGS.title(), result, new SpotBugsResult(job));
  }

  /** The plugins' detectors. A filter would give the same findings, but run all built-in ones. */
  private static String detectors(List<Path> plugins, Job job) throws IOException {
    List<String> unwanted =
        Rules.all().stream()
            .filter(rule -> !job.rules().contains(rule.name()))
            .map(Rule::bugType)
            .toList();
    List<String> names = new ArrayList<>(List.of(SUPPRESSIONS));
    for (Path plugin : plugins) {
      try (FileSystem jar = FileSystems.newFileSystem(plugin)) {
        for (Xml detector : Xml.read(jar.getPath("findbugs.xml")).all("Detector")) {
          String name = detector.attribute("class");
          if (!unwanted.contains(detector.attribute("reports"))
              && !detector.attribute("disabled").equals("true")) {
            names.add(name.substring(name.lastIndexOf('.') + 1));
          }
        }
      }
    }
    return String.join(",", names);
  }
}
