package slowgetter;

import java.io.File;
import java.sql.SQLException;
import slowgetter.lib.Archive;

class CallPaths {
  private final Store store = new Store();
  private final Archive archive = new Archive();
  private File file;
  private Remote remote;
  private int mode;

  int getTotal() throws SQLException {
    return store.load(); // finding: SlowGetter "getTotal() → Store.load() → Statement.executeQuery()"
  }

  long getArchiveSize() {
    return archive.size(); // finding: SlowGetter "Archive.size() → Archive.measure() → File.length()"
  }

  long getChecksum() {
    return archive.checksum();
  }

  String getArchiveName() {
    return archive.name();
  }

  Object getStore() {
    return new Store(file); // finding: SlowGetter "new Store() → File.mkdirs()"
  }

  long getShortest() {
    long far = outer();
    return far + inner(); // finding: SlowGetter "getShortest() → inner() → File.length()"
  }

  long getBySwitch() {
    return switch (mode) {
      case 0 -> 0;
      default -> ((CallPaths) this).inner(); // finding: SlowGetter "inner()"
    };
  }

  long getAfterEarlyReturn() {
    File alias = this.file;
    if (alias == null) {
      return 0;
    }
    return alias.length(); // finding: SlowGetter "File.length()"
  }

  long getThroughCycle() {
    return ping(mode); // finding: SlowGetter "ping() → pong() → inner()"
  }

  long getFresh() {
    return measure(true); // finding: SlowGetter "measure()"
  }

  long getStale() {
    return measure(false);
  }

  long getBoth() {
    long stale = measure(false);
    return stale + measure(true); // finding: SlowGetter "measure()"
  }

  int getFetched() {
    return archive.fetch(); // finding: SlowGetter "calls a method marked @Blocking"
  }

  int getScore() {
    return remote.score() + remote.rank(); // finding: SlowGetter "@Expensive: getScore() → Remote.rank()"
  }

  int getLevel() {
    return remote.level(); // finding: SlowGetter "@Slow"
  }

  int getBadge() {
    return remote.badge(); // finding: SlowGetter "@WorkerThread"
  }

  int getUnknown() {
    return remote.score();
  }

  private long outer() {
    return inner();
  }

  private long inner() {
    return file.length();
  }

  private long ping(int n) {
    return n == 0 ? 0 : pong(n - 1);
  }

  private long pong(int n) {
    return ping(n) + inner();
  }

  private long measure(boolean fresh) {
    return fresh ? file.length() : mode;
  }

  class Inner {
    long getOuterSize() {
      return inner(); // finding: SlowGetter "CallPaths.inner()"
    }
  }

  @interface Expensive {}

  @interface Slow {}

  @interface WorkerThread {}

  interface Remote {
    int score();

    @Expensive
    int rank();

    @Slow
    int level();

    @WorkerThread
    int badge();
  }

  static class Template {
    long total() {
      return part();
    }

    long part() {
      return new File("part").length();
    }
  }

  static class OnDisk extends Template {
    long getTotal() {
      return total(); // finding: SlowGetter "Template.total() → Template.part()"
    }
  }

  static class InMemory extends Template {
    long getTotal() {
      return total();
    }

    @Override
    long part() {
      return 1;
    }
  }
}
