package dev.propriety.errorprone;

import com.google.errorprone.BaseErrorProneJavaCompiler;
import com.google.errorprone.ErrorProneAnalyzer;
import com.google.errorprone.ErrorProneOptions;
import com.google.errorprone.scanner.ScannerSupplier;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import com.sun.tools.javac.api.BasicJavacTask;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Options;
import java.util.ArrayList;
import java.util.List;

/**
 * {@code -Xplugin:Propriety}: Error Prone with these checks alone, and bug findings as errors.
 * Error Prone's own plugin finds checks only on a processor path, and setting one hides the
 * processors that are plain dependencies.
 */
public final class ProprietyPlugin implements Plugin {
  /** For javac's service loader. */
  public ProprietyPlugin() {}

  @Override
  public String getName() {
    return "Propriety";
  }

  @Override
  public void init(JavacTask task, String... arguments) {
    Start.on(task, arguments);
  }

  /** Apart, because javac creates every plugin that it finds, whether or not it is asked for. */
  private static final class Start {
    static void on(JavacTask task, String... arguments) {
      Context context = ((BasicJavacTask) task).getContext();
      Options javac = Options.instance(context);
      List<String> flags =
          new ArrayList<>(
              List.of(
                  "-XepDisableAllChecks",
                  "-Xep:" + RuleCheck.ALL_RULES + ":WARN",
                  "-Xep:" + RuleCheck.BUG_RULES + ":ERROR"));
      flags.addAll(List.of(arguments));
      ErrorProneOptions options = ErrorProneOptions.processArgs(flags);
      if (!"simple".equals(javac.get("compilePolicy"))
          || javac.get("should-stop.ifError") == null) {
        CompilerLog.of(context)
            .error(
                "Propriety: -Xplugin:Propriety needs -XDcompilePolicy=simple and --should-stop=ifError=FLOW");
      } else if (String.join(" ", arguments).contains("-XepPatch")) {
        CompilerLog.of(context)
            .error("Propriety: to apply fixes, use -Xplugin:ErrorProne or ./lint --fix");
      } else {
        BaseErrorProneJavaCompiler.setupMessageBundle(context);
        task.addTaskListener(
            ErrorProneAnalyzer.createAnalyzer(
                ScannerSupplier.fromBugCheckerClasses(Checks.all()), options, context, null));
      }
    }
  }
}
