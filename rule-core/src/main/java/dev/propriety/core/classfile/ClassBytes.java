package dev.propriety.core.classfile;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Where a front end finds class files. */
public interface ClassBytes {
  /** The class file of a binary name such as {@code java.util.Map$Entry}; null if there is none. */
  byte @Nullable [] read(String name) throws IOException;
}
