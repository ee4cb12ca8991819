package dev.propriety.errorprone;

import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Log;
import dev.propriety.core.Diagnostics;
import java.util.HashSet;
import java.util.Set;

/** Writes to javac's log. Notices and faults are notes, because a warning fails under -Werror. */
final class CompilerLog implements Diagnostics {
  /** javac's key for a message that is passed through as it is. */
  private static final String PLAIN_TEXT = "proc.messager";

  private final Log log;
  private final Set<String> written = new HashSet<>();
  private int position;

  private CompilerLog(Context context) {
    log = Log.instance(context);
  }

  static CompilerLog of(Context context) {
    CompilerLog shared = context.get(CompilerLog.class);
    if (shared == null) {
      shared = new CompilerLog(context);
      context.put(CompilerLog.class, shared);
    }
    return shared;
  }

  /** Names the class being checked. Maven drops a forked compiler's notes that have no position. */
  void moveTo(int classPosition) {
    position = classPosition;
  }

  @Override
  public void noticeOnce(String topic, String text) {
    if (written.add(topic)) {
      log.note(position, new JCDiagnostic.Note("compiler", PLAIN_TEXT, text));
    }
  }

  @Override
  public void internalError(String text, Throwable cause) {
    StackTraceElement[] frames = cause.getStackTrace();
    notice(frames.length == 0 ? text : text + " at " + frames[0]);
  }

  void error(String text) {
    log.error(new JCDiagnostic.Error("compiler", PLAIN_TEXT, text));
  }
}
