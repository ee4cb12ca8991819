package conventions;

import java.io.File;

/** A home-made logger, and a home-made cache, make no getter slow. */
public class LoggerNames {
  static class AuditLog {
    static void log(String text) { new File(text).delete(); }
    static void trace(String text) { new File(text).delete(); }
    static void debug(String text) { new File(text).delete(); }
    static void fine(String text) { new File(text).delete(); }
    static void info(String text) { new File(text).delete(); }
    static void warn(String text) { new File(text).delete(); }
    static void warning(String text) { new File(text).delete(); }
    static void error(String text) { new File(text).delete(); }
    static void severe(String text) { new File(text).delete(); }
    static void fatal(String text) { new File(text).delete(); }
    static void rotate(String text) { new File(text).delete(); }
  }

  static class AuditLogger {
    static void info(String text) { new File(text).delete(); }
  }

  interface Store {
    Long find(String key);
    void putValue(String key, Long value);
  }

  private Store store;
  private int limit;

  int getRotated() { AuditLog.rotate("old"); return 1; } // finding: SlowGetter "getRotated()"
  int getOfLogger() { AuditLogger.info("read"); return 1; }
  int getLog() { AuditLog.log("read"); return 1; }
  int getTrace() { AuditLog.trace("read"); return 1; }
  int getDebug() { AuditLog.debug("read"); return 1; }
  int getFine() { AuditLog.fine("read"); return 1; }
  int getInfo() { AuditLog.info("read"); return 1; }
  int getWarn() { AuditLog.warn("read"); return 1; }
  int getWarning() { AuditLog.warning("read"); return 1; }
  int getError() { AuditLog.error("read"); return 1; }
  int getSevere() { AuditLog.severe("read"); return 1; }
  int getFatal() { AuditLog.fatal("read"); return 1; }

  long getBytes() {
    Long bytes = store.find("stock");
    if (bytes == null) {
      bytes = new File("stock").length();
      store.putValue("stock", bytes);
    }
    return bytes;
  }

  int getLimit() { return limit; }
  public void setLimit(int limit) { AuditLog.warn("the limit is fixed"); }
}
