package dev.propriety.core.rules.fields;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Nest;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.effects.InPlaceChanges;
import dev.propriety.core.facts.fields.KeptArgument;
import dev.propriety.core.facts.types.Exposure;
import dev.propriety.core.facts.types.MutableTypes;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeDetails;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Fix;
import dev.propriety.core.rule.Names;
import dev.propriety.core.rule.Rule;
import dev.propriety.core.symbols.TypeNames;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A record keeps its caller's mutable value without copying it. */
public final class MutableValueType extends Rule {
  private static final Set<String> TYPES_WITH_COPY_OF =
      Set.of("java.util.List", "java.util.Set", "java.util.Map");

  public MutableValueType() {
    super(
        "MutableValueType",
        Kind.DESIGN,
        "A record keeps its caller's mutable value without copying it",
        "A record is read as a value, but whoever passed in the array, collection or date"
            + " can still change it, and with it the record's equality and hash code. Copy it in a"
            + " compact constructor.");
  }

  @Override
  public void check(TypeDecl type, Facts facts, List<Finding> findings) {
    if (type.kind() != TypeDetails.Kind.RECORD
        || !Exposure.of(facts).isNameableOutsidePackage(type)) {
      return;
    }
    for (FieldDecl component : type.fields()) {
      if (component.isStatic() || !MutableTypes.of(facts).isKnownMutableValue(component.type())) {
        continue;
      }
      KeptArgument kept = KeptArgument.of(component, facts);
      if (kept != KeptArgument.NOT_KEPT) {
        findings.add(
            Finding.at(component, messageFor(component, kept))
                .withFix(kept == KeptArgument.ITSELF ? fixFor(component, facts) : null));
      }
    }
  }

  private static String messageFor(FieldDecl component, KeptArgument kept) {
    String type = component.type();
    return "The record "
        + Names.of(component.owner())
        + (kept == KeptArgument.VIEW ? " only wraps" : " keeps")
        + " its caller's "
        + (TypeNames.isArray(type) ? "array" : TypeNames.simpleName(type))
        + " in "
        + Names.of(component)
        + ", so it can change after construction; copy it in a compact constructor.";
  }

  /** The result of {@code copyOf} rejects changes, and {@code copyOf} itself rejects null. */
  private static @Nullable Fix fixFor(FieldDecl component, Facts facts) {
    Nest nest = facts.nestOf(component.owner());
    return TYPES_WITH_COPY_OF.contains(component.type())
            && !facts.api().marks(component, TypeTrait.NULLABLE_ANNOTATION)
            && !expectsNull(component, nest, facts)
            && InPlaceChanges.of(facts).to(component, nest).isEmpty()
        ? new Fix.CopyComponent(component, component.type())
        : null;
  }

  private static boolean expectsNull(FieldDecl component, Nest nest, Facts facts) {
    for (Site<FieldWrite> write : nest.writesOf(component)) {
      if (isPassedNull(write.method(), facts.origins().single(write.op().value()), nest)) {
        return true;
      }
    }
    for (Site<Op> read : facts.accessors().readsOf(component, nest)) {
      for (Op use : facts.origins().usesOf(read.op())) {
        if (use instanceof Branch) {
          return true;
        }
      }
    }
    return false;
  }

  /** Anything but the bare parameter is a default for null, or a helper that may supply one. */
  private static boolean isPassedNull(MethodDecl constructor, Value stored, Nest nest) {
    if (!(stored instanceof Parameter parameter)) {
      return true;
    }
    for (Site<Op> caller : nest.callersOf(constructor)) {
      if (caller.op() instanceof Invocation call
          && call.arguments().get(parameter.index()) instanceof Constant) {
        return true;
      }
    }
    return false;
  }
}
