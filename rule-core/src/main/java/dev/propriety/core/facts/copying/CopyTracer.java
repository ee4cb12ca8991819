package dev.propriety.core.facts.copying;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.calls.Calls;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.flow.ArrayWrite;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.This;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.Program;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows the source and the new object through a copy's body, helpers, setters and lambdas. */
final class CopyTracer {
  private static final int MAX_DEPTH = 8;

  /** Bounds the work on helpers that call each other many times over. */
  private static final int MAX_OPERATIONS = 100_000;

  private final Facts facts;
  private final Program program;
  private final Copy copy;
  private final FieldRecorder fields;

  /** The calls whose result is the new object, so that the callee creates it. */
  private final Set<Op> factories = new HashSet<>();

  private boolean creates;
  private int operations;

  private CopyTracer(Copy copy, Facts facts) {
    this.facts = facts;
    this.program = facts.program();
    this.copy = copy;
    this.fields = new FieldRecorder(copy, facts);
  }

  /** What the method does to an object of the type; null if it turns out not to be a copy. */
  static @Nullable Copy trace(MethodDecl method, TypeDecl type, Facts facts) {
    return trace(new Copy(method, type, type), Copies.sourceParameterOf(method), facts);
  }

  /** Fills in the copy. Its source is the parameter of that index, or {@code this} for -1. */
  static @Nullable Copy trace(Copy copy, int sourceParameter, Facts facts) {
    Code code = Code.of(copy.method());
    if (code == null) {
      return null;
    }
    CopyTracer tracer = new CopyTracer(copy, facts);
    CopyFrame root = new CopyFrame(facts, code, sourceParameter);
    if (sourceParameter >= 0 && !copy.method().isStatic()) {
      tracer.creates = true;
    } else {
      tracer.markResults(root);
    }
    tracer.visit(root);
    tracer.copy.skippedInBuilder = BuilderSteps.skippedBy(tracer.copy, root);
    return tracer.creates && !tracer.copy.links ? tracer.copy : null;
  }

  private void markResults(CopyFrame frame) {
    for (Value result : Paths.returnedValues(frame.code.body())) {
      for (Value origin : facts.origins().of(result)) {
        Value start = origin;
        while (start instanceof Call call && frame.isFluent(call)) {
          start = facts.origins().single(Objects.requireNonNull(call.receiver()));
        }
        markResult(start, frame);
      }
    }
  }

  private void markResult(Value result, CopyFrame frame) {
    if (result instanceof New created && created.type().equals(copy.type().name())) {
      creates = true;
      copy.creation = fields.siteOf(created, frame);
      frame.markAsTarget(created);
    } else if (result instanceof Call call) {
      factories.add(call);
      frame.markAsTarget(call);
    } else if (!(result instanceof Constant || result instanceof This)) {
      copy.partlyUnreadable = true;
    }
  }

  private void visit(CopyFrame frame) {
    List<Op> ops = frame.code.body().ops();
    operations += ops.size();
    for (Op op : ops) {
      if (op instanceof FieldWrite write) {
        fields.noteWrite(write, frame);
      } else if (op instanceof FieldRead read) {
        fields.noteUseOfSource(read, frame);
        fields.noteUseOfTarget(read, frame);
      } else if (op instanceof Invocation invocation) {
        fields.noteUseOfSource(invocation, frame);
        visitInvocation(invocation, frame);
      } else if (op instanceof Closure closure) {
        visitClosure(closure, frame);
      } else if (op instanceof ArrayWrite write) {
        copy.sourceEscapes |= frame.roleOf(write.value()) == CopyFrame.Role.SOURCE;
      }
    }
  }

  private void visitInvocation(Invocation invocation, CopyFrame frame) {
    CopyFrame.Role receiver =
        frame.roleOf(invocation instanceof New ? invocation : invocation.receiver());
    boolean isFactory = factories.contains(invocation);
    boolean hasSource = frame.passes(invocation, CopyFrame.Role.SOURCE);
    if (frame.depth == 0
        && frame.passes(invocation, CopyFrame.Role.TARGET)
        && facts.api().has(invocation.method(), MethodTrait.OPAQUE)) {
      // Reflection is the way to give a clone its own value in a final field.
      copy.partlyUnreadable = true;
    } else if (isFactory
        || receiver == CopyFrame.Role.TARGET
        || (frame.passes(invocation, CopyFrame.Role.TARGET) && (hasSource || frame.seesSource()))) {
      follow(invocation, receiver, isFactory, frame);
    } else if (hasSource && receiver != CopyFrame.Role.SOURCE) {
      copy.sourceEscapes |= !onlyInspects(invocation);
      copy.reads.isHandedOn |=
          Calls.leavesJdk(invocation) && !facts.api().has(invocation.method(), MethodTrait.CHECKS);
    } else if (receiver == CopyFrame.Role.SOURCE) {
      MethodDecl question = calleeOf(invocation, receiver);
      copy.reads.isHandedOn |= question == null;
      if (question != null && !TypeNames.isJdk(question.owner().name())) {
        copy.reads.untraced.add(question);
        if (!invocation.users().isEmpty()) {
          copy.asked.add(question);
        }
      }
    }
  }

