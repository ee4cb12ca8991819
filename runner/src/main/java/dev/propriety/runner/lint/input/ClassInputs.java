package dev.propriety.runner.lint.input;

import dev.propriety.runner.ScratchFolder;
import dev.propriety.runner.lint.output.Messages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;

/** The class files and jars to check. */
final class ClassInputs {
  private record ClassFile(Path path, String name) {
    /** The folder that holds its package's folders; its own folder if it lies elsewhere. */
    Path root() {
      Path expected = Path.of(name + ".class");
      int levels = path.endsWith(expected) ? expected.getNameCount() : 1;
      return path.resolve("../".repeat(levels)).normalize();
    }
  }

  private record Container(Path path, Set<String> classNames) {}

  private final List<Container> containers = new ArrayList<>();
  private final Set<Path> roots = new LinkedHashSet<>();

  /** Copies the class files into scratch folders, each where its name says that it belongs. */
  ClassInputs(
      Collection<Path> classFiles, List<Archive> jars, ScratchFolder scratch, Messages messages)
      throws IOException {
    List<ClassFile> files = new ArrayList<>();
    for (Path path : classFiles) {
      read(path, messages).ifPresent(files::add);
    }
    for (List<ClassFile> group :
        Partition.byRoot(files, ClassFile::root, file -> Set.of(file.name))) {
      Path folder = scratch.newFolder("classes");
      for (ClassFile file : group) {
        Path copy = folder.resolve(file.name + ".class");
        Files.createDirectories(copy.getParent());
        Files.copy(file.path, copy);
        roots.add(file.root());
      }
      containers.add(
          new Container(folder, group.stream().map(ClassFile::name).collect(Collectors.toSet())));
    }
    jars.forEach(jar -> containers.add(new Container(jar.path(), jar.classNames())));
  }

  /** A class file, and the files of the classes nested in it. */
  static List<Path> withNested(Path classFile) throws IOException {
    String prefix = classFile.toString().replaceFirst("\\.class$", "") + "$";
    try (Stream<Path> siblings = Files.list(classFile.getParent())) {
      return siblings
          .filter(path -> path.equals(classFile) || path.toString().startsWith(prefix))
          .filter(Folder::isClass)
          .sorted()
          .toList();
    }
  }

  List<Path> paths() {
    return containers.stream().map(Container::path).toList();
  }

  List<ClassUnit> units(List<Path> classPath) {
    List<ClassUnit> units = new ArrayList<>();
    for (List<Container> group : Partition.of(containers, Container::classNames)) {
      List<Path> classes = group.stream().map(Container::path).toList();
      List<Path> others =
          Stream.of(paths(), classPath, roots)
              .flatMap(Collection::stream)
              .filter(path -> !classes.contains(path))
              .toList();
      Set<String> names =
          group.stream()
              .flatMap(container -> container.classNames().stream())
              .map(name -> name.replace('/', '.'))
              .collect(Collectors.toSet());
      units.add(new ClassUnit(classes, names, others));
    }
    return units;
  }

  private static Optional<ClassFile> read(Path path, Messages messages) {
    try {
      String name = new ClassReader(Files.readAllBytes(path)).getClassName();
      if (name.contains(".") || Path.of(name).isAbsolute()) {
        throw new IllegalArgumentException("Illegal class name " + name);
      }
      return name.endsWith("-info") ? Optional.empty() : Optional.of(new ClassFile(path, name));
    } catch (IOException e) {
      messages.error(Messages.reason(e));
    } catch (RuntimeException e) {
      // ASM names a version that it does not know; damage shows as any other exception.
      boolean tooNew = String.valueOf(e.getMessage()).contains("version");
      messages.error(
          "%s: not a readable class file (%s)"
              .formatted(Messages.show(path), tooNew ? e.getMessage() : "damaged or truncated"));
    }
    return Optional.empty();
  }
}
