package dev.propriety.runner.lint.maven;

import dev.propriety.runner.ScratchFolder;
import dev.propriety.runner.Xml;
import dev.propriety.runner.lint.build.Build;
import dev.propriety.runner.lint.output.Messages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A Maven project's modules, in the order in which they build. */
public final class MavenProject implements Build<MavenModule> {
  /** The newest that runs in Maven 3.8. */
  private static final String EFFECTIVE_POM =
      "org.apache.maven.plugins:maven-help-plugin:3.5.1:effective-pom";

  private final Maven maven;
  private final List<MavenModule> modules;
  private final ScratchFolder scratch;

  private MavenProject(Maven maven, List<MavenModule> modules, ScratchFolder scratch) {
    this.maven = maven;
    this.modules = modules;
    this.scratch = scratch;
  }

  /** Throws {@code RunnerException} if Maven is missing or cannot read the project. */
  public static MavenProject read(Path folder, ScratchFolder scratch, Messages messages)
      throws IOException {
    Maven maven = new Maven(folder, messages);
    Path file = scratch.newFolder("maven").resolve("effective.xml");
    maven.run("read the POM", folder.resolve("pom.xml"), EFFECTIVE_POM, "-Doutput=" + file);
    Xml root = Xml.read(file);
    List<Xml> poms = root.name().equals("project") ? List.of(root) : root.all("project");
    return new MavenProject(maven, poms.stream().map(MavenModule::new).toList(), scratch);
  }

  /** The folder of the outermost POM that lists the module, directly or through others. */
  public static Path topOf(Path module) {
    Path top = module;
    for (Path folder = module.getParent(); folder != null; folder = folder.getParent()) {
      if (modulesListedIn(folder).contains(top)) {
        top = folder;
      }
    }
    return top;
  }

  @Override
  public List<MavenModule> modules() {
    return modules;
  }

  @Override
  public List<MavenModule> upstreamOf(MavenModule module) {
    List<MavenModule> upstream = new ArrayList<>();
    Set<String> wanted = new HashSet<>(module.dependencyKeys());
    for (int index = modules.indexOf(module) - 1; index >= 0; index--) {
      MavenModule earlier = modules.get(index);
      if (wanted.contains(earlier.key())) {
        upstream.add(earlier);
        wanted.addAll(earlier.dependencyKeys());
      }
    }
    return upstream;
  }

  @Override
  public boolean sharesTestsOf(MavenModule module) {
    return modules.stream()
        .flatMap(other -> other.dependencies().stream())
        .filter(dependency -> MavenModule.keyOf(dependency).equals(module.key()))
        .anyMatch(
            dependency ->
                dependency.text("type").equals("test-jar")
                    || dependency.text("classifier").equals("tests"));
  }

  @Override
  public ResolvedJars resolve(List<MavenModule> some) throws IOException {
    return ResolvedJars.of(some, maven, scratch.newFolder("reactor"));
  }

  private static List<Path> modulesListedIn(Path folder) {
    try {
      return Xml.read(folder.resolve("pom.xml")).all("modules", "module").stream()
          .map(module -> folder.resolve(module.text()).normalize())
          .toList();
    } catch (IOException noPomThere) {
      return List.of();
    }
  }
}
