package dev.propriety.core.facts.copying;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.Accessors;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.types.Exposure;
import dev.propriety.core.facts.types.Surroundings;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/** Who calls a copy constructor or copying method, and to what end. */
public record CopyCallers(MethodDecl copy, Facts facts) {
  /** Whether it is there for users, and is no step of its own package's work. */
  public boolean includeUsers() {
    return !new Surroundings(facts).keepResultOf(copy)
        && (copy.isPublic() || !(servesOtherEnds() || isBehindAnApi() || isKeptFromApi()));
  }

  /** Whether a method of its file offers the result as a copy. */
  public boolean isHandedOut() {
    for (Site<Op> use : callers()) {
      MethodDecl user = use.method();
      String type = copy.owner().name();
      boolean hasSource = !user.isStatic() || user.parameterTypes().contains(type);
      if (Copies.hasCopySignature(user) || (hasSource && user.returnType().equals(type))) {
        return true;
      }
    }
    return false;
  }

  /** Whether a method that is named as a copy builds on it. */
  public boolean isOfferedAsCopy() {
    for (Site<Op> use : callers()) {
      if (!use.method().isConstructor() && Copies.hasCopySignature(use.method())) {
        return true;
      }
    }
    return false;
  }

  /** A class with a public API that does not use the copy itself keeps it for its package. */
  private boolean isKeptFromApi() {
    if (copy.has(Modifier.PROTECTED | Modifier.PRIVATE)) {
      return false;
    }
    boolean hasApi = false;
    for (MethodDecl method : copy.owner().methods()) {
      hasApi |= method.isPublic() && facts.accessors().isGetter(method);
    }
    return hasApi
        && Exposure.of(facts).isNameableOutsidePackage(copy.owner())
        && callers().isEmpty();
  }

  /**
   * Its file uses it only to make something else, such as a child context or a one-off connection.
   */
  private boolean servesOtherEnds() {
    List<Site<Op>> uses = callers();
    for (Site<Op> use : uses) {
      MethodDecl user = use.method();
      boolean hasSource = !user.isStatic() || user.parameterTypes().contains(copy.owner().name());
      boolean handsItOut =
          !user.isConstructor()
              && hasSource
              && facts.program().isSubtype(copy.owner().name(), user.returnType());
      // An owner's constructor copies its part.
      boolean keepsIt =
          user.isConstructor()
              && user.parameterTypes().contains(copy.owner().name())
              && !facts.program().isSubtype(user.owner().name(), copy.owner().name());
      if (handsItOut
          || keepsIt
          || (Copies.hasCopySignature(user) && user.parameterTypes().size() <= 1)) {
        return false;
      }
    }
    return !uses.isEmpty() && !Exposure.of(facts).isForUsers(copy);
  }

  /**
   * Whether it is a constructor that the object's users cannot call, since they know only a public
   * supertype, and that no copying method offers to them.
   */
  private boolean isBehindAnApi() {
    TypeDecl type = copy.owner();
    if (!copy.isConstructor() || Exposure.of(facts).isNameableOutsidePackage(type)) {
      return false;
    }
    for (Site<Op> caller : callers()) {
      if (!caller.method().isConstructor() && !caller.method().isPrivate()) {
        return false;
      }
    }
    for (String name : facts.program().ancestry(type.name())) {
      TypeDecl above =
          TypeNames.isJdk(name) || TypeNames.shareTopLevel(name, type.name())
              ? null
              : facts.program().type(name);
      if (above != null && above.has(Modifier.INTERFACE) && above.isPublic()) {
        return true;
      }
    }
    return false;
  }

  /** Whether the copy is hidden, and each caller in its file goes on to give the field a value. */
  public boolean finishIt(FieldDecl field) {
    List<Site<Op>> callers = copy.has(Modifier.PUBLIC | Modifier.PROTECTED) ? List.of() : callers();
    for (Site<Op> caller : callers) {
      if (!(copy.isPrivate() && finishes(caller.method(), field)) && !empties(caller, field)) {
        return false;
      }
    }
    return !callers.isEmpty();
  }

  /** As in {@code copy.totals.clear()}, before they are worked out anew. */
  private boolean empties(Site<Op> caller, FieldDecl field) {
    for (Op op : caller.code().body().ops()) {
      if (op instanceof Call call
          && call.receiver() instanceof FieldRead part
          && call.arguments().isEmpty()
          && call.type().equals(TypeNames.VOID)
          && facts.origins().accesses(part, field)
          && facts.origins().canBe(part.receiver(), caller.op())
          && facts.api().has(call.method(), MethodTrait.RESIZES)) {
        return true;
      }
    }
    return false;
  }

  /** Itself, or in a helper such as an inherited {@code copyTo(target)}. */
  private boolean finishes(MethodDecl caller, FieldDecl field) {
    List<Code> codes = new ArrayList<>(facts.codes().of(caller));
    codes.addAll(Effects.of(facts).summaryOf(caller).reached());
    for (Code code : codes) {
      for (Op op : code.body().ops()) {
        Value target = Accessors.receiverOf(op);
        if (target != null
            && (code.method() == caller || facts.origins().single(target) instanceof Parameter)
            && assigns(op, field)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean assigns(Op op, FieldDecl field) {
    if (op instanceof FieldWrite write) {
      return !write.isInitialiser() && facts.origins().accesses(write, field);
    }
    MethodDecl callee = op instanceof Call call ? facts.program().method(call.method()) : null;
    return callee != null && facts.accessors().settersOf(field).contains(callee);
  }

  private List<Site<Op>> callers() {
    return facts.nestOf(copy.owner()).callersOf(copy);
  }
}
