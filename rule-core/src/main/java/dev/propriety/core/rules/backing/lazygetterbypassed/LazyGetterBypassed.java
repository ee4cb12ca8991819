package dev.propriety.core.rules.backing.lazygetterbypassed;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.fields.LazyFields;
import dev.propriety.core.facts.fields.LazyGetter;
import dev.propriety.core.facts.fields.UnsetTest;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.This;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Names;
import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.backing.BackingFieldAccess;
import dev.propriety.core.rules.backing.mismatchedaccessor.MismatchedAccessor;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reports a use of a field that its getter fills on first use, where it may still be unfilled. */
public final class LazyGetterBypassed extends Rule {
  public LazyGetterBypassed() {
    super(
        "LazyGetterBypassed",
        Kind.BUG,
        "A class reads a field that only its getter fills",
        "The getter fills the field on first use, so a direct read works only if someone"
            + " happened to call the getter before. Call the getter.");
  }

  @Override
  public void check(TypeDecl type, Facts facts, List<Finding> findings) {
    Map<FieldDecl, @Nullable EarlyReads> watched = new HashMap<>();
    for (MethodDecl method : type.methods()) {
      Set<FieldDecl> reported = new HashSet<>();
      for (Code code : facts.codes().of(method)) {
        for (Op op : code.body().ops()) {
          LazyGetter getter = op instanceof FieldRead read ? getterOf(read, type, facts) : null;
          if (getter == null || reported.contains(getter.field())) {
            continue;
          }
          if (!watched.containsKey(getter.field())) {
            watched.put(
                getter.field(), isExempt(getter, facts) ? null : new EarlyReads(facts, getter));
          }
          EarlyReads earlyReads = watched.get(getter.field());
          Finding finding =
              earlyReads == null
                  ? null
                  : check(new Site<>(code, (FieldRead) op), getter, earlyReads, facts);
          if (finding != null) {
            reported.add(getter.field());
            findings.add(finding);
          }
        }
      }
    }
  }

  private static @Nullable Finding check(
      Site<FieldRead> read, LazyGetter getter, EarlyReads earlyReads, Facts facts) {
    ReadPurpose purpose = new ReadPurpose(facts, getter);
    boolean equality = purpose.decidesEquality(read.method());
    if (!purpose.needsValue(read)
        || MismatchedAccessor.reports(read.method(), facts)
        || !earlyReads.canBeEarly(read, !equality)) {
      return null;
    }
    String call = Names.of(getter.method());
    String message =
        Names.leading(read.method())
            + " reads "
            + Names.of(getter.field())
            + " directly, but "
            + call
            + " fills it on first use"
            + (equality ? ", so calling the getter changes its result" : "")
            + "; call "
            + call
            + " instead.";
    return Finding.at(read.method(), read.op().position(), message).about(getter.field());
  }

  /** The lazy getter of a field that this type declares, inherits or shares a nest with. */
  private static @Nullable LazyGetter getterOf(FieldRead read, TypeDecl type, Facts facts) {
    if (!(read.receiver() instanceof This) && !facts.nestOf(type).contains(read.field().owner())) {
      return null;
    }
    FieldDecl field = facts.program().field(read.field());
    LazyGetter getter = field == null ? null : LazyFields.of(facts).getterOf(field);
    boolean callable =
        getter != null
            && (!getter.method().isPrivate()
                || facts.nestOf(type).contains(getter.field().owner().name()));
    return callable ? getter : null;
  }

  /** A {@code getOrCreate} method adds an optional part, which other code may rightly not want. */
  private static boolean isExempt(LazyGetter getter, Facts facts) {
    return BackingFieldAccess.governs(getter.field())
        || Convention.OPERATION.matches(getter.method().name())
        || isResourceFactory(getter, facts)
        || isStateFlag(getter, facts)
        || facts.api().marks(getter.field(), TypeTrait.KEY_ANNOTATION)
        || isFilledByEveryConstructor(getter, facts);
  }

  /** {@code getOutputStream()} opens something on request; it is not the field's own getter. */
  private static boolean isResourceFactory(LazyGetter getter, Facts facts) {
    return facts.accessors().fieldNamedBy(getter.method()) != getter.field()
        && facts.api().has(getter.method().returnType(), TypeTrait.RESOURCE_TYPE);
  }

  /** A boolean that is its own test, or is only ever switched, has no "not yet". */
  private static boolean isStateFlag(LazyGetter getter, Facts facts) {
    FieldDecl field = getter.field();
    if (!field.type().equals(TypeNames.BOOLEAN)) {
      return false;
    }
    for (Site<FieldWrite> write : facts.writesOf(field)) {
      if (!(write.op().value() instanceof Constant || write.op().value() instanceof Parameter)) {
        return getter.tested() == field;
      }
    }
    return true;
  }

  private static boolean isFilledByEveryConstructor(LazyGetter getter, Facts facts) {
    TypeDecl owner = getter.field().owner();
    List<MethodDecl> constructors =
        getter.field().isStatic()
            ? owner.methods(MethodRef.CLASS_INITIALISER)
            : owner.constructors();
    for (MethodDecl constructor : constructors) {
      if (!fills(constructor, getter, facts)) {
        return false;
      }
    }
    return !constructors.isEmpty();
  }

  private static boolean fills(MethodDecl constructor, LazyGetter getter, Facts facts) {
    for (Site<FieldWrite> write :
        Effects.of(facts).summaryOf(constructor).writesOf(getter.field())) {
      if (!isPlaceholder(write.op(), getter, facts)) {
        return true;
      }
    }
    return false;
  }

  /** A sentinel, or the cache of the object that is being copied. */
  private static boolean isPlaceholder(FieldWrite write, LazyGetter getter, Facts facts) {
    return UnsetTest.isReset(write)
        || LazyFields.of(facts).isSentinel(write.value(), getter)
        || (write.value() instanceof FieldRead read
            && facts.program().field(read.field()) == getter.field());
  }
}
