package dev.propriety.core.facts.ownership;

import dev.propriety.core.catalogue.ApiFacts;
import dev.propriety.core.catalogue.ApiMethod;
import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.calls.Calls;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.facts.types.MutableTypes;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.NewArray;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.Declaration;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a call returns, relative to the callee: by the catalogue if it knows, else by the body. */
final class ReturnValues {
  private final LineageTracer caller;
  private final Facts facts;
  private final ApiFacts api;

  ReturnValues(LineageTracer caller) {
    this.caller = caller;
    this.facts = caller.facts;
    this.api = facts.api();
  }

  List<Lineage> of(Call call) {
    if (TypeNames.isScalar(call.type()) || call.type().equals(TypeNames.VOID)) {
      return Alternatives.UNKNOWN;
    }

    ApiMethod entry = api.of(describing(call).method());
    Lineage listed = listed(call, entry);
    if (listed != null && !isOverriddenByReceiver(call)) {
      return mayReuseArgument(call) ? Alternatives.UNKNOWN : List.of(listed);
    }
    if (entry.has(MethodTrait.FALLS_BACK)
        && call.operands().get(call.operands().size() - 1) instanceof Closure supplier) {
      return List.of(Lineage.UNKNOWN, suppliedBy(supplier));
    }
    if (takesEntry(call, entry)) {
      return List.of(Lineage.of(Lineage.Kind.VIEW, self(call), null));
    }
    boolean readOnly = api.has(call.type(), TypeTrait.READ_ONLY_TYPE);
    Alternatives all = new Alternatives();

    boolean promised = !readOnly && isAnnotatedReadOnly(call);
    for (Lineage found : entry.has(MethodTrait.OPAQUE) ? Alternatives.UNKNOWN : ofBodies(call)) {
      Lineage lineage = found.with(Lineage.Mark.READ_ONLY, promised && isOutOfSight(found));
      all.add(
          (isDenied(lineage, entry) ? Lineage.UNKNOWN : lineage)
              .with(Lineage.Mark.READ_ONLY, readOnly && lineage.kind() != Lineage.Kind.NULL));
    }
    return all.toList();
  }

  private List<Lineage> ofBodies(Call call) {
    CallContext callee = caller.calleeOf(call);
    if (callee != null) {
      return caller.ownership.returnedBy(callee);
    }
    Callees callees = Callees.of(call, caller);
    Alternatives all = new Alternatives();
    for (CallContext implementation : callees.all()) {
      all.addAll(caller.ownership.returnedBy(implementation));
    }
    if (callees.closed() || showContents(all.toList())) {
      return all.toList();
    }
    return isAbstractCopyMethod(call)
        ? List.of(Lineage.of(Lineage.Kind.COPY, self(call), null).with(Lineage.Mark.CLONED, true))
        : Alternatives.UNKNOWN;
  }

  /** A null object gives nothing or a blank, and the real classes are elsewhere. */
  private boolean showContents(List<Lineage> results) {
    for (Lineage result : results) {
      boolean ofObject = result.root().kind() == Lineage.Kind.SELF && result.source() != null;
      boolean made =
          result.rootField() == null
              && (result.isNew()
                  || result.is(Lineage.Mark.READ_ONLY)
                  || result.is(Lineage.Mark.FIXED_SIZE));
      if (ofObject
          || isFilledConstant(result.rootField())
          || (made && !result.is(Lineage.Mark.EMPTY))) {
        return true;
      }
    }
    return false;
  }

  /** Judged without tracing what the field holds, which could lead back here. */
  private boolean isFilledConstant(@Nullable FieldDecl field) {
    List<Site<FieldWrite>> writes =
        field == null || !field.isStatic() || TypeNames.isJdk(field.owner().name())
            ? List.of()
            : facts.writesOf(field);
    Value made = writes.size() == 1 ? writes.get(0).op().value() : null;
    while (made instanceof Invocation wrapper && wrapper.arguments().size() == 1) {
      made = wrapper.arguments().get(0);
    }
    return made != null
        && !(made instanceof FieldRead)
        && !(made instanceof Invocation blank && blank.arguments().isEmpty());
  }

  /** {@code Label copy();} in an interface promises what {@code clone()} does. */
  private boolean isAbstractCopyMethod(Call call) {
    MethodRef ref = call.method();
    MethodDecl declared =
        call.arguments().isEmpty() && Convention.COPY_METHOD.matches(ref.name())
            ? facts.program().method(ref)
            : null;
    return declared != null
        && declared.has(Modifier.ABSTRACT)
        && facts.program().isSubtype(ref.owner(), ref.returnType());
  }

