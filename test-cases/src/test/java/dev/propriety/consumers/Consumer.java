package dev.propriety.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.runner.ChildProcess;
import dev.propriety.runner.FileTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** A user's project. It lies outside the checkout, whose .mvn folder would otherwise apply. */
record Consumer(Path folder) {
  /** The one finding in the store. It takes the code of another class to see it. */
  static final String MISTAKE =
      "addGift() loses the effect of add(): Order.getItems() returns a copy of 'items'";

  static final String CHECKOUT_CLASS = "src/main/java/store/checkout/Checkout.java";
  static final Path FILES = Path.of("consumers");

  /** Two classes with one mistake, and a POM with no analyzer. */
  static Consumer store(Path folder) throws IOException {
    return new Consumer(folder).copy(FILES.resolve("project"), "");
  }

  /** The example project as it is shipped. */
  static Consumer example(Path folder) throws IOException {
    Path example = Artifact.CHECKOUT.resolve("example");
    Files.copy(example.resolve("pom.xml"), folder.resolve("pom.xml"));
    return new Consumer(folder).copy(example.resolve("src"), "src");
  }

  static String snippet(String name) throws IOException {
    return Files.readString(FILES.resolve(name));
  }

  Consumer copy(Path from, String to) throws IOException {
    for (Path file : FileTree.find(from, "")) {
      write(Path.of(to).resolve(from.relativize(file)).toString(), Files.readString(file));
    }
    return this;
  }

  Consumer write(String file, String text) throws IOException {
    Files.createDirectories(folder.resolve(file).getParent());
    Files.writeString(folder.resolve(file), text);
    return this;
  }

  String read(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  Consumer replace(String file, String old, String replacement) throws IOException {
    assertThat(read(file)).containsOnlyOnce(old);
    return write(file, read(file).replace(old, replacement));
  }

  /** Adds text to the POM, after a part that it has once. */
  Consumer insert(String after, String text) throws IOException {
    return replace("pom.xml", after, after + "\n" + text);
  }

  Consumer paste(String... snippets) throws IOException {
    for (String name : snippets) {
      insert("<!-- plugins -->", snippet(name));
    }
    return this;
  }

  Consumer pasteAllThree() throws IOException {
    return paste("spotbugs/plugin.xml", "pmd/plugin.xml", "error-prone/plugin.xml");
  }

  /** Leaves Error Prone's warnings as warnings. */
  Consumer allowWarnings() throws IOException {
    return replace("pom.xml", "<failOnWarning>true</failOnWarning>", "");
  }

  Consumer errorProneOptions(String snippet) throws IOException {
    return replace("pom.xml", "<arg>-Xplugin:ErrorProne</arg>", snippet(snippet));
  }

  void fix(String file) throws IOException {
    replace(file, "getItems().add(", "addItem(");
  }

  /** The log of a Maven build that must pass. */
  String passes(String... arguments) throws IOException {
    ChildProcess build = maven(arguments);
    assertThat(build.exitCode()).as("%s", build.output()).isZero();
    assertThat(build.output()).doesNotContain("Propriety internal error");
    return build.output();
  }

  /** The log of a Maven build that must fail. */
  String fails(String... arguments) throws IOException {
    ChildProcess build = maven(arguments);
    assertThat(build.exitCode()).as("%s", build.output()).isNotZero();
    return build.output();
  }

  /** Runs a shell snippet, with this JDK first on the path. */
  ChildProcess shell(String snippet, Map<String, String> variables) {
    ProcessBuilder shell =
        new ProcessBuilder("sh", FILES.resolve(snippet).toAbsolutePath().toString());
    shell.environment().putAll(variables);
    shell.environment().put("JAVA_TOOL_OPTIONS", IsolatedMaven.SHORT_RUN);
    String jdk = Path.of(System.getProperty("java.home"), "bin").toString();
    shell.environment().merge("PATH", jdk, (rest, first) -> first + ":" + rest);
    return ChildProcess.run(shell.directory(folder.toFile()));
  }

  private ChildProcess maven(String... arguments) throws IOException {
    IsolatedMaven.installPack();
    return IsolatedMaven.run(folder, arguments);
  }
}
