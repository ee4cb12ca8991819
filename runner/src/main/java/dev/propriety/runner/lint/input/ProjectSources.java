package dev.propriety.runner.lint.input;

import dev.propriety.runner.ScratchFolder;
import dev.propriety.runner.lint.maven.MavenModule;
import dev.propriety.runner.lint.maven.MavenProject;
import dev.propriety.runner.lint.maven.ResolvedJars;
import dev.propriety.runner.lint.output.Messages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** The sources of one Maven project: a unit for each module that is checked or needed. */
final class ProjectSources {
  private final MavenProject project;
  private final SourceReader reader;
  private final ScratchFolder scratch;
  private final Messages messages;

  ProjectSources(
      MavenProject project, SourceReader reader, ScratchFolder scratch, Messages messages) {
    this.project = project;
    this.reader = reader;
    this.scratch = scratch;
    this.messages = messages;
  }

  /** Whether the file lies in a source root. */
  boolean owns(Path file) {
    return project.modules().stream().anyMatch(module -> module.owns(file));
  }

  /** Whether the file lies in a module's build folder, whatever that is called. */
  boolean isOutput(Path file) {
    return project.modules().stream().anyMatch(module -> file.startsWith(module.buildFolder()));
  }

  List<SourceUnit> units(Collection<Path> checked, List<Path> extraClassPath) throws IOException {
    Set<MavenModule> needed = new HashSet<>();
    for (MavenModule module : project.modules()) {
      if (checked.stream().anyMatch(module::owns)) {
        needed.add(module);
        needed.addAll(project.upstreamOf(module));
      }
    }
    List<MavenModule> modules = project.modules().stream().filter(needed::contains).toList();
    ResolvedJars jars = project.resolve(modules);
    Map<MavenModule, Path> outputs = new HashMap<>();
    List<SourceUnit> units = new ArrayList<>();
    for (MavenModule module : modules) {
      List<Path> classPath = new ArrayList<>();
      project.upstreamOf(module).stream()
          .map(outputs::get)
          .filter(Objects::nonNull)
          .forEach(classPath::add);
      classPath.addAll(jars.classPath(module));
      classPath.addAll(extraClassPath);
      Dependencies dependencies = new Dependencies(classPath, messages);
      List<Path> processors =
          module.processors().isEmpty() ? dependencies.processorPath() : jars.processors(module);
      SourceUnit unit =
          unit(module, checked, dependencies, module.runsProcessors() ? processors : List.of());
      outputs.put(module, unit.output());
      units.add(unit);
    }
    return units;
  }

  private SourceUnit unit(
      MavenModule module, Collection<Path> wanted, Dependencies dependencies, List<Path> processors)
      throws IOException {
    List<Path> checked = wanted.stream().filter(module::owns).toList();
    List<Path> roots = new ArrayList<>(checked.isEmpty() ? module.mainRoots() : module.roots());
    roots.addAll(module.generatedRoots(processors.isEmpty()));
    Set<Path> context = new TreeSet<>();
    for (Path root : roots) {
      if (Files.isDirectory(root)) {
        context.addAll(Folder.scan(root, messages).files(Folder::isSource));
      }
    }
    checked.forEach(context::remove);
    return new SourceUnit(
        reader.checked(checked, module.encoding()),
        reader.context(context, module.encoding()),
        roots,
        dependencies.entries(),
        processors,
        module.release(),
        module.javacOptions(),
        scratch.newFolder("output"));
  }
}