  /** A record's accessor has its component's annotations in only some analyzers. */
  private boolean isAnnotatedReadOnly(Call call) {
    MethodDecl declared =
        Calls.leavesJdk(call) && api.isJdkType(call.type(), TypeTrait.CONTAINER_TYPE)
            ? facts.program().method(call.method())
            : null;
    if (declared == null || declared.has(Declaration.IMPLICIT)) {
      return false;
    }
    boolean annotated = api.marksResult(declared, TypeTrait.READ_ONLY_ANNOTATION);
    for (MethodDecl inherited :
        declared.has(Modifier.ABSTRACT)
            ? facts.program().overriddenBy(declared)
            : List.<MethodDecl>of()) {
      annotated |= api.marksResult(inherited, TypeTrait.READ_ONLY_ANNOTATION);
    }
    return annotated;
  }

  /** Code that shows a modifiable collection beats an annotation, since no change to it throws. */
  private boolean isOutOfSight(Lineage result) {
    FieldDecl field = result.field();
    if (field == null) {
      return result.kind() == Lineage.Kind.UNKNOWN;
    }
    for (Site<FieldWrite> write : facts.writesOf(field)) {
      if (!(facts.origins().single(write.op().value()) instanceof Parameter)) {
        return false;
      }
    }
    return true;
  }

  /**
   * A constant such as {@code EMPTY_LIST} is what the catalogue says of the method returning it.
   */
  Lineage ofStaticField(FieldDecl field) {
    Lineage lineage = Lineage.ofField(field, null);

    if (field.isPublic()
        && field.isFinal()
        && api.isJdkType(field.type(), TypeTrait.CONTAINER_TYPE)) {
      for (MethodDecl method : field.owner().methods()) {
        if (method.returnType().equals(field.type())
            && api.has(method.ref(), MethodTrait.EMPTY)
            && facts.accessors().fieldReturnedBy(method) == field) {
          return marked(lineage, api.of(method.ref()));
        }
      }
    }
    return lineage;
  }

  /**
   * Knows only a supplier that is one invocation without arguments, like {@code ArrayList::new}.
   */
  private Lineage suppliedBy(Closure supplier) {
    Body lambda = supplier.body();
    MethodRef maker = lambda == null || lambda.ops().size() == 2 ? makerIn(supplier) : null;
    if (maker == null || !maker.parameterTypes().isEmpty() || !supplier.operands().isEmpty()) {
      return Lineage.UNKNOWN;
    }
    return maker.isConstructor() && TypeNames.isJdk(maker.owner())
        ? Lineage.of(Lineage.Kind.FRESH, null, maker.owner()).with(Lineage.Mark.EMPTY, true)
        : marked(Lineage.UNKNOWN, api.of(maker));
  }

  /** The method that is referred to, or whose result the lambda returns. */
  private static @Nullable MethodRef makerIn(Closure supplier) {
    Body lambda = supplier.body();
    List<Value> results = lambda == null ? List.of() : Paths.returnedValues(lambda);
    return results.size() == 1 && results.get(0) instanceof Invocation only
        ? only.method()
        : supplier.target();
  }

  /** The call whose entry describes the result: the one that made the collector, or itself. */
  private Call describing(Call call) {
    return api.has(call.method(), MethodTrait.COLLECTS)
            && !call.arguments().isEmpty()
            && facts.origins().single(call.arguments().get(0)) instanceof Call collector
        ? collector
        : call;
  }

  /** {@code JPanel panel = new Own()}: the entry for the stated type may not hold for its class. */
  private boolean isOverriddenByReceiver(Call call) {
    MethodRef stated = call.method();
    String exact = call.isViaSuper() ? stated.owner() : caller.receiverType(call);
    if (exact.equals(stated.owner()) || TypeNames.isJdk(exact)) {
      return false;
    }
    return listed(call, api.of(stated.on(exact))) == null;
  }

  /** {@code toArray(slots)} returns {@code slots} if the elements fit. */
  private boolean mayReuseArgument(Call call) {
    Call described = describing(call);
    int index = api.of(described.method()).reusedArgument();
    if (index < 0) {
      return false;
    }
    Value given = facts.origins().single(described.arguments().get(index));
    if (given instanceof Closure supplier) {
      MethodRef maker = makerIn(supplier);
      return maker == null || !(maker.isConstructor() || api.has(maker, MethodTrait.CREATES));
    }
    if (given instanceof NewArray && given.users().size() > 1) {
      // Its variable still refers to what the call fills.
      return true;
    }
    for (Lineage lineage : caller.trace(given)) {
      FieldDecl field = lineage.field();
      if (!lineage.isNew() && (field == null || !holdsEmptyArray(field))) {
        return true;
      }
    }
    return false;
  }

