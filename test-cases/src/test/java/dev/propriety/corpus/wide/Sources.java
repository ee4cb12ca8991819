package dev.propriety.corpus.wide;

import dev.propriety.corpus.MavenRequest;
import dev.propriety.standalone.ClassPath;
import dev.propriety.standalone.Digest;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A library's source files: from its sources jar if that is served, else decompiled. */
public record Sources(Path cache) {
  /**
   * Asks Maven for the sources jars, all at once. One that was not served is not asked for again.
   */
  public void download(List<Jar> jars) throws IOException {
    MavenRequest.resolveAll(
        jars.stream()
            .filter(jar -> jar.release() != null)
            .map(jar -> request(jar.release()))
            .filter(request -> !request.hasFailed())
            .toList());
  }

  /** The path of the source file of a class, which may be named without its package. */
  public static String fileOfClass(Jar jar, String className) throws IOException {
    String wanted = className.replace('$', '.');
    List<String> matches =
        ClassPath.classesIn(jar.path()).stream()
            .filter(name -> ("." + name.replace('$', '.')).endsWith("." + wanted))
            .toList();
    if (matches.size() != 1) {
      throw new IllegalArgumentException(
          matches.isEmpty()
              ? jar.name() + " has no class " + className
              : className + " could be any of " + matches);
    }
    try (ClassPath classPath = new ClassPath(List.of(jar.path()))) {
      return classPath.sourcePathOf(matches.get(0));
    }
  }

  /** Where {@link #write} puts a file such as {@code a/b/C.java}. */
  public Path pathOf(Jar jar, String file) throws IOException {
    // A local jar can be built again under the same name.
    String name =
        jar.release() == null
            ? Digest.of(jar.path().toAbsolutePath() + " " + Files.getLastModifiedTime(jar.path()))
            : jar.release().folderName();
    Path folder = cache.resolve("sources").resolve(name);
    if (!folder.resolve(file).normalize().startsWith(folder.normalize())) {
      throw new IllegalArgumentException("expected a path such as a/b/C.java, found " + file);
    }
    return folder.resolve(file);
  }

  /** Writes those of the files that the library has, after {@link #download}. */
  public void write(Jar jar, Collection<String> files) throws IOException {
    List<String> missing = new ArrayList<>();
    for (String file : new TreeSet<>(files)) {
      if (Files.notExists(pathOf(jar, file)) && !unpack(jar, file)) {
        missing.add(file);
      }
    }
    if (!missing.isEmpty()) {
      for (Map.Entry<String, String> text :
          new Decompiler(cache).decompile(jar, missing).entrySet()) {
        Path path = pathOf(jar, text.getKey());
        Files.createDirectories(path.getParent());
        Files.writeString(path, text.getValue());
      }
    }
  }

  private boolean unpack(Jar jar, String file) throws IOException {
    if (jar.release() == null || !request(jar.release()).isResolved()) {
      return false;
    }
    try (ZipFile sources = new ZipFile(request(jar.release()).jars().get(0).toFile())) {
      ZipEntry entry = sources.getEntry(file);
      if (entry == null || entry.isDirectory()) {
        return false;
      }
      Path path = pathOf(jar, file);
      Files.createDirectories(path.getParent());
      try (InputStream in = sources.getInputStream(entry)) {
        Files.copy(in, path, StandardCopyOption.REPLACE_EXISTING);
      }
      return true;
    }
  }

  private MavenRequest request(Release release) {
    return new MavenRequest(cache.resolve("source-jars").resolve(release.folderName()))
        .sourcesOf(release.toString());
  }
}
