package dev.propriety.runner.lint;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The log is valid, and has what GitHub's code scanning reads. */
class SarifIT {
  private static final String ACCOUNT =
      Desk.account("a", "Account")
          .replace("amount;", "amount;\nbalance -= amount;")
          .replace("balance;\n\n", "balance;\npublic int open;\n");

  private Desk desk;

  @BeforeEach
  void writeProject(@TempDir Path scratch) throws IOException {
    desk = new Desk(scratch);
    Files.createDirectories(desk.path("shop/.git"));
    desk.write("shop/code/a/Account.java", ACCOUNT);
  }

  @Test
  void resultsHaveLevelsRegionsProjectPathsAndStableFingerprints() throws Exception {
    JsonObject run = validRun();
    List<String> results = resultsOf(run).map(JsonObject::toString).toList();

    assertThat(results)
        .hasSize(3)
        .allMatch(result -> result.contains("\"uri\":\"code/a/Account.java\""));
    assertThat(results.get(0)).contains("PublicMutableField", "\"level\":\"warning\"");
    assertThat(results.get(1))
        .contains(
            "\"level\":\"error\"",
            "\"endColumn\":23,\"endLine\":13",
            "\"startColumn\":5,\"startLine\":13");
    for (JsonElement rule :
        run.getAsJsonObject("tool").getAsJsonObject("driver").getAsJsonArray("rules")) {
      String help = rule.getAsJsonObject().getAsJsonObject("help").get("markdown").getAsString();
      assertThat(help).contains("{{").doesNotContainPattern("\\.md[#)]");
      assertThat(help.replace("{{", "").replace("}}", "")).doesNotContain("{", "}");
    }

    desk.write("shop/code/a/Account.java", "\n\n" + ACCOUNT.replace("  ", "\t"));
    assertThat(fingerprintsOf(validRun())).doesNotHaveDuplicates().isEqualTo(fingerprintsOf(run));
  }

  @Test
  void aPartialCheckIsNoSuccess() throws Exception {
    desk.write("shop/code/a/Broken.java", "package a; class Broken extends absent.Base {}");

    assertThat(validRun().get("invocations").toString())
        .contains("\"executionSuccessful\":false", "the sources of shop/code do not compile");
  }

  private JsonObject validRun() throws Exception {
    String log = desk.lint("--format", "sarif", "shop/code").out();
    try (InputStream schema = getClass().getResourceAsStream("/schema/sarif-schema-2.1.0.json")) {
      assertThat(
              SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                  .getSchema(schema)
                  .validate(log, InputFormat.JSON))
          .isEmpty();
    }
    return JsonParser.parseString(log)
        .getAsJsonObject()
        .getAsJsonArray("runs")
        .get(0)
        .getAsJsonObject();
  }

  private static Stream<JsonObject> resultsOf(JsonObject run) {
    return run.getAsJsonArray("results").asList().stream().map(JsonElement::getAsJsonObject);
  }

  private static List<JsonElement> fingerprintsOf(JsonObject run) {
    return resultsOf(run).map(result -> result.get("partialFingerprints")).toList();
  }
}
