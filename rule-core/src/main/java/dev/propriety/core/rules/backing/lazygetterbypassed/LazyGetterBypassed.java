package dev.propriety.core.rules.backing.lazygetterbypassed;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.MultiMaps;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.fields.LazyFields;
import dev.propriety.core.facts.fields.LazyGetter;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.This;
import dev.propriety.core.memo.Memo;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Names;
import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.backing.BackingFieldAccess;
import dev.propriety.core.rules.backing.mismatchedaccessor.MismatchedAccessor;
import dev.propriety.core.symbols.TypeNames;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reports a read of a field that its getter fills on first use, or supplies a default for. The
 * witness: construct the object, call the reader, and the unset value is dereferenced, hashed or
 * passed on.
 */
public final class LazyGetterBypassed extends Rule {
  /** Each read costs a walk through its method, and the first few show how the field is used. */
  private static final int MAX_READS = 32;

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
    Memo<FieldDecl, LazyGetter> getters = gettersByField(facts);
    for (MethodDecl method : type.methods()) {
      for (Map.Entry<FieldDecl, List<Site<FieldRead>>> reads :
          lazyReadsIn(method, getters, facts).entrySet()) {
        LazyGetter getter = getters.get(reads.getKey());
        Finding finding = witness(reads.getValue(), getter, facts);
        if (finding != null) {
          findings.add(finding);
        }
      }
    }
  }

  /** One finding at most, since all of a method's reads of one field are one mistake. */
  private static @Nullable Finding witness(
      List<Site<FieldRead>> reads, LazyGetter getter, Facts facts) {
    MethodDecl reader = reads.get(0).method();
    UnsetValue unset = new UnsetValue(facts, getter, reader);
    boolean equality = unset.decidesEquality();
    Filling filling = new Filling(facts, getter);
    EarlyReads early = new EarlyReads(facts, getter, equality);
    for (Site<FieldRead> read :
        unset.harmfulAmong(reads.subList(0, Math.min(reads.size(), MAX_READS)))) {
      if (early.userCanReach(read)) {
        boolean shown =
            filling.isLeftToGetter(read.op())
                && (equality || !(filling.hasEarlierPhase() || filling.isOtherFormOf(reader)))
                && !MismatchedAccessor.reports(reader, facts);
        return shown ? finding(read, getter, equality) : null;
      }
    }
    return null;
  }

  private static Finding finding(Site<FieldRead> read, LazyGetter getter, boolean equality) {
    String call = Names.of(getter.method());
    String message =
        Names.leading(read.method())
            + " reads "
            + Names.of(getter.field())
            + " directly, but "
            + call
            + evidence(getter, equality)
            + "; call "
            + call
            + " instead.";
    return Finding.at(read.method(), read.op().position(), message).about(getter.field());
  }

  private static String evidence(LazyGetter getter, boolean equality) {
    if (getter.kind() == LazyGetter.Kind.DEFAULTS) {
      return " supplies a default while it is null"
          + (equality ? ", so objects with equal properties can differ" : "");
    }
    return " fills it on first use"
        + (equality ? ", so calling the getter changes its result" : "");
  }

  private static Map<FieldDecl, List<Site<FieldRead>>> lazyReadsIn(
      MethodDecl method, Memo<FieldDecl, LazyGetter> getters, Facts facts) {
    Map<FieldDecl, List<Site<FieldRead>>> reads = new LinkedHashMap<>();
    for (Code code : facts.codes().of(method)) {
      for (FieldAccess op : code.body().fieldAccesses()) {
        LazyGetter getter =
            op instanceof FieldRead read ? getterOf(read, method.owner(), getters, facts) : null;
        if (getter != null && getter.method() != method) {
          MultiMaps.add(reads, getter.field(), new Site<>(code, (FieldRead) op));
        }
      }
    }
    return reads;
  }

  private static Memo<FieldDecl, LazyGetter> gettersByField(Facts facts) {
    return new Memo<>() {
      @Override
      protected @Nullable LazyGetter compute(FieldDecl field) {
        LazyGetter filling = LazyFields.of(facts).getterOf(field);
        return filling != null ? filling : new DefaultingGetters(facts).of(field);
      }
    };
  }

  /** The lazy getter that this type could call in place of the read. */
  private static @Nullable LazyGetter getterOf(
      FieldRead read, TypeDecl type, Memo<FieldDecl, LazyGetter> getters, Facts facts) {
    boolean ours =
        read.receiver() instanceof This || facts.nestOf(type).contains(read.field().owner());
    FieldDecl field = ours ? facts.program().field(read.field()) : null;
    LazyGetter getter = field == null ? null : getters.find(field);
    if (field == null || getter == null || BackingFieldAccess.governs(field)) {
      return null;
    }
    MethodDecl method = getter.method();
    // getOrCreatePart() and getWriter() make something on request, which other code may not want.
    boolean factory =
        Convention.OPERATION.matches(method.name())
            || (facts.accessors().fieldNamedBy(method) != field
                && facts.api().has(method.returnType(), TypeTrait.RESOURCE_TYPE));
    // A number beside the field counts or holds several flags, so it need not mean "not yet".
    String flag = getter.tested().type();
    boolean counted =
        getter.tested() != field && TypeNames.isPrimitive(flag) && !flag.equals(TypeNames.BOOLEAN);
    boolean replaced =
        read.receiver() instanceof This self
            && !method.isPrivate()
            && facts.program().methodOn(self.type(), method.ref()) != method;
    return factory
            || counted
            || replaced
            || (method.isPrivate() && !facts.nestOf(type).contains(field.owner().name()))
        ? null
        : getter;
  }
}
