package dev.propriety.errorprone;

import com.google.errorprone.VisitorState;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import dev.propriety.core.Analysis;
import dev.propriety.core.Diagnostics;
import dev.propriety.core.catalogue.Catalogue;
import dev.propriety.core.rule.Finding;
import dev.propriety.errorprone.fixes.FieldUses;
import dev.propriety.errorprone.fixes.Fixes;
import dev.propriety.errorprone.model.CompilationTypes;
import dev.propriety.errorprone.model.TreePaths;
import dev.propriety.errorprone.model.TreePosition;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The analyses of one file's top-level classes, which all checks share. */
final class CheckedFile {
  private final CompilationUnitTree unit;
  private final CompilationTypes types;
  private final Catalogue catalogue;
  private final Diagnostics diagnostics;
  private final Map<JCClassDecl, Analysis> analyses = new HashMap<>();
  private final TreePaths paths;
  private final VisitorState state;
  private final FieldUses fieldUses;
  private @Nullable Fixes fixes;

  CheckedFile(
      VisitorState state,
      CompilationTypes types,
      Catalogue catalogue,
      Diagnostics diagnostics,
      FieldUses fieldUses) {
    this.state = state;
    this.fieldUses = fieldUses;
    this.unit = state.getPath().getCompilationUnit();
    this.types = types;
    this.catalogue = catalogue;
    this.diagnostics = diagnostics;
    paths = new TreePaths(unit);
  }

  CompilationUnitTree unit() {
    return unit;
  }

  Analysis analysisOf(JCClassDecl type) {
    Analysis analysis = analyses.get(type);
    if (analysis == null) {
      analysis = new Analysis(type.sym.flatName().toString(), types, catalogue, diagnostics);
      analyses.put(type, analysis);
    }
    return analysis;
  }

  /** The finding's own position if that is in this file, else that of its member. */
  TreePosition positionOf(Finding finding) {
    return finding.position() instanceof TreePosition own && own.file().unit().equals(unit)
        ? own
        : (TreePosition) finding.place().position();
  }

  Fixes fixes() {
    if (fixes == null) {
      fixes = new Fixes(state, paths, fieldUses);
    }
    return fixes;
  }

  TreePath pathTo(Finding finding) {
    return paths.pathTo(positionOf(finding).tree());
  }
}
