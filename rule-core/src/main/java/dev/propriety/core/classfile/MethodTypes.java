package dev.propriety.core.classfile;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Remembers parsed method descriptors, since a few make up most calls. A newer one takes an older
 * one's slot. Threads need no lock: a slot holds nothing or an immutable, complete record.
 */
final class MethodTypes {
  private static final int SLOTS = 1024;

  private final @Nullable MethodType[] recent = new MethodType[SLOTS];

  record MethodType(String descriptor, List<String> parameters, String result) {}

  MethodType of(String descriptor) {
    int slot = descriptor.hashCode() & (SLOTS - 1);
    MethodType known = recent[slot];
    if (known == null || !known.descriptor().equals(descriptor)) {
      List<String> parameters = List.copyOf(Descriptors.parameterTypes(descriptor));
      known = new MethodType(descriptor, parameters, Descriptors.returnType(descriptor));
      recent[slot] = known;
    }
    return known;
  }
}
