package dev.propriety.core.facts.effects;

import dev.propriety.core.catalogue.ApiMethod;
import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Answer;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.MultiMaps;
import dev.propriety.core.facts.base.Nest;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.ownership.Lineage;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.facts.types.MutableTypes;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.This;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where a class changes the value of a field in place, as opposed to replacing it. */
public final class InPlaceChanges {
  /** How many earlier writes of a field are looked at, so that a long method stays linear. */
  private static final int MAX_REPLACEMENTS = 16;

  private final Facts facts;
  private final Map<List<Object>, FieldCarriers> carriers = new HashMap<>();
  private final Map<Op, Map<FieldDecl, List<InPlaceChange>>> byOp = new HashMap<>();
  private final Map<Body, Map<FieldDecl, List<Op>>> replacements = new HashMap<>();

  private InPlaceChanges(Facts facts) {
    this.facts = facts;
  }

  public static InPlaceChanges of(Facts facts) {
    InPlaceChanges known = facts.recall(InPlaceChanges.class);
    return known != null ? known : facts.remember(new InPlaceChanges(facts));
  }

  /**
   * The changes that the nest makes, by line and then by method name; those through helpers last.
   */
  public List<InPlaceChange> to(FieldDecl field, Nest nest) {
    Set<MethodDecl> seen = new HashSet<>();
    List<Site<Op>> reads = facts.accessors().readsOf(field, nest);
    List<InPlaceChange> changes = madeBy(reads, field, seen);
    if (MutableTypes.of(facts).hasElements(field.type())) {
      changes.addAll(madeBy(callsOfLookUps(reads, nest), field, seen));
    }
    return changes;
  }

  private List<InPlaceChange> madeBy(List<Site<Op>> users, FieldDecl field, Set<MethodDecl> seen) {
    List<InPlaceChange> changes = new ArrayList<>();
    for (Site<Op> user : users) {
      if (seen.add(user.method())) {
        for (Code code : facts.codes().of(user.method())) {
          addMadeIn(code, field, changes);
        }
      }
    }
    changes.sort(new SourceOrder());
    return changes;
  }

  /** The calls of the readers that may return the collection, or an element of it. */
  private static List<Site<Op>> callsOfLookUps(List<Site<Op>> reads, Nest nest) {
    List<Site<Op>> calls = new ArrayList<>();
    Set<MethodDecl> helpers = new HashSet<>();
    for (Site<Op> read : reads) {
      MethodDecl helper = read.method();
      String result = helper.returnType();
      if (!TypeNames.isScalar(result)
          && !result.equals(TypeNames.VOID)
          && !result.equals(helper.owner().name())
          && helpers.add(helper)) {
        calls.addAll(nest.callersOf(helper));
      }
    }
    return calls;
  }

  private void addMadeIn(Code code, FieldDecl field, List<InPlaceChange> changes) {
    List<Object> key = List.of(code.body(), field.owner());
    FieldCarriers candidates = carriers.get(key);
    if (candidates == null) {
      candidates = new FieldCarriers(code.body(), field.owner(), facts.program());
      carriers.put(key, candidates);
    }
    for (Op op : candidates.of(field)) {
      changes.addAll(madeBy(op, code).getOrDefault(field, List.of()));
    }
  }

  private Map<FieldDecl, List<InPlaceChange>> madeBy(Op op, Code code) {
    Map<FieldDecl, List<InPlaceChange>> changes = byOp.get(op);
    if (changes == null) {
      changes = new HashMap<>(2);
      for (Mutation mutation : mutationsBy(op, code)) {
        record(mutation, new Site<>(code, op), changes);
      }
      byOp.put(op, changes);
    }
    return changes;
  }

  /** The operations that give the field another value, in the order of the code. */
  private List<Op> replacementsOf(FieldDecl field, Code code) {
    Map<FieldDecl, List<Op>> byField = replacements.get(code.body());
    if (byField == null) {
      byField = new HashMap<>();
      for (Op op : code.body().ops()) {
        for (FieldDecl replaced : replacedBy(op, code)) {
          MultiMaps.add(byField, replaced, op);
        }
      }
      replacements.put(code.body(), byField);
    }
    return byField.getOrDefault(field, List.of());
  }

