package dev.propriety.core.rules.fields.publicmutablecontents;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.types.Exposure;
import dev.propriety.core.facts.types.MutableTypes;
import dev.propriety.core.model.Declaration;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Names;
import dev.propriety.core.rule.Rule;
import dev.propriety.core.symbols.TypeNames;
import java.util.List;

/** A public final field holds a value that anyone can change. */
public final class PublicMutableContents extends Rule {
  public PublicMutableContents() {
    super(
        "PublicMutableContents",
        Kind.DESIGN,
        "A public final field holds a value that anyone can change",
        "The field looks read-only, but final protects only the reference: any caller can"
            + " change the array, collection or date for everyone else. Store an unmodifiable"
            + " value, or make the field private and hand out copies.");
  }

  @Override
  public void check(TypeDecl type, Facts facts, List<Finding> findings) {
    for (FieldDecl field : type.fields()) {
      if (looksReadOnly(field)
          && Exposure.of(facts).isOpenByChoice(field)
          && MutableTypes.of(facts).isMutableValue(field.type())
          && MutableContents.areStoredIn(field, facts)) {
        findings.add(Finding.at(field, messageFor(field, facts)));
      }
    }
  }

  private static boolean looksReadOnly(FieldDecl field) {
    return field.isFinal()
        && !field.has(Declaration.ENUM_CONSTANT)
        && !TypeNames.isScalar(field.type());
  }

  private static String messageFor(FieldDecl field, Facts facts) {
    String type = field.type();
    boolean isArray = TypeNames.isArray(type);
    String unmodifiable = isArray ? "an unmodifiable list" : "an unmodifiable copy";
    return "The public field "
        + Names.of(field)
        + " is final but holds "
        + (isArray ? "an array" : "a mutable " + TypeNames.simpleName(type))
        + ", which any caller can change; "
        + (isArray || MutableTypes.of(facts).isCollection(type)
            ? "store " + unmodifiable
            : "use an immutable type")
        + ", or hide the field and hand out copies.";
  }
}
