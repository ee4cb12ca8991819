package dev.propriety.core.rules.backing;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Op;
import dev.propriety.core.model.Annotation;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Names;
import dev.propriety.core.rule.Rule;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reports code that touches a {@code @BackingField} and is not one of its accessors, its
 * initialiser or an allowed member; and an allowed name that matches no member.
 */
public final class BackingFieldAccess extends Rule {
  private static final String ANNOTATION = "BackingField";

  public BackingFieldAccess() {
    super(
        "BackingFieldAccess",
        Kind.BUG,
        "A @BackingField is touched outside its accessors",
        "The annotation reserves the field for its own getter, setter and initialiser. Use"
            + " the accessors, or name the member in the annotation's allow list.");
  }

  /** Whether this rule speaks for the field, in place of the two that infer the same mistake. */
  public static boolean governs(FieldDecl field) {
    return field.annotation(ANNOTATION) != null;
  }

  @Override
  public void check(TypeDecl type, Facts facts, List<Finding> findings) {
    for (FieldDecl field : type.fields()) {
      for (String name : allowedIn(field)) {
        if (!hasMember(type, name, facts)) {
          findings.add(Finding.at(field, unknownNameMessage(field, name)));
        }
      }
    }
    for (Code code : facts.codes().in(type)) {
      for (FieldAccess access : code.body().fieldAccesses()) {
        FieldDecl field = backingField(access, facts);
        if (field != null && !isAllowed(access, field, code.method(), facts)) {
          findings.add(
              Finding.at(
                      code.method(),
                      access.position(),
                      message(access, field, code.method(), facts))
                  .about(field));
        }
      }
    }
  }

  private static @Nullable FieldDecl backingField(FieldAccess access, Facts facts) {
    FieldDecl field =
        TypeNames.isJdk(access.field().owner()) ? null : facts.program().field(access.field());
    return field != null && governs(field) ? field : null;
  }

  private static List<String> allowedIn(FieldDecl field) {
    Annotation annotation = field.annotation(ANNOTATION);
    return annotation == null ? List.of() : annotation.stringsOf("allow");
  }

  private static boolean hasMember(TypeDecl type, String name, Facts facts) {
    for (TypeDecl member : facts.nestOf(type).types()) {
      if (!member.methods(name).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private static boolean isAllowed(
      FieldAccess access, FieldDecl field, MethodDecl method, Facts facts) {
    if (isInitialiser(access, field, method) || isReadForWrite(access)) {
      return true;
    }
    // A local or anonymous class belongs to the member that declares it.
    for (MethodDecl member = method; member != null; member = enclosingMethod(member, facts)) {
      if (isAccessor(member, field, facts)
          || (allowedIn(field).contains(member.name())
              && facts.nestOf(field.owner()).contains(member.owner().name()))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isInitialiser(FieldAccess access, FieldDecl field, MethodDecl method) {
    return access instanceof FieldWrite write
        && method.owner() == field.owner()
        && (write.isInitialiser() || method.name().equals(MethodRef.CLASS_INITIALISER));
  }

  /** {@code x += 1} is one mistake, reported at its write. */
  private static boolean isReadForWrite(FieldAccess access) {
    Deque<Op> pending = new ArrayDeque<>(access.users());
    for (int steps = 0; steps < 16 && !pending.isEmpty(); steps++) {
      Op use = pending.remove();
      if (use instanceof FieldWrite write && write.field().name().equals(access.field().name())) {
        return true;
      }
      if (use instanceof Computation || use instanceof Invocation) {
        pending.addAll(use.users());
      }
    }
    return false;
  }

  private static @Nullable MethodDecl enclosingMethod(MethodDecl method, Facts facts) {
    MethodRef enclosing = method.owner().details().enclosingMethod();
    return enclosing == null ? null : facts.program().method(enclosing);
  }

  private static boolean isAccessor(MethodDecl method, FieldDecl field, Facts facts) {
    return method.owner() == field.owner()
        && facts.accessors().fieldNamedBy(method) == field
        && (method.parameterTypes().isEmpty()
            ? !method.returnType().equals(TypeNames.VOID)
            : facts.accessors().isSetter(method));
  }

  private static String message(
      FieldAccess access, FieldDecl field, MethodDecl method, Facts facts) {
    boolean writes = access instanceof FieldWrite;
    List<MethodDecl> accessors =
        writes ? facts.accessors().settersOf(field) : facts.accessors().gettersOf(field);
    String use =
        accessors.isEmpty()
            ? "give it a " + (writes ? "setter" : "getter")
            : "call " + Names.of(accessors.get(0));
    return Names.leading(method)
        + (writes ? " writes " : " reads ")
        + Names.of(field)
        + ", a @BackingField that only its accessors may touch; "
        + use
        + ", or add \""
        + method.name()
        + "\" to its allow list.";
  }

  private static String unknownNameMessage(FieldDecl field, String name) {
    return "The allow list of "
        + Names.of(field)
        + " names \""
        + name
        + "\", but "
        + Names.of(field.owner())
        + " has no such member; correct the name or remove it.";
  }
}