  /** A constructor's own writes do not count: what it fills afterwards is the field's value. */
  private Collection<FieldDecl> replacedBy(Op op, Code code) {
    if (code.method().isConstructor()) {
      return List.of();
    }
    if (op instanceof FieldWrite write) {
      FieldDecl field = facts.program().field(write.field());
      return field == null ? List.of() : List.of(field);
    }
    return op instanceof Call
        ? Effects.of(facts).summaryOf(op, code).alwaysAssignedFields()
        : List.of();
  }

  private List<Mutation> mutationsBy(Op op, Code code) {
    if (!(op instanceof Closure closure)) {
      return Mutations.of(facts).effectsOf(op, code).mutations();
    }
    Mutation listed = ListedMutations.of(facts).by(closure);
    return listed == null ? List.of() : List.of(listed);
  }

  private void record(
      Mutation mutation, Site<Op> site, Map<FieldDecl, List<InPlaceChange>> changes) {
    if (mutation.operand() instanceof This) {
      return;
    }
    List<Lineage> containers = containersOf(mutation, site.code());
    boolean isElement = !containers.isEmpty();
    for (Lineage lineage :
        isElement ? containers : Ownership.of(facts).of(mutation.operand(), site.code())) {
      Lineage changed = isElement ? lineage : mutation.appliedTo(lineage);
      Lineage holder = changed.holder();
      boolean ofCopy = isCopyOfThis(holder);
      FieldDecl field = null;
      InPlaceChange.Reach reach = InPlaceChange.Reach.VALUE;
      InPlaceChange.Reach passed = InPlaceChange.Reach.VALUE;
      // From the changed object outwards; the last field on the way is the holder's own.
      for (Lineage step = changed; step != null && !step.equals(holder); step = step.source()) {
        if (step.kind() == Lineage.Kind.FIELD) {
          field = step.field();
          reach = passed;
          passed = InPlaceChange.Reach.PART;
        } else if (step.kind() == Lineage.Kind.ELEMENT) {
          passed = InPlaceChange.Reach.ELEMENT;
        }
      }
      if (field != null
          && (ofCopy || !holder.isNew())
          && !follows(replacementsOf(field, site.code()), site)) {
        boolean building =
            !ofCopy
                && !site.code().isDeferred()
                && facts.lifecycle().isConstruction(site.method()).isPossible();
        InPlaceChange change =
            new InPlaceChange(
                site,
                isElement ? reachWithin(lineage) : reach,
                mutation.kind(),
                isIncidental(mutation, site),
                building);
        MultiMaps.add(changes, field, change);
      }
    }
  }

  /** Whether the call is made for its result, for another operand, or to drive unknown code. */
  private boolean isIncidental(Mutation mutation, Site<Op> site) {
    if (!(site.op() instanceof Call call)) {
      return false;
    }
    if (ListedMutations.of(facts).by(call) != null) {
      // Taking a lock, or counting in an atomic.
      return facts.api().has(call.method().owner(), TypeTrait.SHARED_TYPE);
    }
    Mutation.Kind kind = mutation.kind();
    if (!call.users().isEmpty() && (kind == Mutation.Kind.WRITES || !mutation.certain())) {
      return true;
    }
    boolean resizes = kind == Mutation.Kind.ADDS || kind == Mutation.Kind.REMOVES;
    if (resizes && (mutation.certain() || TypeNames.VOID.equals(call.type()))) {
      return false;
    }
    OperandChanges all = Mutations.of(facts).effectsOf(call, site.code());
    for (Mutation other : all.mutations()) {
      if (other.operand() != mutation.operand() && call.arguments().contains(other.operand())) {
        return true;
      }
    }
    Answer outside = all.reachesOutside();
    return !resizes
        && (outside == Answer.UNKNOWN || (outside.isYes() && !mutation.certain()))
        && !Convention.SETTER.matches(call.method().name());
  }

  /** A map's entry is part of the map, so a copy of the map has entries of its own. */
  private static InPlaceChange.Reach reachWithin(Lineage container) {
    return container.is(Lineage.Mark.ENTRIES)
        ? InPlaceChange.Reach.PART
        : InPlaceChange.Reach.ELEMENT;
  }

