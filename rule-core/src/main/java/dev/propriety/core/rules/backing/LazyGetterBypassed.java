package dev.propriety.core.rules.backing;

import dev.propriety.core.facts.Authorship;
import dev.propriety.core.facts.Code;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.Helpers;
import dev.propriety.core.facts.PropertyNames;
import dev.propriety.core.facts.Site;
import dev.propriety.core.facts.lazy.EarlyReads;
import dev.propriety.core.facts.lazy.LazyFields;
import dev.propriety.core.facts.lazy.LazyFill;
import dev.propriety.core.facts.lazy.LazyGetter;
import dev.propriety.core.facts.lazy.UnsetTest;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Merge;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.This;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.MethodRef;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeNames;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Names;
import dev.propriety.core.rule.Rule;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reports a use of a field that its getter fills on first use, where it may still be unfilled. */
public final class LazyGetterBypassed extends Rule {
  public LazyGetterBypassed() {
    super(
        "LazyGetterBypassed",
        Kind.BUG,
        "A class reads a field that only its getter fills",
        "The getter fills the field on first use, so a direct read works only if someone"
            + " happened to call the getter before. Call the getter.");
  }

  @Override
  public void check(TypeDecl type, Facts facts, List<Finding> findings) {
    Map<FieldDecl, @Nullable EarlyReads> watched = new HashMap<>();
    for (MethodDecl method : type.methods()) {
      Set<FieldDecl> reported = new HashSet<>();
      for (Code code : facts.codes().of(method)) {
        for (Op op : code.body().ops()) {
          LazyGetter getter = op instanceof FieldRead read ? getterOf(read, type, facts) : null;
          if (getter == null || reported.contains(getter.field())) {
            continue;
          }
          if (!watched.containsKey(getter.field())) {
            watched.put(
                getter.field(), isExempt(getter, facts) ? null : new EarlyReads(facts, getter));
          }
          EarlyReads earlyReads = watched.get(getter.field());
          Site<FieldRead> read = new Site<>(code, (FieldRead) op);
          if (earlyReads != null
              && needsValue(read, getter, facts)
              && earlyReads.canBeEarly(read, !decidesEquality(method, getter))) {
            reported.add(getter.field());
            findings.add(
                Finding.at(method, op.position(), message(method, getter)).about(getter.field()));
          }
        }
      }
    }
  }

  /** The lazy getter of a field that this type declares, inherits or shares a nest with. */
  private static @Nullable LazyGetter getterOf(FieldRead read, TypeDecl type, Facts facts) {
    if (!(read.receiver() instanceof This) && !facts.nestOf(type).contains(read.field().owner())) {
      return null;
    }
    FieldDecl field = facts.program().field(read.field());
    LazyGetter getter = field == null ? null : LazyFields.of(facts).getterOf(field);
    boolean callable =
        getter != null
            && (!getter.method().isPrivate()
                || facts.nestOf(type).contains(getter.field().owner().name()));
    return callable ? getter : null;
  }

  private static boolean isExempt(LazyGetter getter, Facts facts) {
    return BackingFieldAccess.governs(getter.field())
        || Authorship.isGenerated(getter.method())
        || isFilledByEveryConstructor(getter, facts);
  }

  private static boolean isFilledByEveryConstructor(LazyGetter getter, Facts facts) {
    TypeDecl owner = getter.field().owner();
    List<MethodDecl> constructors =
        getter.field().isStatic()
            ? owner.methods(MethodRef.CLASS_INITIALISER)
            : owner.constructors();
    for (MethodDecl constructor : constructors) {
      if (!fills(constructor, getter, facts)) {
        return false;
      }
    }
    return !constructors.isEmpty();
  }

  private static boolean fills(MethodDecl constructor, LazyGetter getter, Facts facts) {
    Helpers helpers = Helpers.of(facts);
    for (MethodDecl helper : helpers.reachedFrom(constructor)) {
      for (Op op : Helpers.opsOf(helper)) {
        if (op instanceof FieldWrite write
            && helpers.ownField(write) == getter.field()
            && !isPlaceholder(write, getter, facts)) {
          return true;
        }
      }
    }
    return false;
  }