  /** Whether a call that is given the source, but not the copy, cannot keep or transfer it. */
  private boolean onlyInspects(Invocation invocation) {
    MethodRef method = invocation.method();
    if (facts.api().has(method, MethodTrait.CHECKS)
        || facts.api().has(method, MethodTrait.RETURNS_ARGUMENT)
        || facts.api().has(method, MethodTrait.LOGS)) {
      return true;
    }
    boolean isStatic = invocation instanceof Call && invocation.receiver() == null;
    MethodDecl callee =
        isStatic && !TypeNames.isJdk(method.owner()) ? program.method(method) : null;
    return callee != null && callee.body() != null;
  }

  private void follow(
      Invocation invocation, CopyFrame.Role receiver, boolean isFactory, CopyFrame frame) {
    MethodDecl callee = calleeOf(invocation, receiver);
    boolean hasSource = frame.passes(invocation, CopyFrame.Role.SOURCE);
    if (callee != null && TypeNames.isJdk(callee.owner().name())) {
      boolean clones = receiver == CopyFrame.Role.SOURCE && JavaMethods.isClone(callee.ref());
      if (clones && isFactory) {
        creates = true;
        copy.bitwiseStep = fields.siteOf(invocation, frame);
      }
      if (receiver == CopyFrame.Role.NONE && invocation.receiver() != null) {
        noteFieldUpdater();
      }
      // What the JDK does to its own part of the object leaves the class's fields alone.
      copy.partlyUnreadable |=
          !clones && (isFactory || (hasSource && receiver != CopyFrame.Role.TARGET));
      return;
    }
    Code inside = callee == null ? null : Code.of(callee);
    if (callee == null || inside == null) {
      copy.partlyUnreadable |=
          isFactory
              || hasSource
              || (receiver == CopyFrame.Role.TARGET
                  && callee == null
                  && !invocation.arguments().isEmpty());
    } else if (receiver != CopyFrame.Role.NONE
        || hasSource
        || isFactory
        || callee.isStatic()
        || callee.owner() == copy.type()) {
      noteSetter(callee, receiver, frame);
      enter(new CopyFrame(frame, invocation, inside), isFactory);
    }
  }

  /** As in {@code PERMITS.set(this, max)}, which can write any volatile field. */
  private void noteFieldUpdater() {
    for (FieldDecl field : copy.type().fields()) {
      if (field.has(Modifier.VOLATILE)) {
        copy.filled.add(field);
      }
    }
  }

  private @Nullable MethodDecl calleeOf(Invocation invocation, CopyFrame.Role receiver) {
    if (receiver == CopyFrame.Role.NONE) {
      return facts.calls().targetOf(invocation);
    }
    TypeDecl exact = receiver == CopyFrame.Role.SOURCE ? copy.sourceType() : copy.type();
    return facts.calls().targetOf(invocation, exact.name());
  }

  /** Calling a field's setter is an explicit assignment, wherever the setter puts the value. */
  private void noteSetter(MethodDecl callee, CopyFrame.Role receiver, CopyFrame frame) {
    if (receiver == CopyFrame.Role.TARGET
        && frame.seesSource()
        && facts.accessors().isSetter(callee)) {
      FieldDecl field = facts.accessors().fieldNamedBy(callee);
      if (field != null) {
        copy.filled.add(field);
      }
    }
  }

  private void visitClosure(Closure closure, CopyFrame frame) {
    Body lambda = closure.body();
    MethodRef target = closure.target();
    if (lambda != null) {
      Code code = frame.code.lambda(closure, lambda);
      // A lambda that is stored runs later; one that is passed on may run now, as in forEach.
      if (isPassedToACall(closure)) {
        enter(new CopyFrame(frame, closure, code), false);
      } else if (frame.seesSource()) {
        copy.reads.untraced.add(frame.code.method());
      }
    } else if (frame.passes(closure, CopyFrame.Role.SOURCE)) {
      copy.reads.isHandedOn = true;
    } else if (target != null && frame.passes(closure, CopyFrame.Role.TARGET)) {
      MethodDecl callee = program.method(target);
      Code inside = callee == null ? null : Code.of(callee);
      if (callee != null && inside != null && !TypeNames.isJdk(callee.owner().name())) {
        enter(new CopyFrame(frame, closure, inside), false);
      }
    }
  }

  private static boolean isPassedToACall(Closure closure) {
    for (Op user : closure.users()) {
      if (user instanceof Call) {
        return true;
      }
    }
    return false;
  }

  private void enter(CopyFrame frame, boolean isFactory) {
    MethodDecl method = frame.code.method();
    boolean recurs =
        !frame.code.isDeferred() && frame.caller != null && frame.caller.isWithin(method);
    if (recurs || frame.depth > MAX_DEPTH || operations > MAX_OPERATIONS) {
      copy.partlyUnreadable |= isFactory || frame.seesSource() || operations > MAX_OPERATIONS;
      return;
    }
    if (frame.isDelegate()) {
      copy.delegates.add(method);
    }
    if (frame.seesSource()) {
      copy.helpers.add(method.owner());
    }
    if (isFactory) {
      markResults(frame);
    }
    visit(frame);
  }
}
