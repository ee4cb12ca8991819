package dev.propriety.core.facts.fields;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Answer;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.names.PropertyNames;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Caught;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.HashSet;
import java.util.Set;

/** The one account of what a field is for. */
public final class FieldRoles {
  private final Facts facts;

  public FieldRoles(Facts facts) {
    this.facts = facts;
  }

  /** Unknown if the role shows in the code of the field's nest, and some of that is unreadable. */
  public Answer plays(FieldDecl field, FieldRole role) {
    return switch (role) {
      case SETTING -> Answer.of(!facts.accessors().settersOf(field).isEmpty());
      case IDENTITY ->
          Answer.of(
              facts.api().marks(field, TypeTrait.PER_OBJECT_ANNOTATION)
                  || facts.api().has(field.type(), TypeTrait.PER_OBJECT_TYPE));
      case COLLABORATOR -> Answer.of(facts.api().marks(field, TypeTrait.INJECTING_ANNOTATION));
      case LINK -> Answer.of(isLinkToItsOwnKind(field) || isPlaceAmongNeighbours(field));
      case RESULT_TABLE -> Answer.of(isNamedAsCache(field));
      case CACHE -> seenInNest(isCache(field), field);
      case CHANGE_TRACKER -> seenInNest(isChangeFlag(field) || isHiddenCounter(field), field);
      case SCRATCH -> seenInNest(isRestoredAfterEachUse(field), field);
      case LISTENERS -> seenInNest(holdsListeners(field), field);
    };
  }

  /** Whether it plays a role that belongs to one object, so that a copy rightly starts afresh. */
  public Answer belongsToOneObject(FieldDecl field) {
    Answer answer = Answer.NO;
    for (FieldRole role : FieldRole.values()) {
      answer = role == FieldRole.SETTING || answer.isYes() ? answer : answer.or(plays(field, role));
    }
    return answer;
  }

  private Answer seenInNest(boolean seen, FieldDecl field) {
    return seen ? Answer.YES : Answer.notFound(facts.nestOf(field.owner()).isComplete());
  }

  private boolean isCache(FieldDecl field) {
    if (LazyFields.of(facts).isLazy(field)) {
      // What callers can set is a property with a lazy default.
      return plays(field, FieldRole.SETTING).isNo()
          && (isNamedAsCache(field) || !CallersContents.areIn(field, facts));
    }
    return isNamedAsCache(field);
  }

  /** A table of results is filled entry by entry like any other map, so only its name tells. */
  private static boolean isNamedAsCache(FieldDecl field) {
    String name = PropertyNames.ofField(field.name());
    return Convention.CACHED_VALUE.matches(name)
        || (!TypeNames.isScalar(field.type()) && Convention.CACHE.matches(name));
  }

  private static boolean isChangeFlag(FieldDecl field) {
    return field.type().equals(TypeNames.BOOLEAN)
        && Convention.CHANGE_FLAG.matches(PropertyNames.ofField(field.name()));
  }

  /** The copy of a node has no place yet among the parents and neighbours of the original. */
  private static boolean isLinkToItsOwnKind(FieldDecl field) {
    return field.type().equals(field.owner().name())
        || (!TypeNames.isScalar(field.type())
            && Convention.PARENT.matches(PropertyNames.ofField(field.name())));
  }

  private static boolean isPlaceAmongNeighbours(FieldDecl field) {
    if (Convention.POSITION.matches(PropertyNames.ofField(field.name()))) {
      for (FieldDecl sibling : field.owner().fields()) {
        if (!sibling.isStatic() && isLinkToItsOwnKind(sibling)) {
          return true;
        }
      }
    }
    return false;
  }

  /** A private number that is only counted up, and that no accessor shows. */
  private boolean isHiddenCounter(FieldDecl field) {
    if (!field.isPrivate()
        || !TypeNames.isPrimitive(field.type())
        || !facts.accessors().namedAfter(field).isEmpty()) {
      return false;
    }
    boolean counted = false;
    for (Site<FieldWrite> write : facts.writesOf(field)) {
      Value value = write.op().value();
      if (value instanceof Computation sum
          && sum.operator() == Computation.Operator.ADD
          && sum.operands().get(1) instanceof Constant step
          && step.isNumber(1)) {
        counted = true;
      } else if (!(value instanceof Constant)) {
        return false;
      }
    }
    return counted;
  }

  /** Working state: whatever assigns it puts it back in a {@code finally} block. */
  private boolean isRestoredAfterEachUse(FieldDecl field) {
    Set<MethodDecl> writers = new HashSet<>();
    Set<MethodDecl> restorers = new HashSet<>();
    for (Site<FieldWrite> write : facts.writesOf(field)) {
      if (!write.op().isInitialiser()) {
        writers.add(write.method());
      }
      if (isInFinally(write)) {
        restorers.add(write.method());
      }
    }
    return !restorers.isEmpty() && restorers.containsAll(writers);
  }

  private static boolean isInFinally(Site<FieldWrite> write) {
    Body body = write.code().body();
    for (Op op : body.ops()) {
      if (op instanceof Caught caught
          && caught.types().isEmpty()
          && body.dominators().dominates(op, write.op())) {
        return true;
      }
    }
    return false;
  }

  private boolean holdsListeners(FieldDecl field) {
    if (TypeNames.isScalar(field.type())) {
      return false;
    }
    // Element types are erased, so a list shows what it holds by its name or by what is added.
    return Convention.LISTENER.matches(field.name())
        || isListener(field.type())
        || (facts.api().has(field.type(), TypeTrait.MUTABLE_TYPE) && takesListeners(field));
  }

  private boolean takesListeners(FieldDecl field) {
    for (Site<FieldAccess> access : facts.nestOf(field.owner()).accessesOf(field)) {
      for (Op use : facts.origins().usesOf(access.op())) {
        if (use instanceof Call call && facts.api().has(call.method(), MethodTrait.RESIZES)) {
          for (Value argument : call.arguments()) {
            String type = facts.origins().single(argument).type();
            if (type != null
                && (isListener(type) || facts.api().has(type, TypeTrait.CALLBACK_TYPE))) {
              return true;
            }
          }
        }
      }
    }
    return false;
  }

  private boolean isListener(String type) {
    return Convention.LISTENER.matches(TypeNames.simpleName(type))
        || facts.api().has(type, TypeTrait.LISTENER_TYPE);
  }
}
