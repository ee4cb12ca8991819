package dev.propriety.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the pack could not check is said in Maven's log, and does not fail the build. */
@ConsumerBuilds
class NoticesIT {
  @TempDir Path folder;

  @Test
  void pmdSaysThatTheClassesAreMissing() throws IOException {
    assertThat(Consumer.store(folder).paste("pmd/plugin.xml").passes("pmd:check"))
        .containsOnlyOnce("Propriety: the compiled classes of the analysed code");
  }

  @Test
  void allThreeNameADamagedDependency() throws IOException {
    Consumer store = Consumer.store(folder).pasteAllThree();
    store.fix(Consumer.CHECKOUT_CLASS);
    store
        .insert(
            "<!-- dependencies -->",
            """
            <dependency>
              <groupId>audit</groupId><artifactId>audit</artifactId><version>1</version>
              <scope>system</scope><systemPath>%s</systemPath>
            </dependency>
            """
                .formatted(damagedLibrary(store)))
        .write(
            "src/main/java/store/Ledger.java",
            "package store; public class Ledger {"
                + " public int getSize() { return audit.Audit.size(); } }");
    String log = store.passes("verify");
    for (String plugin :
        List.of("maven-compiler-plugin", "maven-pmd-plugin", "spotbugs-maven-plugin")) {
      assertThat(log.split("\\[INFO] --- ", -1))
          .filteredOn(goal -> goal.startsWith(plugin) || goal.startsWith(prefix(plugin)))
          .as("%s in %s", plugin, log)
          .anySatisfy(goal -> assertThat(goal).containsPattern("Propriety: .*audit\\.Disk"));
    }
  }

  /** Maven 3.9 heads a goal's log with the plugin's prefix instead of its name. */
  private static String prefix(String plugin) {
    return plugin.replaceAll("-?(maven|plugin)-?", "") + ":";
  }

  /** The damaged class is three calls away, where the analyzers themselves do not look. */
  private Path damagedLibrary(Consumer store) throws IOException {
    store.write(
        "Audit.java",
        """
        package audit;
        public class Audit { public static int size() { return Index.size(); } }
        class Index { static int size() { return Disk.size(); } }
        class Disk { static int size() { return 1; } }
        """);
    Path classes = folder.resolve("library");
    run("javac", "-proc:none", "-d", classes.toString(), folder.resolve("Audit.java").toString());
    Path disk = classes.resolve("audit/Disk.class");
    Files.write(disk, Arrays.copyOf(Files.readAllBytes(disk), (int) Files.size(disk) - 9));
    Path jar = folder.resolve("audit.jar");
    run("jar", "cf", jar.toString(), "-C", classes.toString(), ".");
    return jar;
  }

  private static void run(String tool, String... arguments) {
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }
}
