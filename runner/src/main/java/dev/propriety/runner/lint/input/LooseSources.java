package dev.propriety.runner.lint.input;

import dev.propriety.runner.Outline;
import dev.propriety.runner.ScratchFolder;
import dev.propriety.runner.lint.output.Messages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sources that no build describes. They compile together, unless they define a class twice. */
final class LooseSources {
  private final SourceReader reader;
  private final ScratchFolder scratch;

  LooseSources(SourceReader reader, ScratchFolder scratch) {
    this.reader = reader;
    this.scratch = scratch;
  }

  /** The files that were left out stay in sight. */
  List<SourceUnit> units(List<SourceFile> files, Set<Path> leftOut, Dependencies dependencies)
      throws IOException {
    Set<Path> checked = files.stream().map(SourceFile::path).collect(Collectors.toSet());
    List<Path> classPath = new ArrayList<>(dependencies.entries());
    List<Path> processors = dependencies.processorPath();
    List<SourceUnit> units = new ArrayList<>();
    for (List<SourceFile> group :
        Partition.byRoot(files, SourceFile::root, file -> file.outline().topLevelTypes())) {
      Set<Path> neighbours = neighbours(group);
      neighbours.addAll(leftOut);
      neighbours.removeAll(checked);
      List<SourceFile> context = reader.context(neighbours, null);
      Path output = scratch.newFolder("output");
      units.add(
          new SourceUnit(
              Messages.some(
                  group.stream().map(file -> Messages.show(file.root())).distinct().toList()),
              group,
              context,
              !processors.isEmpty(),
              Stream.concat(
                      group.stream(),
                      context.stream().filter(file -> leftOut.contains(file.path())))
                  .map(SourceFile::root)
                  .distinct()
                  .toList(),
              List.copyOf(classPath),
              processors,
              0,
              List.of(),
              output));
      classPath.add(output);
    }
    return units;
  }

  /**
   * The files that these may refer to, when they are a part of a source tree. A root can be a home
   * folder, so only those folders in it are searched that a package or an import starts with.
   */
  private static Set<Path> neighbours(List<SourceFile> files) throws IOException {
    Set<Path> trees = new TreeSet<>();
    Set<Path> unnamedPackages = new TreeSet<>();
    for (SourceFile file : files) {
      Outline outline = file.outline();
      if (outline.packageName().isEmpty()) {
        unnamedPackages.add(file.root());
      }
      Stream.concat(Stream.of(outline.packageName()), outline.imports().stream())
          .filter(name -> !name.isEmpty() && !name.startsWith("java"))
          .forEach(name -> trees.add(file.root().resolve(name.replaceFirst("\\..*", ""))));
    }
    Set<Path> neighbours = new TreeSet<>();
    for (Path tree : trees) {
      if (Files.isDirectory(tree)) {
        neighbours.addAll(Folder.scan(tree, Messages.unheard()).files(Folder::isSource));
      }
    }
    for (Path folder : unnamedPackages) {
      if (Files.isDirectory(folder)) {
        try (Stream<Path> siblings = Files.list(folder)) {
          siblings.filter(Folder::isSource).filter(Files::isRegularFile).forEach(neighbours::add);
        }
      }
    }
    return neighbours;
  }
}