  /** Judged without tracing what the field holds, which could lead back here. */
  private boolean holdsEmptyArray(FieldDecl field) {
    List<Site<FieldWrite>> writes = facts.writesOf(field);
    return writes.size() == 1
        && writes.get(0).op().value() instanceof NewArray array
        && NewObjects.of(array).is(Lineage.Mark.EMPTY);
  }

  private @Nullable Lineage listed(Call call, ApiMethod entry) {
    Lineage first = call.receiver() != null ? self(call) : Lineage.ofParameter(0);
    if (call.operands().isEmpty()) {
      first = Lineage.UNKNOWN;
    }
    if (entry.has(MethodTrait.COPIES) || entry.has(MethodTrait.COPIES_DEEPLY)) {
      String type = JavaMethods.isClone(call.method()) ? call.method().owner() : call.type();
      return marked(Lineage.of(Lineage.Kind.COPY, first, null), entry)
          .with(Lineage.Mark.DEEP, entry.has(MethodTrait.COPIES_DEEPLY))
          .with(Lineage.Mark.CLONED, JavaMethods.isClone(call.method()))
          .with(Lineage.Mark.WHOLE, copiesAllElements(call, type));
    } else if (entry.has(MethodTrait.VIEW)) {
      return marked(Lineage.of(Lineage.Kind.VIEW, first, null), entry);
    } else if (entry.has(MethodTrait.CREATES)) {
      // A concurrent collection stays one, whatever type it is handed on as.
      boolean shared = api.has(call.type(), TypeTrait.SHARED_TYPE);
      return marked(Lineage.of(Lineage.Kind.FRESH, null, shared ? call.type() : null), entry)
          .with(
              Lineage.Mark.EMPTY,
              call.operands().isEmpty() && MutableTypes.of(facts).hasElements(call.type()));
    } else if (entry.has(MethodTrait.READ_ONLY) || entry.has(MethodTrait.FIXED_SIZE)) {
      List<String> held = call.method().parameterTypes();
      boolean known = entry.has(MethodTrait.HOLDS_ARGUMENTS);
      return marked(Lineage.UNKNOWN, entry)
          .with(Lineage.Mark.EMPTY, known && call.operands().isEmpty())
          .with(Lineage.Mark.SINGLE, known && held.size() == 1 && !TypeNames.isArray(held.get(0)));
    }
    return null;
  }

  private boolean copiesAllElements(Call call, String type) {
    List<Value> arguments = call.arguments();
    boolean ofFixedLength =
        arguments.size() > 1 && arguments.get(arguments.size() - 1) instanceof Constant;
    boolean ofRange = arguments.size() > 2 && !(arguments.get(1) instanceof Constant);
    return !ofFixedLength
        && !ofRange
        && (MutableTypes.of(facts).hasElements(type) || describing(call) != call);
  }

  private boolean takesEntry(Call call, ApiMethod entry) {
    Value iterator = call.receiver();
    return iterator != null
        && entry.has(MethodTrait.CONSUMES)
        && !entry.has(MethodTrait.RESIZES)
        && Ownership.allAre(caller.trace(iterator), Lineage.Mark.ENTRIES);
  }

  private static Lineage self(Call call) {
    return Lineage.of(Lineage.Kind.SELF, null, call.method().owner());
  }

  private static Lineage marked(Lineage lineage, ApiMethod entry) {
    boolean empty = entry.has(MethodTrait.EMPTY);
    return lineage
        .with(Lineage.Mark.READ_ONLY, entry.has(MethodTrait.READ_ONLY))
        .with(Lineage.Mark.FIXED_SIZE, entry.has(MethodTrait.FIXED_SIZE))
        .with(Lineage.Mark.ENTRIES, entry.has(MethodTrait.ENTRIES))
        .with(Lineage.Mark.SINGLE, entry.has(MethodTrait.SINGLE))
        .with(Lineage.Mark.IGNORES_SORTING, entry.has(MethodTrait.SINGLE))
        .with(Lineage.Mark.EMPTY, empty)
        .with(Lineage.Mark.REJECTS_ONLY_ADDING, empty);
  }

  private static boolean isDenied(Lineage lineage, ApiMethod entry) {
    return (lineage.holder().isNew()
            && (entry.denies(MethodTrait.COPIES) || entry.denies(MethodTrait.CREATES)))
        || (lineage.is(Lineage.Mark.READ_ONLY) && entry.denies(MethodTrait.READ_ONLY))
        || (lineage.is(Lineage.Mark.FIXED_SIZE) && entry.denies(MethodTrait.FIXED_SIZE));
  }
}
