package dev.propriety.benchmark;

import dev.propriety.runner.Analyzer;
import dev.propriety.runner.Host;
import dev.propriety.runner.Installation;
import dev.propriety.runner.Job;
import dev.propriety.runner.ScratchFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.spi.ToolProvider;

/** A plugin whose one rule visits each file and does nothing: the noise floor of a ratio. */
final class EmptyPlugin {
  private static final String CHECK =
      """
      import com.google.errorprone.BugPattern;
      import com.google.errorprone.VisitorState;
      import com.google.errorprone.bugpatterns.BugChecker;
      import com.google.errorprone.matchers.Description;
      import com.sun.source.tree.CompilationUnitTree;

      @BugPattern(summary = "Nothing", severity = BugPattern.SeverityLevel.WARNING)
      public class Empty extends BugChecker implements BugChecker.CompilationUnitTreeMatcher {
        public Description matchCompilationUnit(CompilationUnitTree unit, VisitorState state) {
          return Description.NO_MATCH;
        }
      }
      """;

  private static final String RULE =
      """
      public class Empty extends net.sourceforge.pmd.lang.rule.AbstractRule {
        public void apply(
            net.sourceforge.pmd.lang.ast.Node file, net.sourceforge.pmd.reporting.RuleContext out) {}
      }
      """;

  private static final String RULESET =
      """
      <ruleset name="Empty" xmlns="http://pmd.sourceforge.net/ruleset/2.0.0">
        <description>Nothing</description>
        <rule name="Empty" language="java" class="Empty" message="Nothing"/>
      </ruleset>
      """;

  private static final String DETECTOR =
      """
      public class Empty implements edu.umd.cs.findbugs.Detector2 {
        public Empty(edu.umd.cs.findbugs.BugReporter reporter) {}
        public void visitClass(edu.umd.cs.findbugs.classfile.ClassDescriptor type) {}
        public void finishPass() {}
        public String getDetectorClassName() { return "Empty"; }
      }
      """;

  private static final String DESCRIPTOR =
      """
      <FindbugsPlugin pluginid="org.example.empty"><Detector class="Empty" reports=""/></FindbugsPlugin>
      """;

  private static final String MESSAGES =
      """
      <MessageCollection>
        <Plugin><ShortDescription>Empty</ShortDescription><Details>Nothing</Details></Plugin>
        <Detector class="Empty"><Details>Nothing</Details></Detector>
      </MessageCollection>
      """;

  private EmptyPlugin() {}

  /** Builds the analyzer's plugin, and gives the change to its host that loads it. */
  static UnaryOperator<Host> build(Analyzer analyzer, Meter meter, ScratchFolder scratch)
      throws IOException {
    Path folder = scratch.newFolder("empty");
    Path classes = folder.resolve("classes");
    Path source = Files.writeString(folder.resolve("Empty.java"), sourceFor(analyzer));
    meter.compiled(
        new Job().sources(List.of(source)).classPath(Installation.locate().libraries(analyzer)),
        classes);
    for (Map.Entry<String, String> resource : resourcesFor(analyzer).entrySet()) {
      Path file = classes.resolve(resource.getKey());
      Files.createDirectories(file.getParent());
      Files.writeString(file, resource.getValue());
    }
    Path jar = folder.resolve("empty.jar");
    ToolProvider packer = ToolProvider.findFirst("jar").orElseThrow();
    if (packer.run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), ".")
        != 0) {
      throw new IOException("cannot write " + jar);
    }
    // Naming the check makes Error Prone fail if it did not load it.
    return switch (analyzer) {
      case ERRORPRONE -> host -> host.withPlugins(List.of(jar)).withOptions("-Xep:Empty:WARN");
      case PMD -> host -> host.withPlugins(List.of(jar)).withOptions("ruleset=empty.xml");
      case SPOTBUGS -> host -> host.withPlugins(List.of(jar));
    };
  }

  private static String sourceFor(Analyzer analyzer) {
    return switch (analyzer) {
      case ERRORPRONE -> CHECK;
      case PMD -> RULE;
      case SPOTBUGS -> DETECTOR;
    };
  }

  private static Map<String, String> resourcesFor(Analyzer analyzer) {
    return switch (analyzer) {
      case ERRORPRONE ->
          Map.of("META-INF/services/com.google.errorprone.bugpatterns.BugChecker", "Empty");
      case PMD -> Map.of("empty.xml", RULESET);
      case SPOTBUGS -> Map.of("findbugs.xml", DESCRIPTOR, "messages.xml", MESSAGES);
    };
  }
}
