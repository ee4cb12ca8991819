package dev.propriety.core.rules.copies.lostmutation;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.names.PropertyNames;
import dev.propriety.core.facts.ownership.Lineage;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.facts.results.CallResult;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.Program;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Names;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whether a call reads as one for the owner's own object, and yet gives a new one. */
final class CopyingGetter {
  private static final String NO_COPY = "a new object on each call";

  private final CallResult result;
  private final Call call;
  private final Facts facts;
  private boolean makesSomething;

  /** Whether some path copies a part of the receiver or static state, as opposed to cloning it. */
  private boolean copiesState;

  /** Asks the callee alone first, which spares tracing the operands of most calls. */
  CopyingGetter(CallResult result, Facts facts) {
    this.result = result;
    this.call = result.call();
    this.facts = facts;
    for (Lineage lineage : Ownership.of(facts).resultOf(call, result.code())) {
      Lineage copy = lineage.backing();
      makesSomething |= lineage.holder().isNew();
      copiesState |=
          copy.kind() == Lineage.Kind.COPY
              && (copy.rootField() != null
                  || (copy.is(Lineage.Mark.WHOLE) && !copy.is(Lineage.Mark.CLONED)));
    }
  }

  /** Nobody takes a factory's product, a clone or a resource for the owner's state. */
  boolean alwaysCopies() {
    // A part or view of a copy is judged where that copy is handed out.
    return makesSomething
        && (result.isAlwaysNew() || (copiesState && result.copiesWhatItHas()))
        && (looksLikeProperty() || copiesState)
        && !facts.api().has(call.type(), TypeTrait.RESOURCE_TYPE);
  }

  /** Whether it gives the live object where there is one, and otherwise a blank. */
  boolean fallsBackOnBlank() {
    boolean blank = false;
    boolean live = false;
    for (Lineage lineage : makesSomething || isGivenBlank() ? inCaller() : List.<Lineage>of()) {
      if (!lineage.holder().isNew()) {
        live |= lineage.kind() != Lineage.Kind.NULL;
      } else if (lineage.kind() == Lineage.Kind.FRESH) {
        blank |= lineage.is(Lineage.Mark.EMPTY) || result.stateField() != null;
      } else if (lineage.isNew()) {
        return false;
      }
    }
    return blank && live;
  }

  /** What it returns, in a message's words. */
  String describeCopy() {
    FieldDecl state = result.stateField();
    // What an iterator yields next is no copy of it.
    if (state != null && facts.api().has(state.type(), TypeTrait.ITERATOR_TYPE)) {
      return NO_COPY;
    }
    boolean copy = false;
    for (Lineage lineage : inCaller()) {
      copy |= lineage.backing().kind() == Lineage.Kind.COPY;
    }
    return state != null ? "a copy of " + Names.of(state) : (copy ? "a copy" : NO_COPY);
  }

  /** The setter of the same property that accepts the result. */
  @Nullable MethodDecl setter() {
    String setter = PropertyNames.setterFor(call.method().name());
    Program program = facts.program();
    for (String ancestor : program.ancestry(call.method().owner())) {
      TypeDecl type = call.arguments().isEmpty() ? program.type(ancestor) : null;
      for (MethodDecl method : type == null ? List.<MethodDecl>of() : type.methods(setter)) {
        if (!method.isPrivate()
            && method.isStatic() == (call.receiver() == null)
            && facts.accessors().isSetter(method)
            && program.isSubtype(call.type(), method.parameterTypes().get(0))) {
          return method;
        }
      }
    }
    return null;
  }

  private List<Lineage> inCaller() {
    return Ownership.of(facts).asReturned(call, result.code());
  }

  /** As in {@code getOrDefault(key, new ArrayList<>())}. */
  private boolean isGivenBlank() {
    for (Value argument : call.arguments()) {
      if (argument instanceof New && argument.users().size() == 1) {
        return true;
      }
    }
    return false;
  }

  private boolean looksLikeProperty() {
    String name = call.method().name();
    MethodDecl method = facts.program().method(call.method());
    return Convention.GETTER.matches(name)
        ? !Convention.OPERATION.matches(name)
        : method != null && facts.accessors().fieldNamedBy(method) != null;
  }
}
