package dev.propriety.core.catalogue;

import com.google.common.reflect.ClassPath;
import dev.propriety.core.Diagnostics;
import dev.propriety.core.classfile.ClassFileTypes;
import dev.propriety.core.model.Program;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The classes of the JDK and of the libraries on the test class path, read but never loaded. */
final class RealClasses implements Diagnostics {
  private static final String SUFFIX = ".class";

  private final ClassLoader loader = getClass().getClassLoader();
  private final Map<String, Path> jdkClasses = new HashMap<>();
  private final Program program = new Program(new ClassFileTypes(this::bytesOf, this));

  /** Reads the JDK's classes from the given run-time image. */
  RealClasses(FileSystem image) {
    try (Stream<Path> files = Files.walk(image.getPath("/modules"))) {
      files
          .filter(file -> file.getNameCount() > 2)
          .forEach(file -> jdkClasses.put(file.subpath(2, file.getNameCount()).toString(), file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Program program() {
    return program;
  }

  /** The binary name of every class, by its source name. */
  NavigableMap<String, String> names() {
    NavigableMap<String, String> names = new TreeMap<>();
    try {
      ClassPath.from(loader).getResources().forEach(file -> add(file.getResourceName(), names));
      jdkClasses.keySet().forEach(file -> add(file, names));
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
    String file = name.replace('.', '/') + SUFFIX;
    if (jdkClasses.containsKey(file)) {
      return Files.readAllBytes(jdkClasses.get(file));
    }
    try (InputStream in = loader.getResourceAsStream(file)) {
      return in == null ? null : in.readAllBytes();
    }
  }

  @Override
  public void noticeOnce(String topic, String text) {
    throw new AssertionError(text);
  }

  @Override
  public void internalError(String text, Throwable cause) {
    throw new AssertionError(text, cause);
  }
}
