package dev.propriety.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each snippet of the manual, pasted into a POM, fails on a mistake and passes once it is fixed.
 */
@ConsumerBuilds
class SetUpIT {
  private static final String WRONG_CATALOGUE = "propriety.txt:1: unknown word 'slwo'";

  @TempDir Path folder;
  private Consumer store;

  @BeforeEach
  void createProject() throws IOException {
    store = Consumer.store(folder).write("propriety.txt", "slwo store.orders.Order#getItems()\n");
  }

  @Test
  void errorProneBesideLombok() throws IOException {
    String lombok = Consumer.snippet("error-prone/lombok.xml");
    store
        .paste("error-prone/plugin.xml")
        .insert("<annotationProcessorPaths>", lombok)
        .insert("<!-- dependencies -->", lombok.replace("path>", "dependency>"))
        .write(
            "src/main/java/store/Customer.java",
            """
            package store;

            @lombok.Data
            public class Customer {
              private String name;

              public String greeting() {
                return "Dear " + getName();
              }
            }
            """);
    assertThat(store.fails("compile"))
        .contains("Checkout.java:[7,", "[LostMutation] " + Consumer.MISTAKE);
    store.fix(Consumer.CHECKOUT_CLASS);
    assertThat(store.passes("compile")).contains("Compiling 3 source files");
    store.errorProneOptions("error-prone/catalogue.xml");
    Files.delete(folder.resolve("target/classes/store/Customer.class"));
    assertThat(store.fails("compile")).contains(WRONG_CATALOGUE);
  }

  @Test
  void pmd() throws IOException {
    store.paste("pmd/plugin.xml");
    assertThat(store.fails("verify"))
        .contains("store.checkout.Checkout:7 Rule:LostMutation Priority:2 " + Consumer.MISTAKE);
    store.fix(Consumer.CHECKOUT_CLASS);
    assertThat(store.passes("verify")).contains("PMD version: 7.17.0");
    assertThat(store.fails("verify", "-Dpropriety.catalogue=propriety.txt"))
        .contains(WRONG_CATALOGUE);
  }

  @Test
  void spotBugsInAReleaseProfile() throws IOException {
    store.insert("<!-- release plugins -->", Consumer.snippet("spotbugs/plugin.xml"));
    assertThat(store.fails("verify", "-Prelease"))
        .contains(Consumer.MISTAKE, "At Checkout.java:[line 7] PROPRIETY_LOST_MUTATION");
    store.fix(Consumer.CHECKOUT_CLASS);
    assertThat(store.passes("verify", "-Prelease")).contains("BugInstance size is 0");
    store.insert("<configuration>", Consumer.snippet("spotbugs/catalogue.xml"));
    assertThat(store.fails("verify", "-Prelease")).contains(WRONG_CATALOGUE);
  }

  @Test
  void getterInAnotherModule() throws IOException {
    store
        .pasteAllThree()
        .insert(
            "<version>1</version>",
            "<packaging>pom</packaging>"
                + "<modules><module>orders</module><module>checkout</module></modules>")
        .copy(Consumer.FILES.resolve("two-modules"), "");
    for (String module : List.of("orders", "checkout")) {
      Path sources = Path.of("src/main/java/store", module);
      Path moved = folder.resolve(module).resolve(sources);
      Files.createDirectories(moved.getParent());
      Files.move(folder.resolve(sources), moved);
    }
    assertThat(store.fails("compile")).contains("[LostMutation] " + Consumer.MISTAKE);
    store.allowWarnings();
    assertThat(store.fails("verify", "-T2", "-Dpmd.failOnViolation=false"))
        .contains(
            "[LostMutation] " + Consumer.MISTAKE,
            "Rule:LostMutation Priority:2 " + Consumer.MISTAKE,
            "At Checkout.java:[line 7] PROPRIETY_LOST_MUTATION");
    store.fix("checkout/" + Consumer.CHECKOUT_CLASS);
    assertThat(store.passes("verify", "-T2")).doesNotContain(Consumer.MISTAKE, "Propriety:");
  }
}
