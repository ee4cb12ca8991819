package dev.propriety.core.facts.copying;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.Accessors;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Captured;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.This;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One body on the way through a copy, and which of its values are the source and the copy. */
final class CopyFrame {
  /** What an object is to the copy. */
  enum Role {
    SOURCE,
    TARGET,
    NONE
  }

  final Facts facts;
  final Code code;
  final @Nullable CopyFrame caller;

  /** The invocation or closure in the caller that leads here. */
  final @Nullable Op entry;

  final int depth;
  private final Role self;
  private final Map<Value, Role> roles = new HashMap<>();
  private final boolean seesSource;

  /**
   * The copy's own body. The source is the parameter of that index, and then {@code this} is what
   * is filled; for -1, it is {@code this}.
   */
  CopyFrame(Facts facts, Code code, int sourceParameter) {
    this.facts = facts;
    this.code = code;
    this.caller = null;
    this.entry = null;
    this.depth = 0;
    this.seesSource = true;
    if (sourceParameter < 0) {
      self = Role.SOURCE;
    } else {
      self = code.method().isStatic() ? Role.NONE : Role.TARGET;
      roles.put(code.body().parameters().get(sourceParameter), Role.SOURCE);
    }
  }

  CopyFrame(CopyFrame caller, Op entry, Code code) {
    this.facts = caller.facts;
    this.code = code;
    this.caller = caller;
    this.entry = entry;
    this.depth = caller.depth + 1;
    if (code.isDeferred()) {
      self = caller.self;
    } else if (entry instanceof Call call) {
      self = caller.roleOf(call.receiver());
    } else {
      self = caller.roleOf(entry instanceof New ? entry : entry.operands().get(0));
    }
    this.seesSource = code.isDeferred() ? caller.seesSource : caller.passes(entry, Role.SOURCE);
  }

  boolean seesSource() {
    return seesSource;
  }

  boolean runsOnSource() {
    return self == Role.SOURCE;
  }

  void markAsTarget(Value created) {
    roles.put(created, Role.TARGET);
  }

  /** Whether the operation takes an object in that role, as its receiver or otherwise. */
  boolean passes(Op op, Role role) {
    for (Value operand : op.operands()) {
      if (roleOf(operand) == role) {
        return true;
      }
    }
    return false;
  }

  Role roleOf(@Nullable Value value) {
    if (value == null || value instanceof Constant) {
      return Role.NONE;
    }
    Role role = roles.get(value);
    if (role == null) {
      // A value that depends on itself through a loop has no role.
      roles.put(value, Role.NONE);
      role = commonRoleOfOrigins(value);
      roles.put(value, role);
    }
    return role;
  }

  private Role commonRoleOfOrigins(Value value) {
    Role common = null;
    for (Value origin : facts.origins().of(value)) {
      if (!(origin instanceof Constant)) {
        Role role = origin == value ? roleOfOrigin(origin) : roleOf(origin);
        common = common == null || common == role ? role : Role.NONE;
      }
    }
    return common == null ? Role.NONE : common;
  }

  private Role roleOfOrigin(Value origin) {
    if (origin instanceof This running) {
      return running.type().equals(code.method().owner().name()) ? self : Role.NONE;
    }
    if (origin instanceof Call call) {
      // Operations are visited in order, so the receiver's role is known and this stays shallow.
      Role receiver = roleOf(call.receiver());
      return receiver == Role.TARGET && isFluent(call) ? receiver : Role.NONE;
    }
    Value passed = argumentFor(origin);
    return passed == null || caller == null ? Role.NONE : caller.roleOf(passed);
  }

  /** Whether the call returns its receiver. */
  boolean isFluent(Call call) {
    String result = call.type();
    if (call.receiver() == null
        || result.equals(TypeNames.VOID)
        || TypeNames.isScalar(result)
        || Convention.COPY_METHOD.matches(call.method().name())) {
      return false;
    }
    MethodDecl callee = facts.program().method(call.method());
    return callee != null && facts.accessors().returnsThis(callee);
  }

  /** What the caller passed for a parameter or a captured variable; null for other values. */
  @Nullable Value argumentFor(Value value) {
    if (value instanceof Parameter parameter && entry instanceof Invocation invocation) {
      List<Value> arguments = invocation.arguments();
      return parameter.index() < arguments.size() ? arguments.get(parameter.index()) : null;
    }
    return value instanceof Captured captured && entry instanceof Closure closure
        ? closure.operands().get(captured.index())
        : null;
  }

  /** The field of the source that the value is, read directly or through its getter. */
  @Nullable FieldDecl sourceFieldOf(Value value) {
    if (roleOf(Accessors.receiverOf(value)) != Role.SOURCE || value instanceof FieldWrite) {
      return null;
    }
    FieldDecl field = facts.accessors().fieldReadBy(value);
    if (value instanceof Call call && call.arguments().isEmpty()) {
      // A getter stands for the field of its name, even if it copies it or returns another.
      MethodDecl getter = facts.program().method(call.method());
      FieldDecl named = getter == null ? null : facts.accessors().fieldNamedBy(getter);
      return named != null ? named : field;
    }
    return field;
  }

  /** Whether a constructor is running, and neither it nor code nearer to here sees the source. */
  boolean isInOrdinaryConstructor() {
    return !seesSource
        && (code.method().isConstructor() || (caller != null && caller.isInOrdinaryConstructor()));
  }

  /** As in {@code this(name, null)}, in an ordinary constructor of the class that is copied. */
  boolean suppliesDefaultsTo(CopyFrame callee) {
    TypeDecl own = firstMethod().owner();
    return isInOrdinaryConstructor()
        && code.method().owner() == own
        && callee.code.method().owner() == own;
  }

  private MethodDecl firstMethod() {
    return caller == null ? code.method() : caller.firstMethod();
  }

  /** Whether the operation comes right after a test that finds a field of the source null. */
  boolean runsOnlyForAnEmptySource(Op op) {
    Block block = op.block();
    return block.predecessors().size() == 1
        && block.predecessors().get(0).last() instanceof Branch test
        && test.right() instanceof Constant constant
        && constant.isNull()
        && test.targetWhen(0) == block
        && sourceFieldOf(test.left()) != null;
  }

  /** Whether this is the body of another copy constructor or copying method, given the source. */
  boolean isDelegate() {
    if (caller == null || !seesSource || code.isDeferred()) {
      return false;
    }
    MethodDecl method = code.method();
    MethodDecl first = firstMethod();
    if (Copies.hasWitherSignature(first)) {
      // A constructor that derives a variant, and a private copying method, are judged nowhere
      // else.
      return Copies.hasWitherSignature(method)
          || (Copies.hasCopySignature(method)
              && method.parameterTypes().size() <= 1
              && (method.isConstructor() || !method.isPrivate()));
    }
    return Copies.hasCopySignature(first)
        ? Copies.hasCopySignature(method)
        : Builders.mayReopen(method)
            && Builders.mayReopen(first)
            && !Builders.mayBuild(first, facts);
  }

  /** Whether this frame or one of its callers is a delegate. */
  boolean isDelegated() {
    return isDelegate() || (caller != null && caller.isDelegated());
  }

  /** Whether the method is running in this frame or one of its callers. */
  boolean isWithin(MethodDecl method) {
    for (CopyFrame frame = this; frame != null; frame = frame.caller) {
      if (frame.code.method() == method) {
        return true;
      }
    }
    return false;
  }
}
