package dev.propriety.core.classfile;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;

/**
 * The names that one class's code refers to, each decoded once. An offset is that of the two bytes
 * which index the pool. Threads need no lock: at worst two of them decode the same entry.
 */
final class ConstantPool {
  private final ClassReader reader;
  private final @Nullable Object[] decoded;

  ConstantPool(ClassReader reader) {
    this.reader = reader;
    this.decoded = new Object[reader.getItemCount()];
  }

  Symbol member(int offset, char[] buffer) {
    int index = reader.readUnsignedShort(offset);
    if (decoded[index] instanceof Symbol known) {
      return known;
    }
    int item = reader.getItem(index);
    int nameAndType = item(item + 2);
    Symbol symbol =
        new Symbol(
            className(item, buffer), text(nameAndType, buffer), text(nameAndType + 2, buffer));
    decoded[index] = symbol;
    return symbol;
  }

  String className(int offset, char[] buffer) {
    int index = reader.readUnsignedShort(offset);
    if (decoded[index] instanceof String known) {
      return known;
    }
    String name = Descriptors.className(reader.readClass(offset, buffer));
    decoded[index] = name;
    return name;
  }

  /** Where the entry's content lies. */
  int item(int offset) {
    return reader.getItem(reader.readUnsignedShort(offset));
  }

  String text(int offset, char[] buffer) {
    return Objects.requireNonNull(reader.readUTF8(offset, buffer));
  }
}
