package dev.propriety.errorprone.fixes;

import com.google.errorprone.VisitorState;
import com.google.errorprone.fixes.SuggestedFix;
import com.google.errorprone.fixes.SuggestedFixes;
import com.google.errorprone.util.ErrorProneToken;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.StatementTree;
import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.parser.Tokens.TokenKind;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Fix;
import dev.propriety.errorprone.model.TreePosition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Copies a record's collection in its canonical constructor, which is added if there is none. */
final class CopyComponentEdit {
  private final EditedFile file;
  private final JCClassDecl declaration;
  private final SuggestedFix.Builder edit = SuggestedFix.builder();

  private CopyComponentEdit(EditedFile file, JCClassDecl declaration) {
    this.file = file;
    this.declaration = declaration;
  }

  static @Nullable SuggestedFix suggest(
      Fix.CopyComponent fix, List<Finding> reported, EditedFile file) {
    if (!(file.treeAt(fix.component().owner().position()) instanceof JCClassDecl declaration)) {
      return null;
    }
    CopyComponentEdit copy = new CopyComponentEdit(file, declaration);
    if (!copy.canCopy(fix)) {
      return null;
    }
    JCMethodDecl constructor = copy.writtenCanonicalConstructor();
    if (constructor == null) {
      copy.addConstructor(fix.component().owner(), reported);
    } else if ((constructor.sym.flags() & Flags.COMPACT_RECORD_CONSTRUCTOR) != 0) {
      String line = file.layout.newLineInside(constructor) + copy.statement(fix);
      file.layout.addAtEnd(constructor.body, line, copy.edit);
    } else {
      copy.wrapStore(constructor, fix);
    }
    return copy.edit.isEmpty() ? null : copy.edit.build();
  }

  /** {@code copyOf} rejects null, and gives none of the concrete collection classes. */
  private boolean canCopy(Fix.CopyComponent fix) {
    Symbol component = componentOf(fix);
    Type copier = file.state.getTypeFromString(fix.copier());
    if (component == null
        || copier == null
        || !file.types.isSubtype(file.types.erasure(copier), file.types.erasure(component.type))) {
      return false;
    }
    List<Attribute.Compound> annotations = new ArrayList<>(component.getRawAttributes());
    annotations.addAll(component.getRawTypeAttributes());
    for (Attribute.Compound annotation : annotations) {
      String name = annotation.type.tsym.name.toString();
      if (name.endsWith("Nullable") || name.equals("CheckForNull")) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Symbol componentOf(Fix.CopyComponent fix) {
    return fix.component().position() instanceof TreePosition place
            && place.tree() instanceof JCVariableDecl field
        ? field.sym
        : null;
  }

  private @Nullable JCMethodDecl writtenCanonicalConstructor() {
    for (JCTree member : declaration.defs) {
      if (member instanceof JCMethodDecl method
          && method.sym.isConstructor()
          && (method.sym.flags() & (Flags.RECORD | Flags.GENERATEDCONSTR)) == Flags.RECORD) {
        return method;
      }
    }
    return null;
  }

  /** Every finding in the record suggests the same constructor, so that a patch adds it once. */
  private void addConstructor(TypeDecl type, List<Finding> reported) {
    Map<FieldDecl, Fix.CopyComponent> copies = new HashMap<>();
    for (Finding finding : reported) {
      if (finding.fix() instanceof Fix.CopyComponent copy) {
        copies.put(copy.component(), copy);
      }
    }
    String newLine = file.layout.newLineInside(declaration);
    StringBuilder code = new StringBuilder(newLine + "public " + declaration.name + " {");
    for (FieldDecl component : type.fields()) {
      Fix.CopyComponent copy = copies.get(component);
      if (copy != null && canCopy(copy)) {
        code.append(newLine).append(file.layout.step()).append(statement(copy));
      }
    }
    code.append(newLine).append('}');
    int body = bodyStart();
    if (hasWrittenMembers(body)) {
      edit.replace(body, body, code + file.layout.blankLine());
    } else {
      file.layout.addAtEnd(declaration, code.toString(), edit);
    }
  }

  private boolean hasWrittenMembers(int bodyStart) {
    for (JCTree member : declaration.defs) {
      if (file.isWritten(member) && file.start(member) >= bodyStart) {
        return true;
      }
    }
    return false;
  }

  /** Just after the record's opening brace; those in annotations are inside parentheses. */
  private int bodyStart() {
    int depth = 0;
    for (ErrorProneToken token : file.state.getOffsetTokensForNode(declaration)) {
      depth += token.kind() == TokenKind.LPAREN ? 1 : token.kind() == TokenKind.RPAREN ? -1 : 0;
      if (depth == 0 && token.kind() == TokenKind.LBRACE) {
        return token.endPos();
      }
    }
    throw new IllegalStateException("the record " + declaration.name + " has no body");
  }

  private void wrapStore(JCMethodDecl constructor, Fix.CopyComponent fix) {
    Symbol component = componentOf(fix);
    for (StatementTree statement : constructor.body.getStatements()) {
      if (statement instanceof ExpressionStatementTree store
          && store.getExpression() instanceof JCAssign assignment
          && Objects.equals(Assignments.variableOf(assignment), component)
          // A conditional may be there to let null through.
          && (assignment.rhs instanceof JCIdent || assignment.rhs instanceof JCMethodInvocation)) {
        edit.prefixWith(assignment.rhs, copier(fix)).postfixWith(assignment.rhs, ")");
      }
    }
  }

  private String statement(Fix.CopyComponent fix) {
    String name = fix.component().name();
    return name + " = " + copier(fix) + name + ");";
  }

  private String copier(Fix.CopyComponent fix) {
    VisitorState inRecord = file.state.withPath(file.pathTo(declaration));
    return SuggestedFixes.qualifyType(inRecord, edit, fix.copier()) + ".copyOf(";
  }
}
