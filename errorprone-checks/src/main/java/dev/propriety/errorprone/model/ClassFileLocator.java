package dev.propriety.errorprone.model;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Names;
import dev.propriety.core.classfile.ClassBytes;
import dev.propriety.core.classfile.JdkClassBytes;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * Finds the class files that the compilation depends on. It never completes a symbol, because that
 * could add a source file to the compilation or raise an error that javac alone would not.
 */
final class ClassFileLocator implements ClassBytes {
  private final ClassBytes jdk = new JdkClassBytes();
  private final Symtab symbols;
  private final Names names;
  private final JavaFileManager files;
  private @Nullable List<JavaFileManager.Location> locations;

  ClassFileLocator(Context context) {
    symbols = Symtab.instance(context);
    names = Names.instance(context);
    files = context.get(JavaFileManager.class);
  }

  @Override
  public byte @Nullable [] read(String name) throws IOException {
    // Under --release, the compiler's own JDK classes have no bodies.
    byte[] ofJdk = jdk.read(name);
    if (ofJdk != null) {
      return ofJdk;
    }
    JavaFileObject file = find(name);
    if (file == null) {
      return null;
    }
    try (InputStream in = file.openInputStream()) {
      return in.readAllBytes();
    }
  }

  private @Nullable JavaFileObject find(String name) throws IOException {
    // javac knows the file of each class in a package that it has listed.
    for (ClassSymbol symbol : symbols.getClassesForName(names.fromString(name))) {
      if (symbol.classfile != null && symbol.classfile.getKind() == JavaFileObject.Kind.CLASS) {
        return symbol.classfile;
      }
    }
    for (JavaFileManager.Location location : locations()) {
      JavaFileObject file = files.getJavaFileForInput(location, name, JavaFileObject.Kind.CLASS);
      if (file != null) {
        return file;
      }
    }
    return null;
  }

  /** Where the modules in use and the class path are, hidden packages included. */
  private List<JavaFileManager.Location> locations() {
    if (locations == null) {
      List<Symbol.ModuleSymbol> modules = new ArrayList<>();
      for (Symbol.ModuleSymbol module : symbols.getAllModules()) {
        if (!module.isUnnamed()
            && module.classLocation != null
            && (module.flags_field & Flags.SYSTEM_MODULE) == 0) {
          modules.add(module);
        }
      }
      modules.sort(new ByName());
      locations = new ArrayList<>();
      for (Symbol.ModuleSymbol module : modules) {
        locations.add(module.classLocation);
      }
      locations.add(StandardLocation.CLASS_PATH);
    }
    return locations;
  }

  private static final class ByName implements Comparator<Symbol> {
    @Override
    public int compare(Symbol left, Symbol right) {
      return left.toString().compareTo(right.toString());
    }
  }
}
