package dev.propriety.errorprone.model;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.PackageSymbol;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Options;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The classes that are compiled from source, and which of their trees can be read.
 *
 * <p>Under the {@code simple} policy javac attributes every file before it checks one, and desugars
 * none until all are checked. Under {@code byfile} only the file being checked is in that state.
 */
public final class SourceIndex {
  private final Enter enter;
  private final boolean wholeCompilation;
  private final Map<String, ClassSymbol> symbols = new HashMap<>();
  private final Map<String, PackageSymbol> packages = new HashMap<>();
  private final Map<ClassSymbol, Entry> entries = new HashMap<>();
  private final Set<CompilationUnitTree> units = new LinkedHashSet<>();
  private final Set<CompilationUnitTree> scanned = new HashSet<>();
  private @Nullable CompilationUnitTree current;

  SourceIndex(Context context) {
    enter = Enter.instance(context);
    wholeCompilation = "simple".equals(Options.instance(context).get("compilePolicy"));
    for (Env<AttrContext> env : enter.getEnvs()) {
      // Local classes are entered when their file is scanned; nothing else can name them.
      if (env.tree instanceof JCClassDecl type
          && type.sym != null
          && !type.sym.isDirectlyOrIndirectlyLocal()) {
        symbols.put(type.sym.flatName().toString(), type.sym);
        units.add(env.toplevel);
        packages.put(
            env.toplevel.packge.getQualifiedName() + "." + TypeNames.PACKAGE_INFO,
            env.toplevel.packge);
      }
    }
  }

  /** A class whose tree can be read, and the classes directly inside it. */
  record Entry(
      SourceFile file,
      JCClassDecl tree,
      @Nullable MethodSymbol enclosingMethod,
      List<ClassSymbol> nested) {}

  /** Whether the trees of all files can be read, not only those of the one being checked. */
  public boolean seesWholeCompilation() {
    return wholeCompilation;
  }

  /** The files that declare a class, in no particular order. */
  public Collection<CompilationUnitTree> units() {
    return Collections.unmodifiableSet(units);
  }

  void moveTo(CompilationUnitTree unit) {
    current = unit;
    if (!wholeCompilation) {
      entries.clear();
      scanned.clear();
    }
    scan(unit);
  }

  @Nullable ClassSymbol symbol(String name) {
    return symbols.get(name);
  }

  /** The package of this compilation whose {@code package-info} has that name. */
  @Nullable PackageSymbol packageDescribedBy(String name) {
    return packages.get(name);
  }

  /** Null unless the class is attributed and not yet desugared. */
  @Nullable Entry entry(ClassSymbol symbol) {
    Env<AttrContext> env = entries.containsKey(symbol) ? null : enter.getEnv(symbol);
    if (env != null && (wholeCompilation || env.toplevel.equals(current))) {
      scan(env.toplevel);
    }
    return entries.get(symbol);
  }

  private void scan(CompilationUnitTree unit) {
    if (scanned.add(unit)) {
      new ClassFinder(new SourceFile((JCCompilationUnit) unit)).scan((JCTree) unit);
    }
  }

  private final class ClassFinder extends com.sun.tools.javac.tree.TreeScanner {
    private final SourceFile file;
    private List<ClassSymbol> siblings = new ArrayList<>();
    private @Nullable MethodSymbol method;

    ClassFinder(SourceFile file) {
      this.file = file;
    }

    @Override
    public void visitClassDef(JCClassDecl tree) {
      ClassSymbol symbol = tree.sym;
      // Desugaring removes a class's environment.
      if (symbol == null
          || (symbol.flags_field & Flags.UNATTRIBUTED) != 0
          || enter.getEnv(symbol) == null) {
        return;
      }
      List<ClassSymbol> outerSiblings = siblings;
      MethodSymbol outerMethod = method;
      siblings.add(symbol);
      siblings = new ArrayList<>(0);
      symbols.put(symbol.flatName().toString(), symbol);
      entries.put(symbol, new Entry(file, tree, method, siblings));
      method = null;
      scan(tree.defs);
      method = outerMethod;
      siblings = outerSiblings;
    }

    @Override
    public void visitMethodDef(JCMethodDecl tree) {
      method = tree.sym;
      scan(tree.body);
      method = null;
    }
  }
}