  private static boolean isCopyOfThis(Lineage object) {
    Lineage source = object.source();
    return object.is(Lineage.Mark.CLONED)
        || (object.isNew()
            && source != null
            && source.kind() == Lineage.Kind.SELF
            && Objects.equals(object.type(), source.type()));
  }

  /** For {@code lists.get(key).add(x)}, the collection from which the changed value is taken. */
  private List<Lineage> containersOf(Mutation mutation, Code code) {
    if (!mutation.isDirect()
        || !(facts.origins().single(mutation.operand()) instanceof Call lookUp)) {
      return List.of();
    }
    Value container = containerOf(lookUp);
    if (container != null) {
      return isChangeOfAValue(mutation, code) ? Ownership.of(facts).of(container, code) : List.of();
    }
    boolean isHelper = lookUp.receiver() instanceof This && isChangeOfAValue(mutation, code);
    Code helper = isHelper ? facts.calls().codeRunBy(lookUp) : null;
    return helper == null ? List.of() : ownContainersSearchedBy(helper);
  }

  /** For a helper that returns an element which it has looked up. */
  private List<Lineage> ownContainersSearchedBy(Code helper) {
    List<Lineage> containers = new ArrayList<>(0);
    for (Value result : Paths.returnedValues(helper.body())) {
      for (Value origin : facts.origins().of(result)) {
        Value container = origin instanceof Call lookUp ? containerOf(lookUp) : null;
        for (Lineage lineage :
            container == null ? List.<Lineage>of() : Ownership.of(facts).of(container, helper)) {
          if (lineage.ownField() != null) {
            containers.add(lineage);
          }
        }
      }
    }
    return containers;
  }

  private @Nullable Value containerOf(Call lookUp) {
    return lookUp.type().equals(TypeNames.OBJECT) && leavesItsResultInPlace(lookUp.method())
        ? lookUp.receiver()
        : null;
  }

  /** A look-up or an iterator's step, as opposed to a copy or a removal. */
  private boolean leavesItsResultInPlace(MethodRef method) {
    ApiMethod api = facts.api().of(method);
    return api.has(MethodTrait.CONSUMES)
        ? !api.has(MethodTrait.RESIZES)
        : !api.has(MethodTrait.COPIES) && facts.api().has(method.owner(), TypeTrait.MUTABLE_TYPE);
  }

  private boolean isChangeOfAValue(Mutation mutation, Code code) {
    FieldDecl written = mutation.written();
    return written == null
        || MutableTypes.of(facts).isMutableValue(written.owner().name())
        || isOwnRow(written.owner(), code);
  }

  /** A class of plain values that is nested in the one that keeps its objects. */
  private static boolean isOwnRow(TypeDecl type, Code code) {
    for (FieldDecl field : type.fields()) {
      if (!field.isStatic() && !TypeNames.isScalar(field.type())) {
        return false;
      }
    }
    TypeDecl keeper = code.method().owner();
    return type != keeper && TypeNames.shareTopLevel(type.name(), keeper.name());
  }

  /** Whether the field has always just been given another value. */
  private static boolean follows(List<Op> replacements, Site<Op> change) {
    int count = countBefore(change.op(), replacements);
    for (Op replacement : replacements.subList(Math.max(0, count - MAX_REPLACEMENTS), count)) {
      if (change.code().body().dominators().dominates(replacement.block(), change.op().block())) {
        return true;
      }
    }
    return false;
  }

  private static int countBefore(Op op, List<Op> inOrder) {
    int low = 0;
    int high = inOrder.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (inOrder.get(middle).order() < op.order()) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Class files and source list members in different orders, but agree on lines. */
  private static final class SourceOrder implements Comparator<InPlaceChange> {
    @Override
    public int compare(InPlaceChange one, InPlaceChange other) {
      int byLine =
          Integer.compare(one.site().op().position().line(), other.site().op().position().line());
      return byLine != 0
          ? byLine
          : one.site().method().name().compareTo(other.site().method().name());
    }
  }
}
