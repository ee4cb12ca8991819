package dev.propriety.errorprone;

import com.google.errorprone.ErrorProneFlags;
import com.google.errorprone.VisitorState;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.tools.javac.util.Context;
import dev.propriety.core.baseline.Baseline;
import dev.propriety.core.catalogue.Catalogue;
import dev.propriety.core.files.UserFileException;
import dev.propriety.core.rule.Rule;
import dev.propriety.errorprone.fixes.FieldUses;
import dev.propriety.errorprone.model.CompilationTypes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the checks share during one run of javac. It lives and dies with javac's context. */
final class Compilation {
  private static final String CATALOGUE = "Propriety:Catalogue";
  private static final String BASELINE = "Propriety:Baseline";
  private static final String BUGS_ONLY = "Propriety:BugsOnly";

  private final CompilerLog log;
  private final boolean bugsOnly;

  /** Null if the options are wrong, so that nothing runs. */
  private @Nullable Catalogue catalogue;

  private Baseline baseline = Baseline.load(null);

  private final CompilationTypes types;
  private final FieldUses fieldUses;
  private @Nullable CheckedFile file;

  private Compilation(Context context, ErrorProneFlags flags) {
    log = CompilerLog.of(context);
    types = new CompilationTypes(context, log);
    fieldUses = new FieldUses(types.index());
    String choice = flags.get(BUGS_ONLY).orElse("false");
    bugsOnly = choice.equalsIgnoreCase("true");
    if (bugsOnly || choice.equalsIgnoreCase("false")) {
      loadUserFiles(flags);
    } else {
      log.error("Propriety: -XepOpt:" + BUGS_ONLY + " takes true or false, not '" + choice + "'");
    }
  }

  static Compilation of(VisitorState state) {
    Compilation compilation = state.context.get(Compilation.class);
    if (compilation == null) {
      compilation = new Compilation(state.context, state.errorProneOptions().getFlags());
      state.context.put(Compilation.class, compilation);
    }
    return compilation;
  }

  private void loadUserFiles(ErrorProneFlags flags) {
    try {
      baseline = Baseline.load(flags.get(BASELINE).orElse(System.getProperty(Baseline.PROPERTY)));
      catalogue =
          Catalogue.load(flags.get(CATALOGUE).orElse(System.getProperty(Catalogue.PROPERTY)));
    } catch (UserFileException e) {
      String cause = String.valueOf(e.getMessage());
      log.error(cause.startsWith("Propriety") ? cause : "Propriety: " + cause);
    }
  }

  Baseline baseline() {
    return baseline;
  }

  boolean runs(Rule rule) {
    return catalogue != null && (!bugsOnly || rule.kind() == Rule.Kind.BUG);
  }

  /** The file that Error Prone is checking. It gives each check its turn before it moves on. */
  CheckedFile file(VisitorState state) {
    CompilationUnitTree unit = state.getPath().getCompilationUnit();
    if (file == null || !file.unit().equals(unit)) {
      if (!types.index().seesWholeCompilation() && types.index().units().size() > 1) {
        log.notice(
            "Propriety: methods in other source files cannot be read under this compile policy,"
                + " so some findings are missed; use -XDcompilePolicy=simple");
      }
      types.moveTo(unit);
      file = new CheckedFile(state, types, Objects.requireNonNull(catalogue), log, fieldUses);
    }
    return file;
  }
}
