package dev.propriety.errorprone.fixes;

import com.google.errorprone.fixes.SuggestedFix;
import com.google.errorprone.util.ASTHelpers;
import com.google.errorprone.util.ErrorProneToken;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.parser.Tokens.TokenKind;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.util.Name;
import dev.propriety.core.rule.Fix;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Makes a public field final or, failing that, private with a getter and a setter. */
final class CloseFieldEdit {
  private static final String ADD_ACCESSORS = "Propriety:AddAccessors";

  private final EditedFile file;
  private final FieldUses compilation;
  private final JCVariableDecl field;
  private final JCClassDecl owner;

  private CloseFieldEdit(EditedFile file, FieldUses compilation, JCVariableDecl field) {
    this.file = file;
    this.compilation = compilation;
    this.field = field;
    owner = (JCClassDecl) file.parentOf(field);
  }

  static @Nullable SuggestedFix suggest(
      Fix.CloseField fix, EditedFile file, FieldUses compilation) {
    if (!(file.treeAt(fix.field().position()) instanceof JCVariableDecl field)
        || !file.isWritten(field.mods)
        || !file.isWritten(field.vartype)) {
      return null;
    }
    CloseFieldEdit edit = new CloseFieldEdit(file, compilation, field);
    ErrorProneToken keyword = edit.publicKeyword();
    FieldUses.Uses uses =
        keyword == null || edit.sharesModifiers() ? null : compilation.of(field.sym);
    if (keyword == null || uses == null) {
      return null;
    }
    if (fix.mayBeFinal() && edit.canBeFinal(uses)) {
      return SuggestedFix.prefixWith(field.vartype, "final ");
    }
    if (uses.needsAccess) {
      return null;
    }
    // Nothing in sight would call new accessors. That suits a person who reads the fix, but not
    // lint.
    if (file.state.errorProneOptions().getFlags().getBoolean(ADD_ACCESSORS).orElse(true)) {
      return edit.encapsulate(keyword);
    }
    // A field that its class never reads is there for reflection, or for code that is out of sight.
    return uses.reads > 0 ? SuggestedFix.replace(keyword.pos(), keyword.endPos(), "private") : null;
  }

  private @Nullable ErrorProneToken publicKeyword() {
    for (ErrorProneToken token : file.state.getOffsetTokensForNode(field.mods)) {
      if (token.kind() == TokenKind.PUBLIC) {
        return token;
      }
    }
    return null;
  }

  /** As in {@code public int x, y;}. */
  private boolean sharesModifiers() {
    String end = file.source(file.end(field) - 1, file.end(field));
    String beforeName = file.source(file.start(field), field.pos).stripTrailing();
    // Without comments, only a later variable has a comma before its name.
    return !end.equals(";")
        || beforeName.endsWith(",")
        || beforeName.endsWith("/")
        || beforeName.contains("//");
  }

  private boolean canBeFinal(FieldUses.Uses uses) {
    if ((field.sym.flags() & (Flags.VOLATILE | Flags.TRANSIENT)) != 0) {
      return false;
    }
    if (field.init != null) {
      // A new constant in a loop's condition can make code unreachable, which is an error.
      return uses.writes == 0 && !(uses.inLoopCondition && field.init.type.constValue() != null);
    }
    return !field.sym.isStatic() && file.storesOf(owner).initialiseOnce(field.sym, uses.writes);
  }

  private @Nullable SuggestedFix encapsulate(ErrorProneToken keyword) {
    String name = field.name.toString();
    // In "int values[]" the type's text would include the name.
    if (file.end(field.vartype) > field.pos || !Character.isLowerCase(name.charAt(0))) {
      return null;
    }
    String property = Character.toUpperCase(name.charAt(0)) + name.substring(1);
    String getter = (field.sym.type.getKind() == TypeKind.BOOLEAN ? "is" : "get") + property;
    String setter = "set" + property;
    if (clashes(getter) || clashes(setter)) {
      return null;
    }
    String type = file.source(field.vartype);
    StringBuilder accessors = new StringBuilder();
    if (!declares(getter)) {
      accessors.append(method(type + " " + getter + "()", "return " + name + ";"));
    }
    if (!declares(setter)) {
      String store = UseFieldEdit.qualifierFor(field.sym) + name + " = " + name + ";";
      accessors.append(method("void " + setter + "(" + type + " " + name + ")", store));
    }
    SuggestedFix.Builder edit =
        SuggestedFix.builder().replace(keyword.pos(), keyword.endPos(), "private");
    if (!accessors.isEmpty()) {
      file.layout.addAtEnd(owner, accessors.toString(), edit);
    }
    return edit.build();
  }

  private String method(String signature, String statement) {
    String newLine = file.layout.newLineInside(owner);
    String modifiers = field.sym.isStatic() ? "public static " : "public ";
    String body = newLine + file.layout.step() + statement;
    return file.layout.blankLine() + newLine + modifiers + signature + " {" + body + newLine + "}";
  }

  private boolean declares(String method) {
    return owner.sym.members().findFirst(file.state.getName(method)) != null;
  }

  /** Whether a new method of that name could override, be overridden by or hide another. */
  private boolean clashes(String method) {
    if (declares(method)) {
      return false;
    }
    Name name = file.state.getName(method);
    for (ClassSymbol type = owner.sym; type != null; type = ASTHelpers.enclosingClass(type)) {
      if (file.types.membersClosure(type.type, false).findFirst(name) != null) {
        return true;
      }
    }
    for (ClassSymbol type : compilation.classesDeclaring(name)) {
      if (type.isSubClass(owner.sym, file.types)) {
        return true;
      }
    }
    return false;
  }
}
