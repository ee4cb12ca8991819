package dev.propriety.core.rules.backing.mismatchedaccessor;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.Accessors;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.InPlaceChanges;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.facts.types.Surroundings;
import dev.propriety.core.facts.values.Inputs;
import dev.propriety.core.flow.ArrayRead;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.TypeNames;
import org.jspecify.annotations.Nullable;

/** Finds the sibling field that one getter gives in place of the like-named field. */
final class GetterMismatch {
  private final Facts facts;
  private final Property property;
  private final Code code;

  GetterMismatch(Facts facts, Property property, Code code) {
    this.facts = facts;
    this.property = property;
    this.code = code;
  }

  @Nullable Mismatch find() {
    MethodDecl getter = code.method();
    FieldDecl expected = property.field();
    Op source = property.isUsedIn(getter) ? null : onlyStateInResult();
    FieldDecl sibling = source == null ? null : facts.accessors().fieldReadBy(source);
    if (source == null
        || sibling == null
        || !property.isSibling(sibling)
        || property.mayBeUsedBy(Effects.of(facts).summaryOf(getter))) {
      return null;
    }
    boolean returnsIt = false;
    boolean wrapsIt = false;
    for (Value result : Paths.returnedValues(code.body())) {
      returnsIt |= facts.origins().canBe(result, source);
      for (Value origin : facts.origins().of(result)) {
        wrapsIt |= origin instanceof Op && !(origin instanceof FieldRead);
      }
    }
    boolean sameType = sibling.type().equals(expected.type());
    // Otherwise the result must be a wrapper, such as an Optional, around another property.
    boolean typesMatch =
        property.fits(expected.type(), getter.returnType())
            ? sameType || (returnsIt && property.fits(sibling.type(), expected.type()))
            : sameType
                && (returnsIt
                    || (wrapsIt
                        && (!TypeNames.isPrimitive(getter.returnType()) || unwrapsAtomic(sibling))))
                && property.hasAccessors(sibling);
    return typesMatch
            && ((isLostToUsers(expected) && !(isWorkedOut(expected) && isWorkedOut(sibling)))
                || !facts.accessors().gettersOf(sibling).isEmpty())
        ? new Mismatch(Mismatch.Kind.RETURNS_SIBLING, expected, source, sibling)
        : null;
  }

  /** {@code sent.get()}: a counter that is made for threads stands for its number. */
  private boolean unwrapsAtomic(FieldDecl sibling) {
    return facts.api().isJdkType(sibling.type(), TypeTrait.SHARED_TYPE)
        && facts.program().isSubtype(sibling.type(), TypeNames.NUMBER);
  }

  /**
   * Of two numbers that the class keeps for itself, such as a capacity and a count, either can be
   * what a name means.
   */
  private boolean isWorkedOut(FieldDecl field) {
    boolean workedOut = false;
    for (Site<FieldWrite> write : facts.writesOf(field)) {
      workedOut |= write.op().value() instanceof Op && !write.method().isConstructor();
    }
    return workedOut
        && TypeNames.isPrimitive(field.type())
        && facts.accessors().settersOf(field).isEmpty()
        && steersWork(field);
  }

  /** A tally that is only ever reported steers nothing. */
  private boolean steersWork(FieldDecl field) {
    for (Site<FieldAccess> access : facts.nestOf(field.owner()).accessesOf(field)) {
      for (Op use : access.op().users()) {
        if (use instanceof Branch || use instanceof ArrayRead || use instanceof FieldWrite) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * What only a constructor is given, and the class works with, need not be what the getter means.
   */
  private boolean isLostToUsers(FieldDecl expected) {
    boolean isWorkedWith = false;
    boolean canChange =
        !InPlaceChanges.of(facts).to(expected, facts.nestOf(expected.owner())).isEmpty();
    for (Site<FieldAccess> access : facts.nestOf(expected.owner()).accessesOf(expected)) {
      boolean reads = access.op() instanceof FieldRead;
      isWorkedWith |= reads && !JavaMethods.treatsAsValue(access.method().ref());
      canChange |= !reads && !access.method().isConstructor();
    }
    // In a larger design, only a setter shows that it is a property and no working state.
    canChange &=
        !facts.accessors().settersOf(expected).isEmpty()
            || !new Surroundings(facts).embed(expected.owner());
    return isNamedAfter(expected) && (canChange || !isWorkedWith);
  }

  /**
   * A supertype chose an override's name, and a field of the class's own work may just share it.
   */
  private boolean isNamedAfter(FieldDecl expected) {
    boolean isWorkingState = false;
    for (Site<FieldWrite> write : facts.writesOf(expected)) {
      if (!(write.op().value() instanceof Constant)) {
        if (write.method().isConstructor()
            || Convention.SETTER.matches(write.method().name())
            || facts.accessors().isSetter(write.method())) {
          return true;
        }
        isWorkingState = true;
      }
    }
    return !isWorkingState || facts.program().overriddenBy(code.method()).isEmpty();
  }

  /** The first read of the one field behind the result. Several make a property of their own. */
  private @Nullable Op onlyStateInResult() {
    Inputs inputs = facts.origins().inputsOf(Paths.returnedValues(code.body()), code.body());
    Op first = null;
    for (Op op : code.body().ops()) {
      FieldDecl own =
          op instanceof FieldRead && property.field().isStatic()
              ? facts.origins().ownField(op)
              : null;
      boolean state =
          facts.origins().isThis(Accessors.receiverOf(op)) || (own != null && !own.isFinal());
      if (state && inputs.include(op).isPossible()) {
        FieldDecl field =
            op instanceof Call call && call.isViaSuper() ? null : facts.accessors().fieldReadBy(op);
        if (field == null || (first != null && field != facts.accessors().fieldReadBy(first))) {
          return null;
        }
        first = first == null ? op : first;
      }
    }
    return first;
  }
}
