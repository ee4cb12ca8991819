package dev.propriety.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.cases.SecondJdk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The README's set-ups, pasted as they are into builds that look like real ones. */
@ConsumerBuilds
class ApplicationIT {
  private static final String DESIGN_FINDING = "'visits' is public and not final";
  private static final String WEB = "web/src/main/java/library/web/";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"error-prone", "pmd", "spotbugs"})
  void passesASpringApplicationAndNamesEveryBug(String analyzer) throws IOException {
    Consumer application =
        new Consumer(folder)
            .copy(Consumer.FILES.resolve("application"), "")
            .paste(analyzer + "/alone.xml");
    String log = application.passes("verify");
    assertThat(log)
        .contains(DESIGN_FINDING, "Tests run: 2, Failures: 0, Errors: 0", "found raw type")
        .doesNotContain("Propriety: ");
    assertThat(
            log.lines()
                .filter(
                    line ->
                        line.matches(
                            ".*(PMD Warning|PMD Failure|PROPRIETY_|] \\[[A-Z][a-z]+[A-Z]\\w+]|: \\[[A-Z]\\w+]|Medium: |High: ).*")))
        .allMatch(line -> line.contains(DESIGN_FINDING));

    application
        .write(
            WEB + "Fines.java",
            """
            package library.web;
            class Fines {
              private int due;
              void setDue(int due) { if (due < 0) throw new IllegalArgumentException(); this.due = due; }
              void pay(int amount) { due -= amount; }
            }
            """)
        .write(
            WEB + "Returns.java",
            """
            package library.web;
            class Returns {
              void empty(library.domain.Shelf shelf) { shelf.getSortedBooks().clear(); }
            }
            """)
        .write(
            WEB + "Visitor.java",
            """
            package library.web;
            class Visitor {
              private String name;
              String getName() { return getName(); }
            }
            """);
    assertThat(application.fails("verify", "-DskipTests"))
        .contains(
            "pay() writes 'due'",
            "empty() loses the effect of clear()",
            "getName() always calls itself",
            DESIGN_FINDING);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2.42.0", "2.53.0"})
  void errorProneRunsOnTheSecondJdk(String version) throws IOException {
    Path javac = SecondJdk.orSkip("the Error Prone set-up").resolve("bin/javac");
    Consumer store =
        Consumer.store(folder).paste("error-prone/alone.xml").replace("pom.xml", "2.42.0", version);
    assertThat(store.fails("compile", "-Dmaven.compiler.executable=" + javac))
        .contains("[LostMutation] " + Consumer.MISTAKE);
  }

  @Test
  void keepsAProcessorPathAndASecondDeclarationOfTheCompiler() throws IOException {
    String lombok = Consumer.snippet("error-prone/lombok.xml");
    Consumer store =
        Consumer.store(folder)
            .insert(
                "<!-- plugins -->",
                """
            <plugin><artifactId>maven-compiler-plugin</artifactId><configuration>
              <compilerArgs><arg>-Xlint:cast</arg></compilerArgs>
              <annotationProcessorPaths>%s</annotationProcessorPaths>
            </configuration></plugin>
            """
                    .formatted(lombok))
            .paste("error-prone/alone.xml")
            .insert("<!-- dependencies -->", lombok.replace("path>", "dependency>"))
            .write(
                "src/main/java/store/Customer.java",
                """
            package store;
            @lombok.Getter class Customer { private String name; String copy() { return (String) getName(); } }
            """);
    assertThat(store.fails("compile"))
        .contains(Consumer.MISTAKE, "redundant cast")
        .doesNotContain("cannot find symbol");
  }

  @ParameterizedTest
  @ValueSource(strings = {"error-prone", "pmd", "spotbugs"})
  void checksJava8CodeAndObeysABaseline(String analyzer) throws IOException {
    Consumer store =
        Consumer.store(folder.resolve("my store"))
            .paste(analyzer + "/alone.xml")
            .replace("pom.xml", "source>17<", "source>1.8<")
            .replace("pom.xml", "target>17<", "target>1.8<");
    assertThat(store.fails("verify")).contains(Consumer.MISTAKE);

    store.write("propriety-baseline.txt", "LostMutation store.checkout.Checkout addGift(Order)\n");
    String option =
        Consumer.snippet(
            analyzer + (analyzer.equals("pmd") ? "/maven.config" : "/use-baseline.xml"));
    switch (analyzer) {
      case "error-prone" -> store.insert("<arg>-Xplugin:Propriety</arg>", option);
      case "spotbugs" -> store.insert("<configuration>", option);
      default -> store.write(".mvn/maven.config", option);
    }
    assertThat(store.passes("verify")).doesNotContain(Consumer.MISTAKE);
    assertThat(
            Files.readAllBytes(store.folder().resolve("target/classes/store/orders/Order.class"))[
                7])
        .as("the class files' version")
        .isEqualTo((byte) 52);
  }
}
