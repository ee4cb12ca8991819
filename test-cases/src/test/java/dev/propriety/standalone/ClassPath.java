package dev.propriety.standalone;

import dev.propriety.core.classfile.ClassBytes;
import dev.propriety.core.classfile.JdkClassBytes;
import dev.propriety.runner.FileTree;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Opcodes;

/** The class files in some folders, then those in some jars, then the JDK's. */
public final class ClassPath implements ClassBytes, Closeable {
  private static final String CLASS = ".class";

  private final List<Path> folders = new ArrayList<>();
  private final List<ZipFile> jars = new ArrayList<>();
  private final ClassBytes jdk = new JdkClassBytes();

  public ClassPath(List<Path> entries) throws IOException {
    for (Path entry : entries) {
      if (Files.isDirectory(entry)) {
        folders.add(entry);
      } else {
        jars.add(open(entry));
      }
    }
  }

  /** The binary names of the classes in a jar or folder, without other Java versions' variants. */
  public static List<String> classesIn(Path entry) throws IOException {
    if (Files.isDirectory(entry)) {
      return binaryNames(
          FileTree.find(entry, CLASS).stream()
              .map(file -> entry.relativize(file).toString().replace(File.separatorChar, '/')));
    }
    try (ZipFile jar = open(entry)) {
      return binaryNames(jar.stream().map(ZipEntry::getName));
    }
  }

  @Override
  public byte @Nullable [] read(String name) throws IOException {
    String resource = name.replace('.', '/') + CLASS;
    for (Path folder : folders) {
      if (Files.isRegularFile(folder.resolve(resource))) {
        return Files.readAllBytes(folder.resolve(resource));
      }
    }
    for (ZipFile jar : jars) {
      ZipEntry entry = jar.getEntry(resource);
      if (entry != null) {
        try (InputStream in = jar.getInputStream(entry)) {
          return in.readAllBytes();
        }
      }
    }
    return jdk.read(name);
  }

  /** Such as {@code a/b/C.java}: the file that the class names, else its outermost class's. */
  public String sourcePathOf(String className) throws IOException {
    String path = className.replace('.', '/');
    List<String> named = new ArrayList<>();
    byte[] content = read(className);
    if (content != null) {
      ClassVisitor sourceAttribute =
          new ClassVisitor(Opcodes.ASM9) {
            @Override
            public void visitSource(@Nullable String source, @Nullable String debug) {
              // Obfuscators write "SourceFile", and a path could lead out of the package's folder.
              if (source != null && source.matches("[^/\\\\]+\\.\\w+")) {
                named.add(source);
              }
            }
          };
      new ClassReader(content).accept(sourceAttribute, ClassReader.SKIP_CODE);
    }
    return named.isEmpty()
        ? path.replaceFirst("(?<=[^/])\\$.*", "") + ".java"
        : path.substring(0, path.lastIndexOf('/') + 1) + named.get(0);
  }

  @Override
  public void close() throws IOException {
    for (ZipFile jar : jars) {
      jar.close();
    }
  }

  private static ZipFile open(Path jar) throws IOException {
    try {
      return new ZipFile(jar.toFile());
    } catch (ZipException e) {
      throw new IllegalArgumentException(jar + " is not a jar", e);
    }
  }

  /** No class has a hyphen in its path, but META-INF, module-info and package-info do. */
  private static List<String> binaryNames(Stream<String> resources) {
    return resources
        .filter(resource -> resource.endsWith(CLASS) && !resource.contains("-"))
        .map(resource -> resource.substring(0, resource.length() - CLASS.length()))
        .map(path -> path.replace('/', '.'))
        .sorted()
        .toList();
  }
}
