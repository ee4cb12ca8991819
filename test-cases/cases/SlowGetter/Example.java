package slowgetter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

public class Example {
  private final Path file = Path.of("motd.txt");

  public String getMessage() throws IOException {
    return Files.readString(file); // finding: SlowGetter "getMessage() → Files.readString()"
  }
}
