package dev.propriety.pmd.ast;

import dev.propriety.core.model.Annotation;
import dev.propriety.core.model.Declaration;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.sourceforge.pmd.lang.document.Chars;
import net.sourceforge.pmd.lang.java.ast.ASTAnnotation;
import net.sourceforge.pmd.lang.java.ast.ASTAnnotationMemberList;
import net.sourceforge.pmd.lang.java.ast.ASTClassType;
import net.sourceforge.pmd.lang.java.ast.ASTExecutableDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTExpression;
import net.sourceforge.pmd.lang.java.ast.ASTMemberValue;
import net.sourceforge.pmd.lang.java.ast.ASTMemberValueArrayInitializer;
import net.sourceforge.pmd.lang.java.ast.ASTMemberValuePair;
import net.sourceforge.pmd.lang.java.ast.ASTMethodDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTModifierList;
import net.sourceforge.pmd.lang.java.ast.JModifier;
import net.sourceforge.pmd.lang.java.ast.JavaNode;
import net.sourceforge.pmd.lang.java.ast.JavadocComment;
import net.sourceforge.pmd.lang.java.ast.JavadocCommentOwner;
import net.sourceforge.pmd.lang.java.ast.ModifierOwner;
import net.sourceforge.pmd.lang.java.symbols.JTypeDeclSymbol;
import net.sourceforge.pmd.lang.java.symbols.SymbolicValue;
import net.sourceforge.pmd.lang.java.types.JTypeMirror;
import net.sourceforge.pmd.util.OptionalBool;
import org.jspecify.annotations.Nullable;

/** Reads the modifiers and annotations of declarations. */
final class Modifiers {
  private Modifiers() {}

  static int flagsOf(ModifierOwner owner) {
    int flags = JModifier.toReflect(owner.getModifiers().getEffectiveModifiers());
    return isDeprecated(owner) ? flags | Declaration.DEPRECATED : flags;
  }

  /**
   * Leaves out the annotations that belong to a type, or to another member of a record component.
   *
   * @param target the kind of declaration; null to keep all
   */
  static List<Annotation> annotationsOf(ModifierOwner owner, @Nullable ElementType target) {
    ASTModifierList written = owner.getModifiers();
    List<Annotation> annotations = new ArrayList<>(0);
    for (int i = 0; i < written.getNumChildren(); i++) {
      if (written.getChild(i) instanceof ASTAnnotation annotation
          && (target == null || appliesTo(annotation, target))) {
        annotations.add(new Annotation(Erasure.of(annotation), stringsOf(annotation)));
      }
    }
    return annotations;
  }

  /** The type annotations among the modifiers, or in the type as in {@code java.util.@A List}. */
  static List<Annotation> resultAnnotationsOf(ASTExecutableDeclaration declaration) {
    List<Annotation> annotations = new ArrayList<>(0);
    if (declaration instanceof ASTMethodDeclaration method
        && method.getResultTypeNode() instanceof ASTClassType result) {
      for (JavaNode holder : List.of(method.getModifiers(), result)) {
        for (ASTAnnotation annotation : holder.children(ASTAnnotation.class)) {
          if (appliesTo(annotation, ElementType.TYPE_USE)) {
            annotations.add(new Annotation(Erasure.of(annotation), stringsOf(annotation)));
          }
        }
      }
    }
    return annotations;
  }

  /** Matches by simple name, which needs no class on the aux classpath. */
  static @Nullable ASTAnnotation annotationNamed(ModifierOwner owner, String simpleName) {
    ASTModifierList written = owner.getModifiers();
    for (int i = 0; i < written.getNumChildren(); i++) {
      if (written.getChild(i) instanceof ASTAnnotation annotation
          && annotation.getSimpleName().equals(simpleName)) {
        return annotation;
      }
    }
    return null;
  }

  private static boolean isDeprecated(ModifierOwner owner) {
    JavadocComment javadoc =
        owner instanceof JavadocCommentOwner documented ? documented.getJavadocComment() : null;
    return annotationNamed(owner, "Deprecated") != null
        || (javadoc != null && hasDeprecatedTag(javadoc.getText()));
  }

  private static boolean hasDeprecatedTag(Chars javadoc) {
    int tag = javadoc.indexOf("@deprecated", 0);
    int before = tag - 1;
    while (before > 0 && (javadoc.charAt(before) == ' ' || javadoc.charAt(before) == '\t')) {
      before--;
    }
    return tag > 0 && (javadoc.charAt(before) == '*' || javadoc.charAt(before) == '\n');
  }

  private static boolean appliesTo(ASTAnnotation annotation, ElementType target) {
    JTypeMirror type = Inference.typeOf(annotation);
    JTypeDeclSymbol symbol = type == null ? null : type.getSymbol();
    SymbolicValue.SymAnnot targets =
        symbol == null ? null : symbol.getDeclaredAnnotation(Target.class);
    return targets == null || targets.attributeContains("value", target) != OptionalBool.NO;
  }

  private static Map<String, List<String>> stringsOf(ASTAnnotation annotation) {
    // The annotation's own iterator is always empty, and getFlatValue() ignores the name.
    ASTAnnotationMemberList members = annotation.getMemberList();
    if (members == null) {
      return Map.of();
    }
    Map<String, List<String>> elements = new LinkedHashMap<>();
    for (ASTMemberValuePair element : members) {
      List<String> strings = new ArrayList<>();
      ASTMemberValue written = element.getValue();
      Iterable<ASTMemberValue> values =
          written instanceof ASTMemberValueArrayInitializer array ? array : List.of(written);
      for (ASTMemberValue value : values) {
        if (value instanceof ASTExpression expression
            && Constants.valueOf(expression) instanceof String text) {
          strings.add(text);
        }
      }
      if (!strings.isEmpty()) {
        elements.put(element.getName(), strings);
      }
    }
    return elements;
  }
}
