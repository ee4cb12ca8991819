package dev.propriety.errorprone.fixes;

import com.google.errorprone.fixes.SuggestedFix;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Name;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.rule.Fix;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Lets an accessor's reads and writes name its own field. */
final class UseFieldEdit {
  private UseFieldEdit() {}

  static @Nullable SuggestedFix suggest(Fix.UseField fix, EditedFile file) {
    SuggestedFix.Builder edit = SuggestedFix.builder();
    Set<Tree> renamed = new HashSet<>();
    for (FieldAccess access : fix.accesses()) {
      JCTree tree = file.treeAt(access.position());
      JCTree name =
          tree != null && access instanceof FieldWrite ? Assignments.targetOf(tree) : tree;
      if (name == null
          || (access instanceof FieldWrite && fix.field().isFinal())
          || (renamed.add(name) && !rename(name, fix.field(), file, edit))) {
        return null;
      }
    }
    return edit.build();
  }

  /** The field as the class around the tree declares or inherits it; null if it cannot use it. */
  static @Nullable VarSymbol symbolOf(FieldDecl field, Type site, Tree place, EditedFile file) {
    Name name = file.state.getName(field.name());
    for (Symbol member : file.types.membersClosure(site, false).getSymbolsByName(name)) {
      if (member instanceof VarSymbol variable
          && member.owner.flatName().contentEquals(field.owner().name())
          && new NewCode(file, place).canUse(member, site)) {
        return variable;
      }
    }
    return null;
  }

  /** What to put before the field's name so that no local hides it. */
  static String qualifierFor(VarSymbol field) {
    return field.isStatic() ? field.owner.name + "." : "this.";
  }

  private static boolean rename(
      JCTree name, FieldDecl field, EditedFile file, SuggestedFix.Builder edit) {
    int start = file.nameStart(name);
    JCExpression qualifier = EditedFile.qualifierOf(name);
    Type site = qualifier == null ? file.classAround(name).type : qualifier.type;
    VarSymbol wanted =
        start < 0 || site.getKind() != TypeKind.DECLARED ? null : symbolOf(field, site, name, file);
    if (wanted == null
        || wanted.isStatic() != ASTHelpers.isStatic(TreeInfo.symbol(name))
        || !fits(file.types.memberType(site, wanted), name, file)) {
      return false;
    }
    boolean hidden = qualifier == null && LocalNames.isDeclared(field.name(), file.pathTo(name));
    edit.replace(start, file.end(name), (hidden ? qualifierFor(wanted) : "") + field.name());
    return true;
  }

  /** Whether the code around the name still compiles if the name has that type. */
  private static boolean fits(Type type, JCTree name, EditedFile file) {
    Types types = file.types;
    Symbol present = TreeInfo.symbol(name);
    if (types.isSameType(type, present.type.baseType())) {
      return true;
    }
    Tree parent = file.parentOf(name);
    if (parent instanceof JCAssign assignment && assignment.lhs.equals(name)) {
      return file.parentOf(parent) instanceof ExpressionStatementTree
          && types.isAssignable(assignment.rhs.type, type);
    }
    if (parent instanceof ReturnTree) {
      for (Tree around : file.pathTo(parent)) {
        if (around instanceof JCMethodDecl method) {
          return types.isAssignable(type, method.sym.getReturnType());
        } else if (around instanceof LambdaExpressionTree) {
          return false;
        }
      }
    }
    return false;
  }
}
