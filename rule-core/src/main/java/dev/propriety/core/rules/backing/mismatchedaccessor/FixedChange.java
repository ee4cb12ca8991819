package dev.propriety.core.rules.backing.mismatchedaccessor;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.Accessors;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.effects.EffectSummary;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.ListedMutations;
import dev.propriety.core.facts.effects.Mutation;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.names.PropertyNames;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.rule.Names;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The change that a setter makes whatever its only argument is. */
final class FixedChange {
  private final Facts facts;
  private final Code code;
  private final MethodDecl setter;

  FixedChange(Facts facts, Code code) {
    this.facts = facts;
    this.code = code;
    this.setter = code.method();
  }

  @Nullable Drop find(Parameter argument, List<Store> stores) {
    MethodDecl getter = getter();
    // A supertype's setter may be a hook, whose argument this class does not need.
    if (getter == null && !facts.program().overriddenBy(setter).isEmpty()) {
      return null;
    }
    boolean flag = Property.fits(argument.type(), TypeNames.BOOLEAN, facts);
    for (Store store : stores) {
      if (store.isConstant(facts)
          && !(store.value() instanceof Constant constant && constant.isNull())
          && (store.takes(argument, facts) || (flag && store.op() instanceof Call))
          && (getter == null ? changesObject(store.op()) : shows(getter, store.op()))) {
        return store.asConstantIn(setter, argument);
      }
    }
    for (Op op : flag ? setter.ops() : List.<Op>of()) {
      FieldDecl changed = getter != null || addsFlag(op) ? changedBy(op, getter) : null;
      if (changed != null) {
        return Drop.of(setter, argument, op, "changes " + Names.of(changed) + " even for false");
      }
    }
    for (Store store : stores) {
      if (flag && getter != null && shows(getter, store.op())) {
        return Drop.of(setter, argument, store.op(), "calls " + store.target() + " even for false");
      }
    }
    return null;
  }

  /** {@code flags |= BOLD} or {@code styles.add(BOLD)}, whose opposite is plain. */
  boolean addsFlag(Op op) {
    if (op instanceof FieldWrite write) {
      return write.value() instanceof Computation step
          && step.operator() == Computation.Operator.OTHER;
    }
    Mutation change =
        op instanceof Call call && call.arguments().size() == 1
            ? ListedMutations.of(facts).by(call)
            : null;
    return change != null && change.kind() == Mutation.Kind.ADDS;
  }

  private boolean changesObject(Op op) {
    return changedBy(op, null) != null || partSetBy(op) != null;
  }

  /** Whether the getter reads the field that the operation changes, or asks the same part. */
  private boolean shows(MethodDecl getter, Op op) {
    Value part = partSetBy(op);
    for (Op read : part == null ? List.<Op>of() : getter.ops()) {
      if ((read instanceof FieldRead one
              && part instanceof FieldRead other
              && one.field().equals(other.field()))
          || (read instanceof Call asked
              && part instanceof Call set
              && asked.method().equals(set.method()))) {
        return true;
      }
    }
    return changedBy(op, getter) != null;
  }

  /** The receiver of the call, if it is an object that {@code this} holds or supplies. */
  private @Nullable Value partSetBy(Op op) {
    Value receiver = op instanceof Call call ? call.receiver() : null;
    Value part = receiver == null ? null : facts.origins().single(receiver);
    return part != null && facts.origins().isThis(Accessors.receiverOf(part)) ? part : null;
  }

  /** The getter of the setter's property, declared or inherited. */
  @Nullable MethodDecl getter() {
    String name = setter.name();
    String rest = Convention.SETTER.restOf(name);
    rest = rest != null ? rest : Convention.WITHER.restOf(name);
    List<String> names = new ArrayList<>(List.of(PropertyNames.ofBuilderStep(name)));
    for (String prefix : rest == null ? List.<String>of() : Convention.GETTER.words()) {
      names.add(0, prefix + rest);
    }
    String owner = setter.owner().name();
    for (String candidate : names) {
      MethodDecl getter =
          facts.program().method(new MethodRef(owner, candidate, List.of(), TypeNames.UNRESOLVED));
      if (getter != null && !getter.returnType().equals(TypeNames.VOID)) {
        return getter;
      }
    }
    return null;
  }

  /** An own field that the operation changes and, if there is a reader, that it reads. */
  @Nullable FieldDecl changedBy(Op op, @Nullable MethodDecl reader) {
    Effects effects = Effects.of(facts);
    EffectSummary step = effects.summaryOf(op, code);
    for (FieldDecl field : step.fields()) {
      if (step.modifies(field).isYes()
          && (reader == null || effects.summaryOf(reader).reads(field).isYes())) {
        return field;
      }
    }
    return null;
  }
}
