package dev.propriety.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.runner.FileTree;
import dev.propriety.runner.Xml;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The jars and POMs bring nothing into a user's build but the pack. */
class PackagingIT {
  private static final int JAVA_8 = 52;

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "ANNOTATIONS")
  void aPluginHoldsTheCoreAndARelocatedAsmWithItsLicence(Artifact plugin) throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(plugin.jar())) {
      assertThat(FileTree.find(jar.getPath("/"), ".class"))
          .map(Path::toString)
          .allMatch(name -> name.startsWith("/dev/propriety/"))
          .noneMatch(name -> name.startsWith("/dev/propriety/generator/"))
          .contains(
              "/dev/propriety/core/Analysis.class", "/dev/propriety/shaded/asm/ClassReader.class");
      assertThat(Files.readString(jar.getPath("META-INF/LICENSE-ASM.txt")))
          .contains("INRIA, France Telecom", "Redistributions in binary form");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aPomIsDescribedAndHasNoTransitiveDependency(Artifact artifact) throws IOException {
    Xml pom = Xml.read(artifact.pom());
    assertThat(pom.text("name")).startsWith("Propriety");
    assertThat(pom.text("description")).isNotEmpty();
    List<Xml> dependencies = new ArrayList<>(pom.all("dependencies", "dependency"));
    dependencies.addAll(
        Xml.read(Artifact.CHECKOUT.resolve("pom.xml")).all("dependencies", "dependency"));
    assertThat(dependencies).map(each -> each.text("scope")).containsOnly("provided", "test");
  }

  @ParameterizedTest
  @EnumSource
  void aWildcardFindsOneJar(Artifact artifact) throws IOException {
    try (Stream<Path> files = Files.list(artifact.jar().getParent())) {
      assertThat(files.filter(f -> f.getFileName().toString().matches(artifact.id() + "-.*\\.jar")))
          .containsExactly(artifact.jar());
    }
  }

  @Test
  void theAnnotationsAreJava8ClassFiles() throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Artifact.ANNOTATIONS.jar())) {
      assertThat(FileTree.find(jar.getPath("/"), ".class"))
          .isNotEmpty()
          .allSatisfy(file -> assertThat((int) Files.readAllBytes(file)[7]).isEqualTo(JAVA_8));
    }
  }
}
