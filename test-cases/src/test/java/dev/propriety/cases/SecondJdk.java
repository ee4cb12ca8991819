package dev.propriety.cases;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** The JDK 25 that some tests need beside the one that runs the build. */
public final class SecondJdk {
  private SecondJdk() {}

  /** Its folder. If there is none, the calling test is skipped with a message. */
  public static Path orSkip(String what) throws IOException {
    Optional<Path> jdk = find();
    String skipped = "Skipping " + what + ": no JDK 25 found; set JAVA25_HOME to one";
    if (jdk.isEmpty()) {
      System.err.println(skipped);
    }
    assumeTrue(jdk.isPresent(), skipped);
    return jdk.orElseThrow();
  }

  /** The JDK that JAVA25_HOME names, else one that is installed beside this one. */
  private static Optional<Path> find() throws IOException {
    String named = System.getenv("JAVA25_HOME");
    if (named != null) {
      return Optional.of(Path.of(named));
    }
    try (Stream<Path> siblings =
        Files.list(Path.of(System.getProperty("java.home"), "..").normalize())) {
      for (Path jdk : siblings.sorted().toList()) {
        if (Files.isExecutable(jdk.resolve("bin/javac"))
            && Files.exists(jdk.resolve("release"))
            && Files.readString(jdk.resolve("release")).contains("JAVA_VERSION=\"25")) {
          return Optional.of(jdk);
        }
      }
    }
    return Optional.empty();
  }
}
