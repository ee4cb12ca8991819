package dev.propriety.runner.lint.input;

import dev.propriety.runner.RunnerException;
import dev.propriety.runner.ScratchFolder;
import dev.propriety.runner.lint.output.Messages;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Sorts the paths on the command line by kind, and plans how to check each. */
public final class Inputs {
  private final SourceReader reader;
  private final ScratchFolder scratch;
  private final Messages messages;
  private final Selection selection;
  private final Set<Path> classPath = new LinkedHashSet<>();
  private final Set<Path> jarsBesideSources = new LinkedHashSet<>();
  private final Set<Path> sources = new TreeSet<>();
  private final Set<Path> leftOut = new TreeSet<>();
  private final Set<Path> classFiles = new TreeSet<>();
  private final Map<Path, Archive> jars = new LinkedHashMap<>();
  private final List<SourceFile> archivedSources = new ArrayList<>();

  /** The sources that each project may own. */
  private final Map<ProjectRoot, Set<Path>> projects = new LinkedHashMap<>();

  /** Folders that were named, or found, as a whole project. */
  private final Set<Path> projectFolders = new TreeSet<>();

  public Inputs(
      @Nullable Charset encoding, Selection selection, ScratchFolder scratch, Messages messages) {
    this.selection = selection;
    this.reader = new SourceReader(encoding, messages);
    this.scratch = scratch;
    this.messages = messages;
  }

  /** What to run, in order: later units need the classes of earlier ones. */
  public record Plan(List<SourceUnit> sources, List<ClassUnit> classes) {
    public Plan {
      sources = List.copyOf(sources);
      classes = List.copyOf(classes);
    }

    /** The names of the classes whose findings are wanted; of sources, the top-level ones. */
    public Set<String> checkedTypes() {
      Set<String> types = new HashSet<>();
      classes.forEach(unit -> types.addAll(unit.classNames()));
      sources.forEach(
          unit -> unit.checked().forEach(file -> types.addAll(file.outline().topLevelTypes())));
      return types;
    }
  }

  public void addClassPath(String text) throws IOException {
    classPath.addAll(Dependencies.expand(text));
  }

  /** Throws {@link RunnerException} if the path is missing. */
  public static Path realPathOf(Path given) throws IOException {
    if (given.toString().isEmpty() || !Files.exists(given)) {
      throw new RunnerException(given + ": no such file or folder");
    }
    return given.toRealPath();
  }

  /** Throws {@link RunnerException} if the path is missing or holds no Java. */
  public void add(Path given) throws IOException {
    Path path = realPathOf(given);
    if (Files.isDirectory(path)) {
      addFolder(path, given);
    } else if (Folder.isBuildFile(path)) {
      addFolder(path.resolveSibling(".").normalize(), given);
    } else if (Folder.isSource(path)) {
      addSources(path, List.of(path), List.of());
    } else if (Folder.isClass(path)) {
      classFiles.addAll(ClassInputs.withNested(path));
    } else if (!Folder.isArchive(path)) {
      throw new RunnerException(given + ": not a Java source, a class file, a jar or a build file");
    } else if (!addJar(path)) {
      throw new RunnerException(given + ": no Java sources or classes in it");
    }
  }

  /** The last class path entry is the annotations jar, which sources may use without having it. */
  public Plan plan(Path annotations) throws IOException {
    ClassInputs classes =
        new ClassInputs(classFiles, List.copyOf(jars.values()), scratch, messages);
    List<Path> extra = new ArrayList<>(jarsBesideSources);
    extra.addAll(classes.paths());
    extra.add(annotations);
    List<SourceUnit> units = new ArrayList<>();
    for (Map.Entry<ProjectRoot, Set<Path>> project : projects.entrySet()) {
      units.addAll(
          projectUnits(
              project.getKey(), project.getValue(), new Dependencies(classPath, extra, messages)));
    }
    sources.removeIf(file -> !selection.keepsLoose(file));
    List<SourceFile> loose = new ArrayList<>(reader.checked(sources, null));
    archivedSources.stream()
        .filter(file -> selection.wanted().test(file.path()))
        .forEach(loose::add);
    units.forEach(unit -> extra.add(unit.output()));
    units.addAll(
        new LooseSources(reader, scratch)
            .units(loose, leftOut, new Dependencies(classPath, extra, messages)));
    List<Path> others =
        new ArrayList<>(new Dependencies(classPath, jarsBesideSources, messages).entries());
    units.forEach(unit -> others.add(unit.output()));
    return new Plan(units, classes.units(others));
  }

