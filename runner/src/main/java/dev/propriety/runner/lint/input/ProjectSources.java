package dev.propriety.runner.lint.input;

import dev.propriety.runner.ScratchFolder;
import dev.propriety.runner.lint.build.Build;
import dev.propriety.runner.lint.build.BuildModule;
import dev.propriety.runner.lint.build.CompilerSettings;
import dev.propriety.runner.lint.output.Messages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The sources of one project: a unit for each module that is checked or needed. */
record ProjectSources<M extends BuildModule>(
    Build<M> project,
    Selection selection,
    SourceReader reader,
    ScratchFolder scratch,
    Messages messages) {

  /** Whether the build compiles the file. */
  boolean owns(Path file) {
    return project.modules().stream().anyMatch(module -> module.owns(file));
  }

  /** Whether the file lies in a module's build folder, whatever that is called. */
  boolean isOutput(Path file) {
    return project.modules().stream().anyMatch(module -> file.startsWith(module.buildFolder()));
  }

  List<SourceUnit> units(Collection<Path> owned, Dependencies extra) throws IOException {
    List<Path> checked =
        owned.stream()
            .filter(
                file ->
                    selection.withTests()
                        || project.modules().stream().noneMatch(module -> module.isTest(file)))
            .toList();
    List<M> wanted =
        project.modules().stream()
            .filter(
                module ->
                    selection.compilesWholeProjects()
                        ? !checked.isEmpty()
                        : checked.stream().anyMatch(module::owns))
            .toList();
    Set<String> upstream =
        wanted.stream()
            .flatMap(module -> project.upstreamOf(module).stream())
            .map(BuildModule::name)
            .collect(Collectors.toSet());
    List<M> modules =
        project.modules().stream()
            .filter(module -> wanted.contains(module) || upstream.contains(module.name()))
            .toList();
    Build.Libraries<M> jars = project.resolve(modules);
    Map<String, Path> outputs = new HashMap<>();
    List<SourceUnit> units = new ArrayList<>();
    for (M module : modules) {
      List<Path> classPath = new ArrayList<>();
      project.upstreamOf(module).stream()
          .map(earlier -> outputs.get(earlier.name()))
          .filter(Objects::nonNull)
          .forEach(classPath::add);
      classPath.addAll(jars.classPath(module));
      Dependencies dependencies = new Dependencies(classPath, List.of(), messages).plus(extra);
      List<Path> processors =
          !module.compilerSettings().runsProcessors()
              ? List.of()
              : Objects.requireNonNullElse(jars.processors(module), dependencies.processorPath());
      SourceUnit unit =
          unit(module, checked, dependencies, processors, upstream.contains(module.name()));
      outputs.put(module.name(), unit.output());
      units.add(unit);
    }
    return units;
  }

  private SourceUnit unit(
      M module,
      Collection<Path> wanted,
      Dependencies dependencies,
      List<Path> processors,
      boolean isNeeded)
      throws IOException {
    List<Path> checked = wanted.stream().filter(module::owns).toList();
    boolean withTests =
        selection.compilesWholeProjects()
            || checked.stream().anyMatch(module::isTest)
            || (isNeeded && selection.withTests() && project.sharesTestsOf(module));
    List<Path> roots = new ArrayList<>(module.roots(withTests));
    Set<Path> context = sourcesIn(roots);
    context.removeIf(file -> !module.owns(file) && !file.startsWith(module.buildFolder()));
    List<Path> generated = module.generatedRoots(processors.isEmpty());
    roots.addAll(generated);
    context.addAll(sourcesIn(generated));
    checked.forEach(context::remove);
    CompilerSettings settings = module.compilerSettings();
    if (settings.outdatedLevel() != 0) {
      messages.notice(
          "the sources are for Java %s, which javac no longer compiles; they are read as Java %s"
              .formatted(settings.outdatedLevel(), CompilerSettings.OLDEST_LEVEL));
    }
    // Processors do not see the files that javac finds by itself.
    boolean compilesAll = isNeeded || selection.compilesWholeProjects() || !processors.isEmpty();
    return new SourceUnit(
        "module " + module.name(),
        reader.checked(checked, module.encoding()),
        reader.context(context, module.encoding()),
        compilesAll,
        roots,
        dependencies.entries(),
        processors,
        settings.supportedRelease(),
        settings.javacOptions(),
        scratch.newFolder("output"));
  }

  private Set<Path> sourcesIn(List<Path> roots) throws IOException {
    Set<Path> sources = new TreeSet<>();
    for (Path root : roots) {
      if (Files.isDirectory(root)) {
        sources.addAll(Folder.scan(root, messages).files(Folder::isSource));
      }
    }
    return sources;
  }
}
