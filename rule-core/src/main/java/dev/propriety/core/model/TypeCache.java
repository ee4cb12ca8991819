package dev.propriety.core.model;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the most recently used types of one analysis run, with their lowered bodies, so that
 * memory does not grow with the code base. Thread-safe if the source is.
 */
public final class TypeCache implements TypeSource {
  private final TypeSource source;
  private final int capacity;
  private final Map<String, @Nullable TypeDecl> recent = new LinkedHashMap<>(256, 0.75f, true);

  public TypeCache(TypeSource source, int capacity) {
    this.capacity = capacity;
    this.source = source;
  }

  @Override
  public synchronized @Nullable TypeDecl find(String name) {
    TypeDecl type = recent.get(name);
    if (type == null && !recent.containsKey(name)) {
      type = source.find(name);
      recent.put(name, type);
      if (recent.size() > capacity) {
        recent.remove(recent.keySet().iterator().next());
      }
    }
    return type;
  }
}
