package dev.propriety.core;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.Annotation;
import dev.propriety.core.model.Declaration;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Rule;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.Position;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which code is left alone: what is generated, and what {@code @SuppressPropriety} covers. */
final class Suppressions {
  private final Facts facts;
  private final Map<TypeDecl, Boolean> generatedTypes = new HashMap<>();

  Suppressions(Facts facts) {
    this.facts = facts;
  }

  boolean silences(Finding finding, Rule rule) {
    FieldDecl subject = finding.subject();
    return covers(writtenPlaceOf(finding), rule) || (subject != null && suppresses(subject, rule));
  }

  /** The model has a field's initialiser inside the constructors, away from its annotations. */
  private Declaration writtenPlaceOf(Finding finding) {
    if (finding.place() instanceof MethodDecl method && method.name().startsWith("<")) {
      for (Op op : method.ops()) {
        FieldDecl field =
            op instanceof FieldWrite write && write.isInitialiser()
                ? facts.program().field(write.field())
                : null;
        boolean matters =
            field != null && !(field.annotations().isEmpty() && method.annotations().isEmpty());
        if (field != null
            && matters
            && holds((FieldWrite) op, finding.position(), facts.codes().of(method))) {
          return field;
        }
      }
    }
    return finding.place();
  }

  private boolean holds(FieldWrite initialiser, Position position, List<Code> codes) {
    Set<Value> expression = new HashSet<>();
    for (Value input : facts.origins().allInputsOf(initialiser, codes.get(0).body())) {
      expression.add(input);
    }
    // Each lambda comes after the code that creates it.
    for (Code code : codes) {
      for (Op op : code.body().ops()) {
        if (expression.contains(code.closure())) {
          expression.add(op);
        }
        if (op.position() == position && expression.contains(op)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the declaration, or one around it, is generated or suppresses the rule. */
  boolean covers(Declaration declaration, Rule rule) {
    for (Declaration around = declaration; around != null; around = enclosing(around)) {
      if (isGenerated(around)
          || suppresses(around, rule)
          || (rule.kind() == Rule.Kind.DESIGN
              && around instanceof TypeDecl type
              && looksGenerated(type))) {
        return true;
      }
    }
    return false;
  }

  private boolean isGenerated(Declaration declaration) {
    return declaration.has(Declaration.SYNTHETIC)
        || facts.api().marks(declaration, TypeTrait.GENERATED_ANNOTATION);
  }

  /** No one chose its design, but the bug rules still apply: people add code to such classes. */
  private boolean looksGenerated(TypeDecl type) {
    Boolean generated = generatedTypes.get(type);
    if (generated == null) {
      generated = facts.api().has(type.name(), TypeTrait.GENERATED_TYPE);
      for (FieldDecl field : type.fields()) {
        generated |= Convention.GENERATED_FIELD.matches(field.name());
      }
      generatedTypes.put(type, generated);
    }
    return generated;
  }

  private static boolean suppresses(Declaration declaration, Rule rule) {
    for (Annotation annotation : declaration.annotations()) {
      List<String> names = annotation.stringsOf("value");
      if (annotation.simpleName().equals("SuppressPropriety")
          && (names.contains(rule.name()) || names.contains("all"))) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Declaration enclosing(Declaration declaration) {
    if (declaration instanceof MethodDecl method) {
      return method.owner();
    }
    if (declaration instanceof FieldDecl field) {
      return field.owner();
    }
    TypeDecl type = (TypeDecl) declaration;
    MethodRef around = type.details().enclosingMethod();
    MethodDecl method = around == null ? null : facts.program().method(around);
    return method != null ? method : facts.program().enclosingType(type);
  }
}
