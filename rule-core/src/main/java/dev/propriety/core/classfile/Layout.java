package dev.propriety.core.classfile;

import org.objectweb.asm.ClassReader;

/**
 * Where things lie in a class file. ASM's visitors walk the whole class each time, so reading one
 * method at a time through them would be quadratic.
 */
final class Layout {
  private static final int MEMBER_HEADER = 6;
  private static final int ATTRIBUTE_HEADER = 6;

  private final ClassReader reader;
  private final int[] methodAttributes;
  private final int[] bootstrapMethods;

  Layout(ClassReader reader) {
    this.reader = reader;
    int offset = skipMembers(reader, fieldsOffset(reader));
    methodAttributes = new int[reader.readUnsignedShort(offset)];
    offset += 2;
    for (int i = 0; i < methodAttributes.length; i++) {
      methodAttributes[i] = offset + MEMBER_HEADER;
      offset = skipAttributes(reader, offset + MEMBER_HEADER);
    }
    int table = attribute(offset, "BootstrapMethods", new char[reader.getMaxStringLength()]);
    bootstrapMethods = new int[table == 0 ? 0 : reader.readUnsignedShort(table)];
    offset = table + 2;
    for (int i = 0; i < bootstrapMethods.length; i++) {
      bootstrapMethods[i] = offset;
      offset += 4 + 2 * reader.readUnsignedShort(offset + 2);
    }
  }

  /** The length that the file has if it is complete. */
  static int length(ClassReader reader) {
    return skipAttributes(reader, skipMembers(reader, skipMembers(reader, fieldsOffset(reader))));
  }

  /** The content of the n-th method's Code attribute; 0 if it has none. */
  int code(int method, char[] buffer) {
    return attribute(methodAttributes[method], "Code", buffer);
  }

  int bootstrapMethod(int index) {
    return bootstrapMethods[index];
  }

  /** The content of the named attribute in the table at that offset; 0 if there is none. */
  int attribute(int table, String name, char[] buffer) {
    int offset = table + 2;
    for (int left = reader.readUnsignedShort(table); left > 0; left--) {
      if (name.equals(reader.readUTF8(offset, buffer))) {
        return offset + ATTRIBUTE_HEADER;
      }
      offset = skipAttribute(reader, offset);
    }
    return 0;
  }

  private static int fieldsOffset(ClassReader reader) {
    return reader.header + 8 + 2 * reader.readUnsignedShort(reader.header + 6);
  }

  private static int skipMembers(ClassReader reader, int table) {
    int offset = table + 2;
    for (int left = reader.readUnsignedShort(table); left > 0; left--) {
      offset = skipAttributes(reader, offset + MEMBER_HEADER);
    }
    return offset;
  }

  private static int skipAttributes(ClassReader reader, int table) {
    int offset = table + 2;
    for (int left = reader.readUnsignedShort(table); left > 0; left--) {
      offset = skipAttribute(reader, offset);
    }
    return offset;
  }

  private static int skipAttribute(ClassReader reader, int offset) {
    long length = Integer.toUnsignedLong(reader.readInt(offset + 2));
    return Math.toIntExact(length + offset + ATTRIBUTE_HEADER);
  }
}
