package dev.propriety.robustness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.runner.FileTree;
import dev.propriety.runner.Job;
import dev.propriety.runner.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;

/** Source files in a test's folder. */
final class Sources {
  /** Members that give exactly one finding, a SetterBypassed in {@code withdraw}. */
  static final String ORDINARY_MISTAKE =
      """
      private long balance;
      public void setBalance(long balance) {
        if (balance < 0) throw new IllegalArgumentException();
        this.balance = balance;
      }
      public void withdraw(long amount) { balance -= amount; }
      """;

  private final Path root;

  Sources(Path root) {
    this.root = root;
  }

  /** Adds a public class, given its qualified name. */
  Sources add(String name, String members) throws IOException {
    int dot = name.lastIndexOf('.');
    return addFile(
        name.replace('.', '/') + ".java",
        "package %s;\nimport java.util.*;\npublic class %s {\n%s\n}\n"
            .formatted(name.substring(0, dot), name.substring(dot + 1), members));
  }

  Sources addFile(String path, String text) throws IOException {
    Files.createDirectories(root.resolve(path).resolveSibling(""));
    Files.writeString(root.resolve(path), text);
    return this;
  }

  Job job() {
    return new Job().sources(FileTree.find(root, ".java"));
  }

  /** Compiles them in this JVM, which saves starting one, and gives the folder of classes. */
  Path compile(String... options) {
    Path classes = root.resolveSibling(root.getFileName() + "-classes");
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(List.of("-proc:none", "-encoding", "UTF-8", "-d", classes.toString()));
    job().sources().forEach(file -> arguments.add(file.toString()));
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    assertThat(javac.run(null, null, null, arguments.toArray(String[]::new))).isZero();
    return classes;
  }

  /** Each finding as {@code Rule a.Type.member}. */
  static List<String> places(Report report) {
    return report.findings().stream()
        .map(finding -> finding.rule() + " " + finding.type() + "." + finding.member())
        .toList();
  }
}
