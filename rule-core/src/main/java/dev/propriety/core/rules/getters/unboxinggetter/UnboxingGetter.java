package dev.propriety.core.rules.getters.unboxinggetter;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.model.Declaration;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Names;
import dev.propriety.core.rule.Rule;
import dev.propriety.core.symbols.TypeNames;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reports a getter that unboxes a field which can be null. The witness: construct the object, or
 * call the method that clears the field, and the getter throws.
 */
public final class UnboxingGetter extends Rule {
  public UnboxingGetter() {
    super(
        "UnboxingGetter",
        Kind.BUG,
        "A getter unboxes a field that can be null",
        "The getter returns a primitive, and its own class leaves the boxed field null or clears"
            + " it, so reading the property throws a NullPointerException. Supply a default, or"
            + " return the boxed type.");
  }

  @Override
  public void check(TypeDecl type, Facts facts, List<Finding> findings) {
    // All who call the getters of a private class know how it was filled.
    for (MethodDecl method : type.isPrivate() ? List.<MethodDecl>of() : type.methods()) {
      if (TypeNames.isPrimitive(method.returnType())
          && facts.accessors().isGetter(method)
          && !method.has(Declaration.DEPRECATED)) {
        Finding finding = findingIn(method, facts);
        if (finding != null) {
          findings.add(finding);
        }
      }
    }
  }

  private static @Nullable Finding findingIn(MethodDecl getter, Facts facts) {
    for (Unboxing unboxing : Unboxing.allIn(getter, facts)) {
      FieldDecl field = unboxing.field();
      Protocol protocol = new Protocol(facts, getter, field);
      String source =
          protocol.letsCallersAsk()
              ? null
              : new NullSources(facts, getter.owner(), field, protocol).find();
      if (source != null) {
        String message =
            Names.of(getter)
                + " unboxes "
                + Names.of(field)
                + ", which "
                + source
                + ", and then throws a NullPointerException;"
                + " supply a default, or return the boxed type.";
        return Finding.at(getter, unboxing.op().position(), message).about(field);
      }
    }
    return null;
  }
}