  /** A sentinel, or the cache of the object that is being copied. */
  private static boolean isPlaceholder(FieldWrite write, LazyGetter getter, Facts facts) {
    if (write.value() instanceof FieldRead read) {
      return facts.program().field(read.field()) == getter.field()
          || LazyFields.of(facts).isSentinel(write.value(), getter);
    }
    return EarlyReads.isReset(write) || LazyFields.of(facts).isSentinel(write.value(), getter);
  }

  private static boolean needsValue(Site<FieldRead> read, LazyGetter getter, Facts facts) {
    MethodDecl method = read.method();
    if (isAccessorOrSerialiser(method, getter, facts) || isCopiedToAnotherInstance(read, facts)) {
      return false;
    }
    boolean used = false;
    for (Op use : facts.origins().usesOf(read.op())) {
      if (UnsetTest.of(use, facts) != null || isPredicateOfTest(use, facts)) {
        if (!decidesEquality(method, getter)) {
          return false;
        }
      } else {
        used = true;
      }
    }
    return used && !fillsItself(read.code(), getter, facts);
  }

  /** {@code f instanceof T}, or {@code Double.isNaN(f)} in a condition. */
  private static boolean isPredicateOfTest(Op use, Facts facts) {
    if (use instanceof Computation test) {
      return test.operator() == Computation.Operator.INSTANCE_OF;
    }
    return use instanceof Call
        && use.users().size() == 1
        && UnsetTest.of(use.users().get(0), facts) != null;
  }

  private static boolean fillsItself(Code code, LazyGetter getter, Facts facts) {
    for (LazyFill fill : LazyFields.of(facts).fillsIn(code)) {
      if (fill.filled().contains(getter.field()) && decidesEquality(code.method(), getter)) {
        return true;
      }
    }
    return false;
  }

  /** A setter reads the old value to compare or announce it; a serialiser stores what there is. */
  private static boolean isAccessorOrSerialiser(MethodDecl method, LazyGetter getter, Facts facts) {
    return (facts.accessors().isSetter(method)
            && facts.accessors().fieldNamedBy(method) == getter.field())
        || method.name().equals("writeObject")
        || method.name().equals("writeExternal");
  }

  private static boolean isCopiedToAnotherInstance(Site<FieldRead> read, Facts facts) {
    Set<Value> carriers = new HashSet<>();
    Deque<Op> pending = new ArrayDeque<>(read.op().users());
    while (!pending.isEmpty()) {
      Op use = pending.remove();
      if (use instanceof FieldWrite write) {
        if (write.field().name().equals(read.op().field().name())
            && write.receiver() != read.op().receiver()) {
          return true;
        }
      } else if (use instanceof Invocation call && takesCache(call, read.op(), facts)) {
        return true;
      } else if (isNullTolerantStep(use, read.op()) && carriers.add(use)) {
        pending.addAll(use.users());
      }
    }
    return false;
  }

  /** A merge, or a static copying helper; a call on the value itself would fail if it is unset. */
  private static boolean isNullTolerantStep(Op use, FieldRead read) {
    return use instanceof Merge
        || (use instanceof Call call && call.receiver() == null && call.arguments().contains(read));
  }

  private static boolean takesCache(Invocation call, FieldRead read, Facts facts) {
    if (call.method().isConstructor()) {
      return facts.program().isSubtype(call.method().owner(), read.field().owner());
    }
    return call.receiver() != read.receiver()
        && PropertyNames.hasPrefix(call.method().name(), "set")
        && call.method().owner().equals(read.field().owner());
  }

  /** There a null test is no guard: the answer still depends on whether the getter was called. */
  private static boolean decidesEquality(MethodDecl method, LazyGetter getter) {
    boolean equality =
        method.name().equals("hashCode")
            ? method.parameterTypes().isEmpty()
            : method.name().equals("equals") && method.parameterTypes().size() == 1;
    return equality
        && getter.tested() == getter.field()
        && !TypeNames.isPrimitive(getter.field().type());
  }

  private static String message(MethodDecl reader, LazyGetter getter) {
    String call = Names.of(getter.method());
    String harm =
        decidesEquality(reader, getter) ? ", so calling the getter changes its result" : "";
    return Names.leading(reader)
        + " reads "
        + Names.of(getter.field())
        + " directly, but "
        + call
        + " fills it on first use"
        + harm
        + "; call "
        + call
        + " instead.";
  }
}
