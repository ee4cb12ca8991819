package slowgetter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

public class ExampleFixed {
  private final Path file = Path.of("motd.txt");

  public String readMessage() throws IOException {
    return Files.readString(file);
  }
}
