package dev.propriety.core.facts.copying;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.PropertyNames;
import dev.propriety.core.facts.Site;
import dev.propriety.core.facts.lazy.LazyFields;
import dev.propriety.core.facts.values.Collaborators;
import dev.propriety.core.facts.values.MutableTypes;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Caught;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.Annotation;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeNames;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Which fields belong to one object, so that a copy rightly starts without their value. */
public final class PerObjectState {
  private static final Set<String> IDENTITY_ANNOTATIONS =
      Set.of(
          "Id",
          "EmbeddedId",
          "GeneratedValue",
          "Version",
          "Transient",
          "CreatedDate",
          "LastModifiedDate",
          "CreationTimestamp",
          "UpdateTimestamp",
          "LazyInit");
  private static final Set<String> CHANGE_FLAGS = Set.of("dirty", "modified", "changed");
  private static final String[] LISTENER_WORDS = {"listener", "observer", "subscriber", "callback"};

  private PerObjectState() {}

  public static boolean includes(FieldDecl field, Facts facts) {
    return isIdentity(field)
        || Collaborators.isInjected(field)
        || isLinkToItsOwnKind(field)
        || isPlaceAmongNeighbours(field)
        || tracksItsOwnLife(field, facts)
        || isHiddenCounter(field, facts)
        || isRestoredAfterEachUse(field, facts)
        || holdsListeners(field, facts)
        || isCache(field, facts);
  }

  /** Whether the field only remembers what can be worked out again. */
  private static boolean isCache(FieldDecl field, Facts facts) {
    if (LazyFields.of(facts).isLazy(field)) {
      // What callers can set is a property with a lazy default.
      return facts.accessors().settersOf(field).isEmpty()
          && (isTableOfResults(field) || !CallersContents.areIn(field, facts));
    }
    return isTableOfResults(field);
  }

  /** Such a table is filled entry by entry like any other map, so only its name tells. */
  static boolean isTableOfResults(FieldDecl field) {
    String name = PropertyNames.ofField(field.name());
    return PropertyNames.hasPrefix(name, "cached")
        || (!MutableTypes.isScalar(field.type())
            && (name.equals("cache") || name.endsWith("Cache") || name.equals("memo")));
  }

  private static boolean isIdentity(FieldDecl field) {
    for (Annotation annotation : field.annotations()) {
      if (IDENTITY_ANNOTATIONS.contains(annotation.simpleName())) {
        return true;
      }
    }
    return false;
  }

  /** The copy of a node has no place yet among the parents and neighbours of the original. */
  private static boolean isLinkToItsOwnKind(FieldDecl field) {
    return field.type().equals(field.owner().name())
        || (!MutableTypes.isScalar(field.type())
            && PropertyNames.ofField(field.name()).equals("parent"));
  }

  private static boolean isPlaceAmongNeighbours(FieldDecl field) {
    if (PropertyNames.ofField(field.name()).equals("index")) {
      for (FieldDecl sibling : field.owner().fields()) {
        if (!sibling.isStatic() && isLinkToItsOwnKind(sibling)) {
          return true;
        }
      }
    }
    return false;
  }

  /** A new object has no unsaved changes and no work under way. */
  private static boolean tracksItsOwnLife(FieldDecl field, Facts facts) {
    return field.type().equals("boolean")
        ? CHANGE_FLAGS.contains(PropertyNames.ofField(field.name()))
        : facts.program().isSubtype(field.type(), "java.lang.Thread")
            || facts.program().isSubtype(field.type(), "java.util.concurrent.Future");
  }

  /** A private number that is only counted up, and that no accessor shows. */
  private static boolean isHiddenCounter(FieldDecl field, Facts facts) {
    if (!field.isPrivate()
        || !TypeNames.isPrimitive(field.type())
        || !facts.accessors().namedAfter(field).isEmpty()) {
      return false;
    }
    boolean counted = false;
    for (Site<FieldWrite> write : facts.nestOf(field.owner()).writesOf(field)) {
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
  private static boolean isRestoredAfterEachUse(FieldDecl field, Facts facts) {
    Set<MethodDecl> writers = new HashSet<>();
    Set<MethodDecl> restorers = new HashSet<>();
    for (Site<FieldWrite> write : facts.nestOf(field.owner()).writesOf(field)) {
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

  private static boolean holdsListeners(FieldDecl field, Facts facts) {
    if (MutableTypes.isScalar(field.type())) {
      return false;
    }
    // Element types are erased, so a list shows what it holds by its name or by what is added.
    return namesListener(field.name())
        || isListener(field.type(), facts)
        || (facts.api().has(field.type(), TypeTrait.MUTABLE_TYPE) && takesListeners(field, facts));
  }

  private static boolean takesListeners(FieldDecl field, Facts facts) {
    for (Site<FieldAccess> access : facts.nestOf(field.owner()).accessesOf(field)) {
      for (Op use : facts.origins().usesOf(access.op())) {
        if (use instanceof Call call && facts.api().has(call.method(), MethodTrait.RESIZES)) {
          for (Value argument : call.arguments()) {
            String type = facts.origins().single(argument).type();
            if (type != null && (isListener(type, facts) || isCallback(type))) {
              return true;
            }
          }
        }
      }
    }
    return false;
  }

  private static boolean isListener(String type, Facts facts) {
    return namesListener(TypeNames.simpleName(type))
        || facts.api().has(type, TypeTrait.LISTENER_TYPE);
  }

  private static boolean isCallback(String type) {
    return type.equals("java.lang.Runnable") || type.endsWith("Consumer");
  }

  private static boolean namesListener(String name) {
    String words = name.toLowerCase(Locale.ROOT);
    for (String word : LISTENER_WORDS) {
      if (words.contains(word)) {
        return true;
      }
    }
    return false;
  }
}
