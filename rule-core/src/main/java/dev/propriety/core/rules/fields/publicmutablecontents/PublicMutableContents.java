package dev.propriety.core.rules.fields.publicmutablecontents;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.MultiMaps;
import dev.propriety.core.facts.types.Exposure;
import dev.propriety.core.facts.types.MutableTypes;
import dev.propriety.core.model.Declaration;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Names;
import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.fields.FrozenValues;
import dev.propriety.core.rules.fields.MutableContents;
import dev.propriety.core.symbols.TypeNames;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A public final field holds a value that anyone can change. */
public final class PublicMutableContents extends Rule {
  /** More constants of one class are a table, such as a parser's, and one finding speaks for it. */
  private static final int LARGEST_GROUP = 20;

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
    Map<String, List<Finding>> constantsByType = new LinkedHashMap<>();
    for (FieldDecl field : type.fields()) {
      if (!looksReadOnly(field) || !Exposure.of(facts).isOpenByChoice(field)) {
        continue;
      }
      if (MutableTypes.of(facts).isMutableValue(field.type())
          && MutableContents.areStoredIn(field, facts)) {
        if (!FrozenValues.mayBeIn(field, facts)) {
          findings.add(Finding.at(field, messageFor(field, "", facts)));
        }
      } else if (field.isStatic()) {
        MethodDecl mutator = MutableContents.mutatorOfValueIn(field, field.type(), facts);
        if (mutator != null) {
          MultiMaps.add(
              constantsByType,
              field.type(),
              Finding.at(field, messageFor(field, " with " + Names.of(mutator), facts)));
        }
      }
    }
    for (List<Finding> alike : constantsByType.values()) {
      findings.addAll(alike.size() > LARGEST_GROUP ? List.of(firstByName(alike)) : alike);
    }
  }

  private static Finding firstByName(List<Finding> findings) {
    Finding first = findings.get(0);
    for (Finding finding : findings) {
      first = finding.place().name().compareTo(first.place().name()) < 0 ? finding : first;
    }
    return Finding.at(
        (FieldDecl) first.place(),
        first.message() + " The same holds for the other constants of that type in this class.");
  }

  private static boolean looksReadOnly(FieldDecl field) {
    return field.isFinal()
        && !field.has(Declaration.ENUM_CONSTANT)
        && !TypeNames.isScalar(field.type());
  }

  private static String messageFor(FieldDecl field, String means, Facts facts) {
    String type = field.type();
    boolean isArray = TypeNames.isArray(type);
    String unmodifiable = isArray ? "an unmodifiable list" : "an unmodifiable copy";
    return "The public field "
        + Names.of(field)
        + " is final but holds "
        + (isArray ? "an array" : "a mutable " + TypeNames.simpleName(type))
        + ", which any caller can change"
        + means
        + "; "
        + (isArray || MutableTypes.of(facts).isCollection(type)
            ? "store " + unmodifiable
            : "use an immutable type")
        + ", or hide the field and hand out copies.";
  }
}
