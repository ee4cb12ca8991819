package dev.propriety.runner;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * How one analyzer is started.
 *
 * @param libraries the analyzer's jars, and so its version
 * @param plugins other plugins to load beside the pack, such as NullAway or fb-contrib
 * @param jvmOptions such as a heap limit
 * @param options Error Prone's {@code -Xep} flags, SpotBugs' command-line options, or for PMD
 *     {@code ruleset=REFERENCE} and {@code cache=FILE}
 */
public record Host(
    Path javaHome,
    List<Path> libraries,
    List<Path> plugins,
    List<String> jvmOptions,
    List<String> options) {

  /** Runs here are short, so the optimising compiler and parallel collectors only cost time. */
  private static final List<String> SHORT_RUN =
      List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

  public Host {
    libraries = List.copyOf(libraries);
    plugins = List.copyOf(plugins);
    jvmOptions = List.copyOf(jvmOptions);
    options = List.copyOf(options);
  }

  static Host onThisJdk(List<Path> libraries) {
    Path javaHome = Path.of(System.getProperty("java.home"));
    return new Host(javaHome, libraries, List.of(), SHORT_RUN, List.of());
  }

  public Host withJavaHome(Path folder) {
    return new Host(folder, libraries, plugins, jvmOptions, options);
  }

  public Host withLibraries(List<Path> jars) {
    return new Host(javaHome, jars, plugins, jvmOptions, options);
  }

  public Host withPlugins(List<Path> jars) {
    return new Host(javaHome, libraries, jars, jvmOptions, options);
  }

  /** Replaces the JVM options, which by default favour a quick start. */
  public Host withJvmOptions(String... replacement) {
    return new Host(javaHome, libraries, plugins, List.of(replacement), options);
  }

  /** Adds JVM options to the present ones. */
  public Host plusJvmOptions(String... more) {
    List<String> all = Stream.concat(jvmOptions.stream(), Stream.of(more)).toList();
    return new Host(javaHome, libraries, plugins, all, options);
  }

  public Host withOptions(String... replacement) {
    return new Host(javaHome, libraries, plugins, jvmOptions, List.of(replacement));
  }
}
