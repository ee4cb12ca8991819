package dev.propriety.core.facts.fields;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Answer;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.names.PropertyNames;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Throw;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.TypeNames;

/** The one account of what a field is for. */
public final class FieldRoles {
  private final Facts facts;

  public FieldRoles(Facts facts) {
    this.facts = facts;
  }

  /** Unknown if the role shows in the code of the field's nest, and some of that is unreadable. */
  public Answer plays(FieldDecl field, FieldRole role) {
    return switch (role) {
      case IDENTITY ->
          Answer.of(
              facts.api().marks(field, TypeTrait.PER_OBJECT_ANNOTATION)
                  || facts.api().has(field.type(), TypeTrait.PER_OBJECT_TYPE));
      case COLLABORATOR -> Answer.of(facts.api().marks(field, TypeTrait.INJECTING_ANNOTATION));
      case LINK -> Answer.of(isLinkToItsOwnKind(field));
      case RESULT_TABLE -> Answer.of(isNamedAsCache(field));
      case CHANGE_TRACKER -> Answer.of(isChangeFlag(field));
      case FREEZE_FLAG -> seenInNest(forbidsChanges(field), field);
      case CURSOR -> seenInNest(movesOnWhenRead(field), field);
      case LISTENERS -> seenInNest(holdsListeners(field), field);
    };
  }

  /** Whether it plays a role that belongs to one object, so that a copy rightly starts afresh. */
  public Answer belongsToOneObject(FieldDecl field) {
    Answer answer = Answer.NO;
    for (FieldRole role : FieldRole.values()) {
      answer = answer.isYes() ? answer : answer.or(plays(field, role));
    }
    return answer;
  }

  private Answer seenInNest(boolean seen, FieldDecl field) {
    return seen ? Answer.YES : Answer.notFound(facts.nestOf(field.owner()).isComplete());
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

  /** As in {@code if (readOnly) throw ...}, with no other condition. */
  private boolean forbidsChanges(FieldDecl field) {
    for (Site<FieldAccess> access : facts.nestOf(field.owner()).accessesOf(field)) {
      for (Op use : access.op().users()) {
        if (field.type().equals(TypeNames.BOOLEAN)
            && use instanceof Branch test
            && test.block().index() == 0
            && test.targetWhen(1).last() instanceof Throw) {
          return true;
        }
      }
    }
    return false;
  }

  /** As in {@code return text.charAt(position++)}. */
  private boolean movesOnWhenRead(FieldDecl field) {
    for (Site<FieldWrite> write : facts.writesOf(field)) {
      if (write.op().value() instanceof Computation step
          && facts.origins().accesses(step.operands().get(0), field)
          && write.method().parameterTypes().isEmpty()
          && !write.method().returnType().equals(TypeNames.VOID)
          && !facts.accessors().returnsThis(write.method())) {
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
                && (isListener(type)
                    || (facts.api().has(type, TypeTrait.CALLBACK_TYPE) && !shapesAResult(field)))) {
              return true;
            }
          }
        }
      }
    }
    return false;
  }

  /** Listeners hear of changes. Functions that a method applies to make its result are settings. */
  private boolean shapesAResult(FieldDecl field) {
    for (Site<FieldAccess> access : facts.nestOf(field.owner()).accessesOf(field)) {
      MethodDecl reader = access.method();
      String result = reader.returnType();
      if (access.op() instanceof FieldRead
          && !result.equals(TypeNames.VOID)
          && !TypeNames.isPrimitive(result)
          && !result.equals(field.type())
          && !facts.program().isSubtype(field.owner().name(), result)
          && Effects.of(facts).summaryOf(reader).modifies(field).isNo()
          && Effects.of(facts).summaryOf(reader).assignedFields().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private boolean isListener(String type) {
    return Convention.LISTENER.matches(TypeNames.simpleName(type))
        || facts.api().has(type, TypeTrait.LISTENER_TYPE);
  }
}
