package slowgetter.lib;

import java.io.File;

public class Archive {
  private final File file = new File("archive");
  private Long checksum;

  public long size() {
    return measure();
  }

  private long measure() {
    return file.length();
  }

  public long checksum() {
    if (checksum == null) {
      checksum = measure() * 31;
    }
    return checksum;
  }

  public String name() {
    return file.getName();
  }

  @Blocking
  public native int fetch();

  @interface Blocking {}
}
