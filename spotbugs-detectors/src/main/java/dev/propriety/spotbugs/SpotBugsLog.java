package dev.propriety.spotbugs;

import dev.propriety.core.Diagnostics;
import edu.umd.cs.findbugs.classfile.IErrorLogger;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Notices go to the log alone, because an entry in the report's errors can fail a build. */
final class SpotBugsLog implements Diagnostics {
  private final IErrorLogger errors;
  private final Set<String> noticed = ConcurrentHashMap.newKeySet();

  SpotBugsLog(IErrorLogger errors) {
    this.errors = errors;
  }

  @Override
  public void noticeOnce(String topic, String text) {
    if (!noticed.add(topic)) {
      return;
    }
    Logger logger = LoggerFactory.getLogger("dev.propriety");
    if (logger.isWarnEnabled()) {
      logger.warn("{}", text);
    } else {
      // SpotBugs brings no logging back end of its own.
      System.err.println(text);
    }
  }

  @Override
  public void internalError(String text, Throwable cause) {
    errors.logError(text, cause);
  }
}
