package dev.propriety.core.rules.copies.shallowcopy;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.copying.Builders;
import dev.propriety.core.facts.copying.SettingSteps;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.ownership.Lineage;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.facts.types.Exposure;
import dev.propriety.core.facts.types.MutableTypes;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.This;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Names;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A builder keeps its source, or a product its builder, and a step changes the object that is kept.
 */
record KeptCounterparts(TypeDecl type, Facts facts) {
  /**
   * The witness: make a builder from a finished object, call a step, and that object has changed.
   */
  void addWritesThrough(FieldDecl draft, List<Finding> findings) {
    for (Site<FieldWrite> write : facts.writesOf(draft)) {
      MethodDecl method = write.method();
      if (!(facts.origins().single(write.op().value()) instanceof Parameter source)
          || !method.parameterTypes().equals(List.of(draft.type()))
          || !isReturnedByBuild(draft)) {
        continue;
      }
      boolean reopens = isCalledWith(method, source, true);
      boolean isHidden =
          method.isPrivate()
              || (!method.isPublic() && Exposure.of(facts).isNameableOutsidePackage(type));
      if (isHidden && !reopens && !isCalledWith(method, source, false)) {
        continue;
      }
      MethodDecl step =
          new Mutators(
                  type,
                  new Sharing(method, draft, new Site<>(write.code(), write.op()), false, false),
                  facts)
              .first();
      // An object that anyone can change may be handed in to be edited.
      if (step != null && (reopens || !hasOpenMutator(draft.type()))) {
        String message =
            Names.leading(method)
                + " keeps its source as "
                + Names.of(draft)
                + ", which "
                + Names.of(step)
                + " changes in place; give the builder a copy.";
        findings.add(Finding.at(method, write.op().position(), message).about(draft));
      }
    }
  }

  private boolean isReturnedByBuild(FieldDecl draft) {
    for (MethodDecl build : Builders.of(facts).buildMethodsOf(type)) {
      for (Lineage result : Ownership.of(facts).returnedBy(build)) {
        if (result.rootField() == draft) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the nest passes {@code this}, or else an argument of a method that users can call. */
  private boolean isCalledWith(MethodDecl method, Parameter source, boolean self) {
    for (Site<Op> caller : facts.nestOf(type).callersOf(method)) {
      if (caller.op() instanceof Invocation call
          && !caller.method().isPrivate()
          && !caller.method().isConstructor()) {
        Value passed = facts.origins().single(call.arguments().get(source.index()));
        if (self ? passed instanceof This : passed instanceof Parameter) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean hasOpenMutator(String product) {
    TypeDecl declared = facts.program().type(product);
    if (declared == null || declared.has(Modifier.ABSTRACT)) {
      return true;
    }
    for (MethodDecl method : declared.methods()) {
      if (!method.isPrivate()
          && (method.isPublic() || !declared.isPublic())
          && !method.isStatic()
          && !method.isConstructor()
          && !method.parameterTypes().isEmpty()
          && !Effects.of(facts).summaryOf(method).assignedFields().isEmpty()) {
        return true;
      }
    }
    return MutableTypes.of(facts).isMutableDataClass(product);
  }

  /** The witness: ask a product for its builder, call a step, and ask again. */
  void addHandouts(FieldDecl kept, List<Finding> findings) {
    TypeDecl builder = facts.program().type(kept.type());
    if (builder == null || !isSetByConstructorAlone(kept)) {
      return;
    }
    for (MethodDecl method : type.methods()) {
      if (method.isPrivate()
          || !method.returnType().equals(kept.type())
          || facts.accessors().fieldReturnedBy(method) != kept) {
        continue;
      }
      MethodDecl step = firstStepOf(builder);
      if (step != null && (method.isPublic() || !type.isPublic())) {
        String message =
            Names.of(method)
                + " hands out the builder that this "
                + Names.of(type)
                + " keeps, which "
                + Names.of(step)
                + " changes in place; return a new builder.";
        for (Op op : method.ops()) {
          if (op instanceof Return) {
            findings.add(Finding.at(method, op.position(), message).about(kept));
          }
        }
      }
    }
  }

  /** One that is made around the product is a part of it, and there to change it. */
  private boolean isSetByConstructorAlone(FieldDecl field) {
    List<Site<FieldWrite>> writes = facts.writesOf(field);
    for (Site<FieldWrite> write : writes) {
      Value kept = facts.origins().single(write.op().value());
      if (!write.method().isConstructor()
          || (kept instanceof New made
              && made.operands().size() == 1
              && made.operands().get(0) instanceof This)) {
        return false;
      }
    }
    return !writes.isEmpty();
  }

  private @Nullable MethodDecl firstStepOf(TypeDecl builder) {
    SettingSteps steps = new SettingSteps(builder, facts);
    for (FieldDecl setting : builder.fields()) {
      MethodDecl step = setting.isStatic() ? null : steps.stepFor(setting, type);
      if (step != null) {
        return step;
      }
    }
    return null;
  }
}
