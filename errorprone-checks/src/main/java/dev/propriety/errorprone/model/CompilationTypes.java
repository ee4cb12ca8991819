package dev.propriety.errorprone.model;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.PackageSymbol;
import com.sun.tools.javac.util.Context;
import dev.propriety.core.Diagnostics;
import dev.propriety.core.classfile.ClassFileTypes;
import dev.propriety.core.model.TypeCache;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeSource;
import org.jspecify.annotations.Nullable;

/** The types that one compilation can see: its own from source, the rest from class files. */
public final class CompilationTypes implements TypeSource {
  /** Few, since a checked class keeps all its bodies and is cheap to read again. */
  private static final int CACHED_SOURCES = 16;

  private static final int CACHED_CLASS_FILES = 64;

  private final SourceIndex index;
  private final Signatures signatures;
  private final TypeSource classFiles;
  private TypeSource sources = new TypeCache(new Sources(), CACHED_SOURCES);

  public CompilationTypes(Context context, Diagnostics diagnostics) {
    index = new SourceIndex(context);
    signatures = new Signatures(context);
    classFiles = new ClassFileTypes(new ClassFileLocator(context), diagnostics, CACHED_CLASS_FILES);
  }

  /** Prepares for the file that Error Prone is about to check. */
  public void moveTo(CompilationUnitTree unit) {
    index.moveTo(unit);
    if (!index.seesWholeCompilation()) {
      // What was read of the last file is being desugared, and this file had no bodies before.
      sources = new TypeCache(new Sources(), CACHED_SOURCES);
    }
  }

  public SourceIndex index() {
    return index;
  }

  @Override
  public @Nullable TypeDecl find(String name) {
    PackageSymbol annotated = index.packageDescribedBy(name);
    if (annotated != null) {
      return new SourcePackage(name, annotated, signatures);
    }
    return index.symbol(name) == null ? classFiles.find(name) : sources.find(name);
  }

  @Override
  public boolean isUnreadable(String name) {
    return classFiles.isUnreadable(name);
  }

  private final class Sources implements TypeSource {
    @Override
    public @Nullable TypeDecl find(String name) {
      ClassSymbol symbol = index.symbol(name);
      return symbol == null ? null : new SourceType(symbol, index, signatures);
    }
  }
}