  private void addFolder(Path path, Path given) throws IOException {
    Folder folder = Folder.scan(path, messages);
    List<Path> found = folder.files(Folder::isSource);
    List<Path> classes = folder.files(Folder::isClass);
    List<Path> archives = folder.files(Folder::isArchive);
    if (!found.isEmpty()) {
      List<Path> buildFiles =
          selection.asksBuilds() ? folder.files(Folder::isBuildFile) : List.of();
      addSources(path, found, buildFiles);
      if (buildFiles.isEmpty()) {
        passOver(classes, archives);
      }
      return;
    }
    classFiles.addAll(classes);
    boolean holdsJava = !classes.isEmpty();
    for (Path archive : archives) {
      try {
        holdsJava |= addJar(archive);
      } catch (RunnerException e) {
        messages.error(String.valueOf(e.getMessage()));
      }
    }
    if (!holdsJava) {
      throw new RunnerException(given + ": no Java sources, classes or jars in it");
    }
  }

  /** Beside sources, jars are their libraries and class files are their output. */
  private void passOver(List<Path> classes, List<Path> archives) {
    jarsBesideSources.addAll(archives);
    if (!archives.isEmpty()) {
      messages.notice(
          "used as libraries, and not checked unless named: "
              + Messages.some(archives.stream().map(Messages::show).toList()));
    }
    if (!classes.isEmpty()) {
      messages.notice(
          "taken for build output, and not checked unless named: "
              + Messages.some(classes.stream().map(Messages::show).toList()));
    }
  }

  private void addSources(Path input, List<Path> all, List<Path> buildFiles) {
    List<Path> found = all.stream().filter(selection.wanted()).toList();
    sources.addAll(found);
    all.stream().filter(selection.wanted().negate()).forEach(leftOut::add);
    List<Path> folders =
        buildFiles.stream().map(file -> file.resolve("..").normalize()).distinct().toList();
    for (Path folder : folders) {
      if (folders.stream().noneMatch(other -> !other.equals(folder) && folder.startsWith(other))) {
        projectFolders.add(folder);
        ProjectRoot.of(folder)
            .ifPresent(
                project ->
                    offer(
                        project, found.stream().filter(file -> file.startsWith(folder)).toList()));
      }
    }
    if (folders.isEmpty() && selection.asksBuilds()) {
      // Whoever gives the sources of a Gradle project with their class path has described them.
      ProjectRoot.around(input)
          .filter(project -> project.isMaven() || classPath.isEmpty())
          .ifPresent(project -> offer(project, found));
    }
  }

  private void offer(ProjectRoot project, List<Path> files) {
    if (!files.isEmpty()) {
      projects.computeIfAbsent(project, key -> new TreeSet<>()).addAll(files);
    }
  }

  /** Takes out of the loose sources those that the project accounts for. */
  private List<SourceUnit> projectUnits(ProjectRoot top, Set<Path> files, Dependencies extra)
      throws IOException {
    ProjectSources<?> project;
    try {
      project =
          new ProjectSources<>(top.read(scratch, messages), selection, reader, scratch, messages);
    } catch (RunnerException e) {
      messages.error(e.getMessage() + "; checking its sources without their dependencies");
      return List.of();
    }
    List<Path> owned = files.stream().filter(project::owns).toList();
    owned.forEach(sources::remove);
    if (owned.isEmpty() && !top.isMaven()) {
      messages.notice(
          "no source set of the Gradle build in "
              + Messages.show(top.folder())
              + " holds these sources, so they are checked without its dependencies");
    }
    if (!owned.isEmpty()) {
      List<Path> strays =
          files.stream()
              .filter(file -> sources.contains(file))
              .filter(file -> projectFolders.stream().anyMatch(file::startsWith))
              .toList();
      strays.forEach(sources::remove);
      List<String> names =
          strays.stream().filter(file -> !project.isOutput(file)).map(Messages::show).toList();
      if (!names.isEmpty()) {
        messages.notice(
            "excluded or outside the project's source roots, and not checked unless named alone: "
                + Messages.some(names));
      }
    }
    return project.units(owned, extra);
  }

  /** False if the jar holds no Java. */
  private boolean addJar(Path path) throws IOException {
    Archive jar = Archive.open(path);
    if (!jar.classNames().isEmpty()) {
      jars.put(path, jar);
      return true;
    }
    return archivedSources.addAll(jar.sources(reader));
  }
}
