package dev.propriety.runner.lint.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.GsonBuilder;
import dev.propriety.core.rule.Rule;
import dev.propriety.runner.Analyzer;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * The findings as a SARIF 2.1.0 log.
 *
 * @param root the folder that paths are relative to
 */
public record SarifReport(List<Rule> rules, String version, Path root) {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
  private static final String BASE = "SRCROOT";

  /** A link to another page of the manual, which a viewer cannot follow. */
  private static final Pattern RELATIVE_LINK =
      Pattern.compile("\\[([^\\[\\]]*)]\\((?!https?:)[^()\\s]*\\)");

  /** What Gson leaves unescaped, though a terminal obeys it. */
  private static final Pattern STEERING =
      Pattern.compile("[\\x7F-\\x9F\\u202A-\\u202E\\u2066-\\u2069]");

  public SarifReport {
    rules = List.copyOf(rules);
  }

  public void print(List<Result> results, List<String> errors, PrintWriter out) {
    List<?> descriptors = rules.stream().map(SarifReport::descriptor).toList();
    Map<String, Object> driver =
        object(Map.of("name", "Propriety", "version", version, "rules", descriptors));
    List<?> notifications =
        errors.stream()
            .map(error -> object(Map.of("level", "error", "message", text(error))))
            .toList();
    Map<String, Integer> occurrences = new HashMap<>();
    List<Object> entries = new ArrayList<>();
    for (Result result : results) {
      entries.add(result(result, occurrences.merge(result.entry(), 1, Integer::sum)));
    }
    Map<String, Object> run =
        object(
            Map.of(
                "tool", Map.of("driver", driver),
                "invocations",
                    List.of(
                        object(
                            Map.of(
                                "executionSuccessful",
                                errors.isEmpty(),
                                "toolExecutionNotifications",
                                notifications))),
                "originalUriBaseIds", Map.of(BASE, Map.of("uri", root.toUri().toASCIIString())),
                "columnKind", "utf16CodeUnits",
                "results", entries));
    Map<String, Object> log =
        object(Map.of("$schema", SCHEMA, "version", "2.1.0", "runs", List.of(run)));
    String json = new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(log);
    out.println(
        STEERING
            .matcher(json)
            .replaceAll(found -> "\\\\u" + HexFormat.of().toHexDigits(found.group().charAt(0))));
  }

  private static Map<String, Object> descriptor(Rule rule) {
    String kind = rule.kind().name().toLowerCase(Locale.ROOT);
    String page = RELATIVE_LINK.matcher(RulePage.of(rule)).replaceAll("$1");
    return object(
        Map.of(
            "id", rule.name(),
            "name", rule.name(),
            "shortDescription", text(rule.summary() + "."),
            "fullDescription", text(rule.explanation()),
            "help", object(Map.of("text", escaped(rule.explanation()), "markdown", escaped(page))),
            "defaultConfiguration", Map.of("level", levelOf(rule)),
            "properties", Map.of("tags", List.of(kind))));
  }

  private Map<String, Object> result(Result result, int occurrence) {
    Map<String, Object> location =
        object(Map.of("artifactLocation", artifact(result.file()), "region", region(result)));
    List<String> analyzers = result.foundBy().stream().sorted().map(Analyzer::id).toList();
    int index = rules.stream().map(Rule::name).toList().indexOf(result.rule());
    // It is the only fingerprint that GitHub reads.
    String hash =
        UUID.nameUUIDFromBytes(result.entry().getBytes(UTF_8)).toString().replace("-", "");
    return object(
        Map.of(
            "ruleId", result.rule(),
            "ruleIndex", index,
            "level", levelOf(rules.get(index)),
            "message", text(result.message()),
            "locations", List.of(Map.of("physicalLocation", location)),
            "partialFingerprints", Map.of("primaryLocationLineHash", hash + ":" + occurrence),
            "properties", Map.of("analyzers", analyzers)));
  }

  /** The code of the line. Viewers need a line, so a class with none gets the first. */
  private static Map<String, Object> region(Result result) {
    int line = Math.max(1, result.line());
    String code = result.code();
    int start = code.isBlank() ? 1 : code.length() - code.stripLeading().length() + 1;
    Map<String, Object> region =
        object(
            Map.of(
                "startLine",
                line,
                "endLine",
                line,
                "startColumn",
                start,
                "endColumn",
                start + code.strip().length()));
    if (!code.isBlank()) {
      region.put("snippet", Map.of("text", code.strip()));
    }
    return region;
  }

  private Map<String, Object> artifact(Path file) {
    URI uri = root.toUri().relativize(root.resolve(file).toUri());
    // In a relative reference, a colon would be read as the end of a scheme.
    String text = uri.isAbsolute() ? uri.toASCIIString() : uri.toASCIIString().replace(":", "%3A");
    Map<String, Object> artifact = object(Map.of("uri", text));
    if (file.startsWith(root)) {
      artifact.put("uriBaseId", BASE);
    }
    return artifact;
  }

  private static String levelOf(Rule rule) {
    return rule.kind() == Rule.Kind.BUG ? "error" : "warning";
  }

  private static Map<String, String> text(String text) {
    return Map.of("text", escaped(text));
  }

  /** In a message, a single brace starts a placeholder. */
  private static String escaped(String text) {
    return text.replace("{", "{{").replace("}", "}}");
  }

  /** Sorted, so that equal runs print equal logs. */
  private static Map<String, Object> object(Map<String, ?> members) {
    return new TreeMap<>(members);
  }
}
