package dev.propriety.runner.lint.gradle;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.propriety.runner.RunnerException;
import dev.propriety.runner.lint.build.BuildModule;
import dev.propriety.runner.lint.build.CompilerSettings;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.IllegalCharsetNameException;
import java.nio.charset.UnsupportedCharsetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One source set, as the init script describes it.
 *
 * @param outputs the folders of its classes and resources
 * @param processorPath null if the processors are those on the class path
 */
public record SourceSet(
    String project,
    String setName,
    Path buildFolder,
    List<Path> allRoots,
    Set<Path> sources,
    List<Path> outputs,
    List<Path> classPath,
    @Nullable List<Path> processorPath,
    @Nullable Charset encoding,
    CompilerSettings compilerSettings)
    implements BuildModule {
  private static final String MAIN = "main";

  public SourceSet {
    allRoots = List.copyOf(allRoots);
    sources = Set.copyOf(sources);
    outputs = List.copyOf(outputs);
    classPath = List.copyOf(classPath);
    processorPath = processorPath == null ? null : List.copyOf(processorPath);
  }

  static SourceSet read(Path file) throws IOException {
    JsonObject json = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
    List<String> arguments = texts(json, "arguments");
    // Before Gradle 6.6, a release could only be an argument.
    int flag = arguments.indexOf("--release");
    String release =
        flag >= 0 && flag + 1 < arguments.size() ? arguments.get(flag + 1) : text(json, "release");
    String encoding = text(json, "encoding");
    try {
      return new SourceSet(
          text(json, "project"),
          text(json, "name"),
          Path.of(text(json, "buildFolder")),
          paths(json, "roots"),
          Set.copyOf(paths(json, "sources")),
          paths(json, "outputs"),
          paths(json, "classPath"),
          json.get("processorPath").isJsonNull() ? null : paths(json, "processorPath"),
          encoding.isEmpty() ? null : Charset.forName(encoding),
          new CompilerSettings(
              CompilerSettings.level(release),
              CompilerSettings.level(text(json, "source")),
              arguments));
    } catch (UnsupportedCharsetException | IllegalCharsetNameException e) {
      throw new RunnerException(
          text(json, "project") + ": its build names an unknown encoding, " + encoding, e);
    }
  }

  @Override
  public String name() {
    return project + (project.endsWith(":") ? "" : ":") + setName;
  }

  @Override
  public List<Path> roots(boolean withTests) {
    return allRoots.stream().filter(root -> !root.startsWith(buildFolder)).toList();
  }

  @Override
  public boolean owns(Path file) {
    return sources.contains(file) && !file.startsWith(buildFolder);
  }

  @Override
  public boolean isTest(Path file) {
    return owns(file) && isTestName(setName);
  }

  /** As in {@code test}, {@code testFixtures} and {@code integrationTest}. */
  public static boolean isTestName(String name) {
    return name.matches("test([A-Z].*)?|.*Test");
  }

  @Override
  public List<Path> generatedRoots(boolean includingProcessors) {
    return allRoots.stream().filter(root -> root.startsWith(buildFolder)).toList();
  }

  /** Whether the class path entry is what this one builds: its folders, or its project's jar. */
  boolean builds(Path entry) {
    String file = String.valueOf(entry.getFileName());
    boolean isFixtures = file.endsWith("-test-fixtures.jar");
    return outputs.contains(entry)
        || (entry.startsWith(buildFolder)
            && file.endsWith(".jar")
            && setName.equals(isFixtures ? "testFixtures" : MAIN));
  }

  private static String text(JsonObject json, String name) {
    return json.get(name).isJsonNull() ? "" : json.get(name).getAsString();
  }

  private static List<String> texts(JsonObject json, String name) {
    return json.getAsJsonArray(name).asList().stream().map(JsonElement::getAsString).toList();
  }

  private static List<Path> paths(JsonObject json, String name) {
    return texts(json, name).stream().map(text -> Path.of(text).normalize()).toList();
  }
}
