package dev.propriety.core.model;

import java.lang.ref.WeakReference;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the most recently used types of one analysis run, with their lowered bodies, so that
 * memory does not grow with the code base. Earlier ones serve until the collector takes them.
 * Thread-safe if the source is.
 */
public final class TypeCache implements TypeSource {
  private static final int MAX_EARLIER = 1024;
  private static final WeakReference<TypeDecl> MISSING = new WeakReference<>(null);

  private final TypeSource source;
  private final int capacity;
  private final Map<String, TypeDecl> recent = new LinkedHashMap<>(256, 0.75f, true);
  private final Map<String, WeakReference<TypeDecl>> earlier = new LinkedHashMap<>();

  public TypeCache(TypeSource source, int capacity) {
    this.capacity = capacity;
    this.source = source;
  }

  @Override
  public synchronized @Nullable TypeDecl find(String name) {
    TypeDecl type = recent.get(name);
    if (type != null) {
      return type;
    }
    WeakReference<TypeDecl> known = earlier.get(name);
    if (known == MISSING) {
      return null;
    }
    type = known == null ? null : known.get();
    if (type == null) {
      type = source.find(name);
      put(earlier, name, type == null ? MISSING : new WeakReference<>(type), MAX_EARLIER);
    }
    if (type != null) {
      put(recent, name, type, capacity);
    }
    return type;
  }

  private static <T> void put(Map<String, T> oldestFirst, String name, T value, int limit) {
    oldestFirst.put(name, value);
    if (oldestFirst.size() > limit) {
      oldestFirst.remove(oldestFirst.keySet().iterator().next());
    }
  }
}
