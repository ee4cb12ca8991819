package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.Accessors;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Nest;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.calls.CallerWalk;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.Rejection;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.flow.ArrayRead;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.Declaration;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.List;

/** What null in a field means to its class, whose setter does not take null. */
record NullUse(Facts facts, FieldDecl field, MethodDecl setter) {

  /** Whether the class stores null itself or tests for it, or a contract keeps null away. */
  boolean isLegal() {
    for (Site<FieldWrite> write : facts.writesOf(field)) {
      if (!write.op().isInitialiser()
          && write.op().value() instanceof Constant blank
          && blank.isNull()
          && !facts.lifecycle().isTeardown(write.method()).isYes()) {
        return true;
      }
    }
    for (Site<Op> read : reads()) {
      // Generated equals and hashCode test every field.
      boolean telling = read.method() != setter && !JavaMethods.treatsAsValue(read.method().ref());
      for (Op use : telling ? facts.origins().usesOf(read.op()) : List.<Op>of()) {
        if (use instanceof Branch test && test.testsForNull()) {
          return true;
        }
      }
    }
    return facts.api().marks(field, TypeTrait.NULLABLE_ANNOTATION) || isUnderContract();
  }

  /** Whether a user who passes null to the constructor gets an object that should not exist. */
  boolean breaksObjectMadeBy(Code constructor) {
    // Whoever checks some arguments has chosen not to check the others.
    return constructor.method().parameterTypes().size() <= UserConstructors.MAX_USER_ARGUMENTS
        && !hasContract(field)
        && !isLegal()
        && isSetByEveryConstructor()
        && (isReliedOn()
            || !new UserConstructors(facts, setter)
                .checksAnyArgument(constructor, Rejection.Extent.NULL));
  }

  private boolean isUnderContract() {
    for (TypeDecl type = field.owner(); type != null; type = facts.program().enclosingType(type)) {
      if (hasContract(type)) {
        return true;
      }
    }
    TypeDecl info =
        facts
            .program()
            .type(TypeNames.packageOf(field.owner().name()) + "." + TypeNames.PACKAGE_INFO);
    return info != null && hasContract(info);
  }

  private boolean hasContract(Declaration declaration) {
    return facts.api().marks(declaration, TypeTrait.NON_NULL_ANNOTATION);
  }

  /** If one leaves the field unset, or passes null on, null means "not yet". */
  private boolean isSetByEveryConstructor() {
    boolean set = true;
    for (MethodDecl constructor : field.owner().constructors()) {
      List<Site<FieldWrite>> writes = Effects.of(facts).summaryOf(constructor).writesOf(field);
      Value last = writes.isEmpty() ? null : writes.get(writes.size() - 1).op().value();
      set &=
          constructor.isPrivate()
              || (last != null && !(last instanceof Constant none && none.isNull()));
      for (Site<FieldWrite> write : writes) {
        CallerWalk<Value> walk = facts.callerWalk();
        walk.climb(write.method(), write.op().value());
        for (CallerWalk.Caller<Value> caller : walk) {
          set &= !(caller.operandFor(caller.carried()) instanceof Constant blank && blank.isNull());
        }
      }
    }
    return set;
  }

  /** The value is dereferenced or handed to other code, or another constructor insists on it. */
  private boolean isReliedOn() {
    for (Site<Op> read : reads()) {
      for (Op use : facts.origins().usesOf(read.op())) {
        if (dereferences(use, read.op(), facts)
            || (use instanceof Invocation && !JavaMethods.treatsAsValue(read.method().ref()))) {
          return true;
        }
      }
    }
    for (Site<FieldWrite> write : facts.writesOf(field)) {
      Value stored = facts.origins().single(write.op().value());
      if (write.method().isConstructor()
          && Effects.of(facts).rejectionOf(stored, write.code()).ofAnything().isYes()) {
        return true;
      }
    }
    return false;
  }

  /** The reads of the field in its nest, directly or through a getter. */
  private List<Site<Op>> reads() {
    Nest nest = facts.nestOf(field.owner());
    List<Site<Op>> reads = new ArrayList<>();
    for (Site<FieldAccess> access : nest.accessesOf(field)) {
      if (access.op() instanceof FieldRead) {
        reads.add(new Site<>(access.code(), access.op()));
        if (facts.accessors().fieldReturnedBy(access.method()) == field) {
          reads.addAll(nest.callersOf(access.method()));
        }
      }
    }
    return reads;
  }

  static boolean dereferences(Op use, Value subject, Facts facts) {
    Value receiver = use instanceof ArrayRead read ? read.array() : Accessors.receiverOf(use);
    return facts.origins().canBe(receiver, subject)
        || (use instanceof Computation op && op.operator() == Computation.Operator.ARRAY_LENGTH);
  }
}
