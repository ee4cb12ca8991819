package dev.propriety.core.classfile;

import dev.propriety.core.model.Annotation;
import dev.propriety.core.model.TypeDetails;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.TypePath;
import org.objectweb.asm.TypeReference;

/** A class as the compiler wrote it, synthetic members included. Not changed once it is made. */
final class ClassFile {
  static final String DAMAGED = "it is truncated or damaged";

  final String name;
  final ClassFileTypes types;
  final List<Annotation> annotations = new ArrayList<>(0);
  final List<Member> fields = new ArrayList<>();
  final List<Member> methods = new ArrayList<>();
  final List<Member> constructors = new ArrayList<>(2);
  final List<String> memberTypes = new ArrayList<>(0);
  final List<String> permittedSubtypes = new ArrayList<>(0);

  /** The local and anonymous classes that it mentions, wherever they are declared. */
  final List<String> localTypes = new ArrayList<>(0);

  int access;
  String simpleName;
  TypeDetails.Nesting nesting = TypeDetails.Nesting.TOP_LEVEL;
  @Nullable String enclosingType;
  @Nullable Symbol enclosingMethod;

  private final ClassReader reader;
  private final Layout layout;
  private final ConstantPool pool;
  private final boolean isRecord;
  private final Set<String> syntheticFields = new HashSet<>(2);
  private final Map<String, Member> syntheticMethods = new HashMap<>(2);

  ClassFile(String name, ClassReader reader, ClassFileTypes types) {
    this.name = name;
    this.reader = reader;
    this.types = types;
    simpleName = name.substring(name.lastIndexOf('.') + 1);
    layout = new Layout(reader);
    pool = new ConstantPool(reader);
    isRecord = "java/lang/Record".equals(reader.getSuperName());
    reader.accept(new Visitor(), ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
  }

  boolean has(int flag) {
    return (access & flag) != 0;
  }

  boolean isRecord() {
    return isRecord;
  }

  /** This class or another one. */
  @Nullable ClassFile lookUp(String className) {
    return className.equals(name) ? this : types.classFile(className);
  }

  boolean hasSyntheticField(String fieldName) {
    return syntheticFields.contains(fieldName);
  }

  int countSyntheticFields(String prefix) {
    int count = 0;
    for (String field : syntheticFields) {
      count += field.startsWith(prefix) ? 1 : 0;
    }
    return count;
  }

  @Nullable Member syntheticMethod(Symbol symbol) {
    return syntheticMethods.isEmpty() || !symbol.owner().equals(name)
        ? null
        : syntheticMethods.get(symbol.name().concat(symbol.descriptor()));
  }

  /** Decodes a method's code anew; null if it has none or it is damaged. */
  @Nullable Bytecode code(Member method) {
    try {
      Bytecode code = new CodeReader(reader, layout, pool).read(method.index);
      if (code == null && (method.access & (Opcodes.ACC_ABSTRACT | Opcodes.ACC_NATIVE)) == 0) {
        types.reportNoCode(name);
      }
      return code;
    } catch (RuntimeException | StackOverflowError e) {
      types.reportUnreadable(name + "." + method.name + "()", DAMAGED);
      return null;
    }
  }

  private final class Visitor extends ClassVisitor {
    private final String internalName = reader.getClassName();

    Visitor() {
      super(Opcodes.ASM9);
    }

    @Override
    public void visit(
        int version, int flags, String self, String signature, String parent, String[] interfaces) {
      access = flags & ~Opcodes.ACC_SUPER;
    }

    @Override
    public void visitOuterClass(
        String owner, @Nullable String method, @Nullable String descriptor) {
      enclosingType = Descriptors.className(owner);
      if (method != null && descriptor != null) {
        enclosingMethod = new Symbol(enclosingType, method, descriptor);
      }
    }

    @Override
    public void visitPermittedSubclass(String subclass) {
      permittedSubtypes.add(Descriptors.className(subclass));
    }

    @Override
    public void visitInnerClass(
        String inner, @Nullable String outer, @Nullable String innerName, int flags) {
      if (inner.equals(internalName)) {
        describeSelf(outer, innerName, flags);
      } else if ((flags & Opcodes.ACC_SYNTHETIC) == 0) {
        if (outer == null) {
          localTypes.add(Descriptors.className(inner));
        } else if (outer.equals(internalName)) {
          memberTypes.add(Descriptors.className(inner));
        }
      }
    }

    private void describeSelf(@Nullable String outer, @Nullable String innerName, int flags) {
      access = flags | (access & (Opcodes.ACC_DEPRECATED | Opcodes.ACC_SYNTHETIC));
      simpleName = innerName == null ? "" : innerName;
      if (innerName == null) {
        nesting = TypeDetails.Nesting.ANONYMOUS;
      } else {
        nesting = outer == null ? TypeDetails.Nesting.LOCAL : TypeDetails.Nesting.MEMBER;
      }
      if (outer != null) {
        enclosingType = Descriptors.className(outer);
      } else if (enclosingType == null && name.lastIndexOf('$') > 0) {
        // Before Java 5 there was no EnclosingMethod attribute.
        enclosingType = name.substring(0, name.lastIndexOf('$'));
      }
    }

    @Override
    public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
      return new AnnotationReader(descriptor, annotations);
    }

    @Override
    public FieldVisitor visitField(
        int flags, String fieldName, String descriptor, String signature, Object constant) {
      Member field = new Member(fields.size(), flags, fieldName, descriptor, List.of());
      fields.add(field);
      if (field.isSynthetic()) {
        syntheticFields.add(fieldName);
      }
      return new FieldVisitor(Opcodes.ASM9) {
        @Override
        public AnnotationVisitor visitAnnotation(String type, boolean visible) {
          return new AnnotationReader(type, field.annotations);
        }
      };
    }

    @Override
    public MethodVisitor visitMethod(
        int flags, String methodName, String descriptor, String signature, String[] thrown) {
      Member method =
          new Member(methods.size(), flags, methodName, descriptor, Descriptors.classNames(thrown));
      methods.add(method);
      if (method.isSynthetic()) {
        syntheticMethods.put(methodName.concat(descriptor), method);
      } else if (method.isConstructor()) {
        constructors.add(method);
      }
      return new MethodVisitor(Opcodes.ASM9) {
        @Override
        public AnnotationVisitor visitAnnotation(String type, boolean visible) {
          return new AnnotationReader(type, method.annotations);
        }

        @Override
        public @Nullable AnnotationVisitor visitTypeAnnotation(
            int place, @Nullable TypePath part, String type, boolean visible) {
          return part == null && new TypeReference(place).getSort() == TypeReference.METHOD_RETURN
              ? new AnnotationReader(type, method.resultAnnotations)
              : null;
        }
      };
    }
  }
}
