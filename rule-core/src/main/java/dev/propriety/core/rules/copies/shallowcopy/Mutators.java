package dev.propriety.core.rules.copies.shallowcopy;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.calls.CallerWalk;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.copying.Copies;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.FieldEffect;
import dev.propriety.core.facts.effects.InPlaceChange;
import dev.propriety.core.facts.effects.InPlaceChanges;
import dev.propriety.core.facts.names.PropertyNames;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which method changes a shared value at a user's request, so that the other object shows it. */
record Mutators(TypeDecl type, Facts facts) {
  /** Null if there is none, or if the fault lies in another copy and shows there already. */
  @Nullable MethodDecl thatShows(Sharing sharing) {
    FieldDecl field = sharing.field();
    if (sharing.delegated() && (field.owner() == type || field.isPrivate())) {
      return null;
    }
    MethodDecl above = null;
    for (String name : facts.program().ancestry(type.name())) {
      TypeDecl parent =
          facts.program().isSubtype(name, field.owner().name()) ? facts.program().type(name) : null;
      above =
          above != null || parent == null || parent == type ? above : declaredIn(parent, sharing);
    }
    MethodDecl own = sharing.delegated() && above != null ? null : declaredIn(type, sharing);
    return own != null || sharing.delegated() ? own : above;
  }

  private @Nullable MethodDecl declaredIn(TypeDecl owner, Sharing sharing) {
    FieldDecl field = sharing.field();
    List<InPlaceChange> changes = InPlaceChanges.of(facts).to(field, facts.nestOf(owner));
    for (InPlaceChange change : changes) {
      MethodDecl method = change.site().method();
      if ((!sharing.elementsOnly() || change.reach() == InPlaceChange.Reach.ELEMENT)
          && runsOnObjectsOf(owner, method)
          && isRequested(change)
          && !isRenewedBy(method, field)
          && !isScratchOf(method, field, changes)) {
        return method;
      }
    }
    return null;
  }

  /** Classes nested side by side share a nest, but a sibling's method is not this class's. */
  private boolean runsOnObjectsOf(TypeDecl owner, MethodDecl method) {
    TypeDecl inner = method.owner();
    while (inner != null && inner != owner) {
      inner = facts.program().enclosingType(inner);
    }
    return inner == owner || facts.program().enclosingType(owner) == method.owner();
  }

  /** Whether a method that users call is there to make the change, itself or through helpers. */
  private boolean isRequested(InPlaceChange change) {
    Op op = change.site().op();
    if (change.whileBuilding()
        || change.isIncidental()
        || (op instanceof Call call
            && facts.api().has(call.method().owner(), TypeTrait.SHARED_TYPE))) {
      return false;
    }
    CallerWalk<Value> walk = facts.callerWalk();
    Value stored = op.operands().get(op.operands().size() - 1);
    // A table of results needs a key and a value, so add(x) and poll() fill none.
    boolean addsOrTakes = change.resizes() && op.operands().size() <= 2;
    boolean requested = isMutator(change.site().method(), stored, addsOrTakes, walk);
    for (CallerWalk.Caller<Value> caller : walk) {
      Value passed = caller.operandFor(facts.origins().single(caller.carried()));
      requested |=
          facts.lifecycle().isConstructionOrTeardown(caller.code()).isNo()
              && isMutator(
                  caller.code().method(), passed == null ? caller.op() : passed, false, walk);
    }
    return requested;
  }

  /** One that has an answer to give must store its argument. A hidden one leaves it to callers. */
  private boolean isMutator(
      MethodDecl method, Value stored, boolean addsOrTakes, CallerWalk<Value> walk) {
    if (method.isPrivate()) {
      walk.climb(method, stored);
      return false;
    }
    String result = method.returnType();
    return facts.lifecycle().isHookOfConstructionOrTeardown(method).isNo()
        && !PropertyNames.promisesProperty(method.name())
        && (result.equals(TypeNames.VOID)
            || result.equals(method.owner().name())
            || facts.accessors().returnsThis(method)
            || addsOrTakes
            || facts.origins().single(stored) instanceof Parameter);
  }

  /** A transient value that the method drops, or replaces without a look at the old one. */
  private boolean isRenewedBy(MethodDecl method, FieldDecl field) {
    Set<Code> readers = new HashSet<>();
    for (FieldEffect effect :
        field.has(Modifier.TRANSIENT)
            ? Effects.of(facts).summaryOf(method).on(field)
            : List.<FieldEffect>of()) {
      if (readers.add(effect.site().code())
          ? effect.op() instanceof FieldWrite
          : effect.op() instanceof FieldWrite write && write.value() instanceof Constant) {
        return true;
      }
    }
    return false;
  }

  /** The method overwrites the contents and then uses them, and no other shows them to users. */
  private boolean isScratchOf(MethodDecl method, FieldDecl field, List<InPlaceChange> changes) {
    Set<Object> changing = new HashSet<>();
    InPlaceChange first = null;
    for (InPlaceChange change : changes) {
      changing.add(change.site().method());
      changing.add(change.site().op());
      first = first == null && change.site().method() == method ? change : first;
    }
    boolean used = false;
    for (Site<FieldAccess> access : facts.nestOf(method.owner()).accessesOf(field)) {
      MethodDecl reader = access.method();
      if (reader == method && first != null && first.overwrites(field, facts)) {
        for (Op use : facts.origins().usesOf(access.op())) {
          used |=
              !changing.contains(use)
                  && !(use instanceof Branch || use instanceof Computation)
                  && Paths.canFollow(first.site().op(), use);
        }
      } else if (!changing.contains(reader)
          && !reader.isPrivate()
          && !reader.isConstructor()
          && !Copies.hasCopySignature(reader)) {
        return false;
      }
    }
    return used;
  }
}
