package dev.propriety.core.classfile;

import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.This;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeDetails;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.Position;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/** A type read from a class file, without what the compiler added to it. */
final class ClassFileType extends TypeDecl {
  private static final int TYPE_FLAGS =
      Modifier.classModifiers() | Modifier.INTERFACE | SYNTHETIC | DEPRECATED;

  private final ClassReader reader;
  private final ClassFileTypes types;

  /** Not the type's own lock: loading one type reads the files of others, in any order. */
  private final Object fileLock = new Object();

  private boolean fileRead;
  private @Nullable ClassFile file;
  private volatile @Nullable Map<String, Integer> initialiserLines;

  private ClassFileType(
      String name, @Nullable String superclass, ClassReader reader, ClassFileTypes types) {
    super(name, superclass, Descriptors.classNames(reader.getInterfaces()));
    this.reader = reader;
    this.types = types;
  }

  static ClassFileType of(String name, ClassReader reader, ClassFileTypes types) {
    String parent = reader.getSuperName();
    return new ClassFileType(
        name, parent == null ? null : Descriptors.className(parent), reader, types);
  }

  /** Null if the members turn out to be damaged. */
  @Nullable ClassFile file() {
    synchronized (fileLock) {
      if (!fileRead) {
        fileRead = true;
        try {
          file = new ClassFile(name(), reader, types);
        } catch (RuntimeException | StackOverflowError e) {
          types.reportUnreadable(name(), ClassFile.DAMAGED);
        }
      }
      return file;
    }
  }

  @Override
  protected TypeDetails load() {
    ClassFile source = file();
    try {
      return source == null ? withoutMembers() : describe(source);
    } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
      types.reportUnreadable(name(), ClassFile.DAMAGED);
      return withoutMembers();
    }
  }

  private TypeDetails describe(ClassFile source) {
    return new TypeDetails(
        source.simpleName,
        kindOf(source),
        source.nesting,
        source.access & TYPE_FLAGS,
        source.enclosingType,
        enclosingMethodOf(source),
        source.memberTypes,
        source.permittedSubtypes,
        source.annotations,
        fieldsOf(source),
        methodsOf(source),
        new HeaderPosition());
  }

  /** Marked synthetic, so that nothing is reported in it. */
  private TypeDetails withoutMembers() {
    return new TypeDetails(
        TypeNames.simpleName(name()),
        TypeDetails.Kind.CLASS,
        TypeDetails.Nesting.TOP_LEVEL,
        SYNTHETIC,
        null,
        null,
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        Position.NONE);
  }

  private TypeDetails.Kind kindOf(ClassFile source) {
    if (source.has(Opcodes.ACC_INTERFACE)) {
      return TypeDetails.Kind.INTERFACE;
    }
    if (source.has(Opcodes.ACC_ENUM) && "java.lang.Enum".equals(superclass())) {
      return TypeDetails.Kind.ENUM;
    }
    return source.isRecord() ? TypeDetails.Kind.RECORD : TypeDetails.Kind.CLASS;
  }

  private static @Nullable MethodRef enclosingMethodOf(ClassFile source) {
    Symbol method = source.enclosingMethod;
    if (method != null && method.name().startsWith("lambda$")) {
      // Older compilers name the lambda's own method.
      ClassFile enclosing = source.lookUp(method.owner());
      method = enclosing == null ? null : Lambdas.creatorOf(method, enclosing);
    }
    return method == null || method.name().equals(MethodRef.CLASS_INITIALISER)
        ? null
        : Signature.of(method, source).ref;
  }

  /** Reads the file of each local class that this one mentions, to see where it is declared. */
  @Override
  public List<String> nestedTypes() {
    List<String> nested = new ArrayList<>(details().nestedTypes());
    ClassFile source = file();
    for (String local : source == null ? List.<String>of() : source.localTypes) {
      ClassFile candidate = types.classFile(local);
      if (candidate != null
          && name().equals(candidate.enclosingType)
          && !candidate.has(SYNTHETIC)) {
        nested.add(local);
      }
    }
    Collections.sort(nested);
    return nested;
  }

  private List<FieldDecl> fieldsOf(ClassFile source) {
    List<FieldDecl> fields = new ArrayList<>(source.fields.size());
    for (Member field : source.fields) {
      if (!field.isSynthetic()) {
        String type = Descriptors.typeName(field.descriptor);
        Position position =
            source.isRecord() && !field.isStatic()
                ? new HeaderPosition()
                : new FieldPosition(field.name);
        fields.add(
            new FieldDecl(this, field.name, type, field.access, field.annotations, position));
      }
    }
    return fields;
  }

  private List<MethodDecl> methodsOf(ClassFile source) {
    List<MethodDecl> methods = new ArrayList<>(source.methods.size());
    ImplicitMembers implicit = new ImplicitMembers(source);
    for (Member method : source.methods) {
      if (!method.isSynthetic() && (method.access & Opcodes.ACC_BRIDGE) == 0) {
        Signature signature =
            Signature.of(new Symbol(name(), method.name, method.descriptor), source);
        methods.add(
            new ClassFileMethod(
                this, source, method, signature, implicit.isImplicit(method, signature.ref)));
      }
    }
    return methods;
  }

  private Map<String, Integer> findInitialiserLines() {
    Map<String, Integer> lines = new HashMap<>();
    List<MethodDecl> initialising = new ArrayList<>(constructors());
    initialising.addAll(methods(MethodRef.CLASS_INITIALISER));
    for (MethodDecl method : initialising) {
      Body body = method.body();
      for (Op op : body == null ? List.<Op>of() : body.ops()) {
        if (op instanceof FieldWrite write
            && write.isInitialiser()
            && write.field().owner().equals(name())
            && (method.isStatic() ? write.receiver() == null : write.receiver() instanceof This)) {
          lines.putIfAbsent(write.field().name(), write.position().line());
        }
      }
    }
    return lines;
  }

  /** A class file gives a field no line, but its initialiser has one. */
  private final class FieldPosition implements Position {
    private final String field;

    FieldPosition(String field) {
      this.field = field;
    }

    @Override
    public int line() {
      Map<String, Integer> lines = initialiserLines;
      if (lines == null) {
        lines = findInitialiserLines();
        initialiserLines = lines;
      }
      return lines.getOrDefault(field, 0);
    }
  }

  /** Nor has a type a line, but its implied members have that of its header. */
  private final class HeaderPosition implements Position {
    @Override
    public int line() {
      for (MethodDecl method : methods()) {
        if (method.has(IMPLICIT)) {
          return method.position().line();
        }
      }
      return 0;
    }
  }
}
