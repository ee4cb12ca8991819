package dev.propriety.core.rules.backing.mismatchedaccessor;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.BareBodies;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.Op;
import dev.propriety.core.model.Declaration;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Fix;
import dev.propriety.core.rule.Names;
import dev.propriety.core.rule.Rule;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reports an accessor that uses the wrong field, or a setter that drops its argument. The witness:
 * set the property, and its getter gives another value or another property has changed.
 */
public final class MismatchedAccessor extends Rule {
  public MismatchedAccessor() {
    super(
        "MismatchedAccessor",
        Kind.BUG,
        "An accessor uses the wrong field, or a setter drops its argument",
        "The accessor ignores the field that it is named after, which is usually a slip of"
            + " copy and paste. Use the like-named field.");
  }

  /** Whether this rule reports the method, so that no other rule speaks of the same mistake. */
  public static boolean reports(MethodDecl method, Facts facts) {
    return mismatchIn(method, facts) != null || dropIn(method, facts) != null;
  }

  @Override
  public void check(TypeDecl type, Facts facts, List<Finding> findings) {
    for (MethodDecl method : type.methods()) {
      Mismatch mismatch = mismatchIn(method, facts);
      Body body = mismatch == null ? null : method.body();
      if (mismatch != null && body != null) {
        Op op = mismatch.op();
        findings.add(
            Finding.at(method, op == null ? body.start() : op.position(), message(method, mismatch))
                .about(mismatch.expected())
                .withFix(fix(method, body, mismatch, facts)));
      }
      Drop drop = mismatch == null ? dropIn(method, facts) : null;
      if (drop != null) {
        findings.add(Finding.at(method, drop.op().position(), drop.message()));
      }
    }
    String superclass = type.superclass();
    if (superclass != null && !TypeNames.isJdk(superclass)) {
      for (FieldDecl field : type.fields()) {
        Finding hiding = HidingFields.findingAt(field, superclass, facts);
        if (hiding != null) {
          findings.add(hiding);
        }
      }
    }
  }

  private static @Nullable Drop dropIn(MethodDecl method, Facts facts) {
    return SetterShapes.needsItsArguments(method, facts)
            && (method.parameterTypes().size() > 1 || BareBodies.storeIn(method) == null)
        ? UnreadArguments.in(method, facts)
        : null;
  }

  private static @Nullable Mismatch mismatchIn(MethodDecl method, Facts facts) {
    boolean getter = facts.accessors().isGetter(method);
    FieldDecl expected =
        getter || SetterShapes.setsProperty(method, facts)
            ? facts.accessors().fieldNamedBy(method)
            : null;
    Code code = expected == null ? null : Code.of(method);
    // A deprecated accessor is kept for old callers, and often leads to its replacement.
    if (expected == null
        || code == null
        || method.has(Declaration.DEPRECATED)
        || (method.isStatic() && !expected.isStatic())
        || facts
            .origins()
            .accesses(getter ? BareBodies.readIn(method) : BareBodies.storeIn(method), expected)) {
      return null;
    }
    Property property = new Property(facts, expected, method);
    Mismatch mismatch =
        getter
            ? new GetterMismatch(facts, property, code).find()
            : new SetterMismatch(facts, property, code).find();
    FieldDecl sibling = mismatch == null ? null : mismatch.sibling();
    return sibling == null || property.differsFrom(sibling) ? mismatch : null;
  }

  private static String message(MethodDecl accessor, Mismatch mismatch) {
    String expected = Names.of(mismatch.expected());
    FieldDecl other = mismatch.sibling();
    String sibling = other == null ? "" : Names.of(other);
    String instead = sibling + " and ignores " + expected + "; use " + expected + " instead.";
    String store = "; store the argument in " + expected + ".";
    return Names.of(accessor)
        + switch (mismatch.kind()) {
          case RETURNS_SIBLING -> " returns " + instead;
          case STORES_IN_SIBLING -> " stores its argument in " + instead;
          case ASSIGNS_TO_ITSELF -> " assigns " + expected + " to itself" + store;
          case STORES_CONSTANT -> " drops its argument and stores a constant" + store;
          case DROPS_ARGUMENT -> " drops its argument" + store;
        };
  }

  private static @Nullable Fix fix(MethodDecl accessor, Body body, Mismatch mismatch, Facts facts) {
    FieldDecl expected = mismatch.expected();
    FieldDecl sibling = mismatch.sibling();
    if (sibling == null) {
      boolean leavesNoOtherStore =
          mismatch.op() == null || mismatch.kind() == Mismatch.Kind.ASSIGNS_TO_ITSELF;
      return leavesNoOtherStore && accessor.parameterTypes().get(0).equals(expected.type())
          ? new Fix.StoreArgument(accessor, expected)
          : null;
    }
    List<FieldAccess> accesses = new ArrayList<>();
    for (Op op : body.ops()) {
      if (facts.origins().ownField(op) == sibling) {
        accesses.add((FieldAccess) op);
      }
    }
    return accesses.isEmpty() || !sibling.type().equals(expected.type())
        ? null
        : new Fix.UseField(accesses, expected);
  }
}
