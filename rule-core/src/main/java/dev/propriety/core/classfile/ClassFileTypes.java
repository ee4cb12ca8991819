package dev.propriety.core.classfile;

import dev.propriety.core.Diagnostics;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeCache;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeSource;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;

/**
 * Reads types from class files, for one analysis run. A file that cannot be read counts as missing,
 * with one notice. Thread-safe; it asks for the bytes of one class at a time.
 */
public final class ClassFileTypes implements TypeSource {
  private static final int MAGIC = 0xCAFEBABE;

  /** Twice as many save about 4% of the work, but hold a tenth of SpotBugs' heap. */
  private static final int CACHED_TYPES = 128;

  final MethodTypes methodTypes = new MethodTypes();

  private final ClassBytes bytes;
  private final Diagnostics diagnostics;
  private final Set<String> reported = ConcurrentHashMap.newKeySet();
  private final TypeCache recent;

  public ClassFileTypes(ClassBytes bytes, Diagnostics diagnostics) {
    this(bytes, diagnostics, CACHED_TYPES);
  }

  /** For an analyzer whose own heap is small: each cached type holds some tens of kilobytes. */
  public ClassFileTypes(ClassBytes bytes, Diagnostics diagnostics, int cachedTypes) {
    this.recent = new TypeCache(new Uncached(), cachedTypes);
    this.bytes = bytes;
    this.diagnostics = diagnostics;
  }

  @Override
  public @Nullable TypeDecl find(String name) {
    return recent.find(name);
  }

  @Override
  public boolean isUnreadable(String name) {
    return reported.contains(name);
  }

  /**
   * The JVM descriptor, hidden parameters included, of a method that was read from a class file.
   */
  public static String descriptorOf(MethodDecl method) {
    return ((ClassFileMethod) method).descriptor();
  }

  /** The class as the compiler wrote it, synthetic members included. */
  @Nullable ClassFile classFile(String name) {
    return find(name) instanceof ClassFileType type ? type.file() : null;
  }

  void reportUnreadable(String name, String reason) {
    if (reported.add(name)) {
      diagnostics.notice(
          "Propriety: cannot read the class file of " + name + ", so it is unknown: " + reason);
    }
  }

  void reportNoCode(String name) {
    diagnostics.noticeOnce(
        Diagnostics.HEADER_CLASSES,
        Diagnostics.HEADER_CLASSES
            + " "
            + name
            + ", as in a header jar, so findings that depend on it are missed; use the full jar.");
  }

  private final class Uncached implements TypeSource {
    @Override
    public @Nullable TypeDecl find(String name) {
      byte[] content;
      try {
        content = bytes.read(name);
      } catch (IOException e) {
        reportUnreadable(name, e.toString());
        return null;
      }
      return content == null ? null : parse(name, content);
    }

    private @Nullable TypeDecl parse(String name, byte[] content) {
      try {
        ClassReader reader = new ClassReader(content);
        if (reader.readInt(0) == MAGIC && Layout.length(reader) <= content.length) {
          // A file system that ignores case can answer with another class.
          return Descriptors.className(reader.getClassName()).equals(name)
              ? ClassFileType.of(name, reader, ClassFileTypes.this)
              : null;
        }
        reportUnreadable(name, ClassFile.DAMAGED);
      } catch (RuntimeException e) {
        // ASM validates nothing, so damage shows as any unchecked exception.
        String message = String.valueOf(e.getMessage());
        reportUnreadable(name, message.contains("version") ? message : ClassFile.DAMAGED);
      }
      return null;
    }
  }
}
