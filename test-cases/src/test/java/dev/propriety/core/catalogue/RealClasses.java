package dev.propriety.core.catalogue;

import com.google.common.reflect.ClassPath;
import dev.propriety.core.Diagnostics;
import dev.propriety.core.classfile.ClassFileTypes;
import dev.propriety.core.model.Program;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The classes of the JDK and of the libraries on the test class path, read but never loaded. */
final class RealClasses implements Diagnostics {
  private static final String SUFFIX = ".class";

  private final ClassLoader loader = getClass().getClassLoader();
  private final Program program = new Program(new ClassFileTypes(this::bytesOf, this));

  Program program() {
    return program;
  }

  /** The binary name of every class, by its source name. */
  NavigableMap<String, String> names() {
    NavigableMap<String, String> names = new TreeMap<>();
    try {
      ClassPath.from(loader).getResources().forEach(file -> add(file.getResourceName(), names));
      for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
        try (ModuleReader reader = module.open()) {
          reader.list().forEach(file -> add(file, names));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return names;
  }

  private static void add(String file, NavigableMap<String, String> names) {
    if (file.endsWith(SUFFIX)) {
      String name = file.substring(0, file.length() - SUFFIX.length()).replace('/', '.');
      names.put(Entry.sourceName(name), name);
    }
  }

  private byte[] bytesOf(String name) throws IOException {
    try (InputStream in = loader.getResourceAsStream(name.replace('.', '/') + SUFFIX)) {
      return in == null ? null : in.readAllBytes();
    }
  }

  @Override
  public void notice(String text) {
    throw new AssertionError(text);
  }

  @Override
  public void internalError(String text, Throwable cause) {
    throw new AssertionError(text, cause);
  }
}
