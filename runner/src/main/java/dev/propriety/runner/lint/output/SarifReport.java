package dev.propriety.runner.lint.output;

import com.google.gson.GsonBuilder;
import dev.propriety.core.rule.Rule;
import dev.propriety.runner.Analyzer;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The findings as a SARIF 2.1.0 log. */
public final class SarifReport {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
  private static final String BASE = "SRCROOT";

  private final List<Rule> rules;
  private final String version;
  private final Path here = Path.of("").toAbsolutePath();

  public SarifReport(List<Rule> rules, String version) {
    this.rules = rules;
    this.version = version;
  }

  public void print(List<Result> results, boolean complete, PrintWriter out) {
    List<?> descriptors = rules.stream().map(SarifReport::descriptor).toList();
    Map<String, Object> driver =
        object(Map.of("name", "Propriety", "version", version, "rules", descriptors));
    Map<String, Object> run =
        object(
            Map.of(
                "tool", Map.of("driver", driver),
                "invocations", List.of(Map.of("executionSuccessful", complete)),
                "originalUriBaseIds", Map.of(BASE, Map.of("uri", here.toUri().toASCIIString())),
                "results", results.stream().map(this::result).toList()));
    Map<String, Object> log =
        object(Map.of("$schema", SCHEMA, "version", "2.1.0", "runs", List.of(run)));
    out.println(new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(log));
  }

  private static Map<String, Object> descriptor(Rule rule) {
    String kind = rule.kind().name().toLowerCase(Locale.ROOT);
    return object(
        Map.of(
            "id", rule.name(),
            "shortDescription", text(rule.summary() + "."),
            "fullDescription", text(rule.explanation()),
            "help", object(Map.of("text", rule.explanation(), "markdown", RulePage.of(rule))),
            "defaultConfiguration", Map.of("level", "warning"),
            "properties", Map.of("tags", List.of(kind))));
  }

  private Map<String, Object> result(Result result) {
    Map<String, Object> location = object(Map.of("artifactLocation", artifact(result.file())));
    if (result.line() > 0) {
      Map<String, Object> region = object(Map.of("startLine", result.line()));
      if (!result.code().isEmpty()) {
        region.put("snippet", text(result.code()));
      }
      location.put("region", region);
    }
    List<String> analyzers = result.foundBy().stream().sorted().map(Analyzer::id).toList();
    return object(
        Map.of(
            "ruleId", result.rule(),
            "ruleIndex", rules.stream().map(Rule::name).toList().indexOf(result.rule()),
            "level", "warning",
            "message", text(result.message()),
            "locations", List.of(Map.of("physicalLocation", location)),
            "properties", Map.of("analyzers", analyzers)));
  }

  private Map<String, Object> artifact(Path file) {
    URI uri = here.toUri().relativize(here.resolve(file).toUri());
    // In a relative reference, a colon would be read as the end of a scheme.
    String text = uri.isAbsolute() ? uri.toASCIIString() : uri.toASCIIString().replace(":", "%3A");
    Map<String, Object> artifact = object(Map.of("uri", text));
    if (file.startsWith(here)) {
      artifact.put("uriBaseId", BASE);
    }
    return artifact;
  }

  private static Map<String, String> text(String text) {
    return Map.of("text", text);
  }

  /** Sorted, so that equal runs print equal logs. */
  private static Map<String, Object> object(Map<String, ?> members) {
    return new TreeMap<>(members);
  }
}
