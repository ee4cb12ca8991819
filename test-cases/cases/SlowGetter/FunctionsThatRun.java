package slowgetter;

import java.io.File;
import java.util.List;
import java.util.stream.Stream;

class FunctionsThatRun {
  private List<File> parts = List.of();
  private long measured = -1;

  long getSize() {
    return parts.stream().mapToLong(File::length).sum(); // finding: SlowGetter "File.length()"
  }

  boolean isComplete() {
    return parts.stream().allMatch(part -> isThere(part)); // finding: SlowGetter "File.exists()"
  }

  Stream<File> getExisting() {
    return parts.stream().filter(File::exists);
  }

  long getMeasured() {
    if (measured < 0) {
      measured = parts.stream().mapToLong(File::length).sum();
    }
    return measured;
  }

  List<String> getNames() {
    return parts.stream().map(File::getName).toList();
  }

  private boolean isThere(File part) {
    return part.exists();
  }
}
