package dev.propriety.errorprone.model;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Name;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.memo.Memo;
import dev.propriety.core.source.Expr;
import dev.propriety.core.source.Receiver;
import dev.propriety.core.symbols.FieldRef;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.Position;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Describes the expressions in one class that name a variable, a method or a constructor. */
final class TreeMembers {
  private final SourceFile file;
  private final ClassSymbol self;
  private final Signatures signatures;
  private final SourceIndex index;

  /** A class names the same few members again and again, mostly without a qualifier. */
  private final Memo<Symbol, String> holders =
      new Memo<>() {
        @Override
        protected String compute(Symbol member) {
          return signatures.className(holderOf(member));
        }
      };

  private final Memo<Symbol, FieldRef> ownFields =
      new Memo<>() {
        @Override
        protected FieldRef compute(Symbol field) {
          return signatures.field(owner(field, null), field);
        }
      };

  private final Memo<Symbol, MethodRef> methods =
      new Memo<>() {
        @Override
        protected MethodRef compute(Symbol method) {
          return signatures.method(method);
        }
      };

  TreeMembers(SourceFile file, ClassSymbol self, Signatures signatures, SourceIndex index) {
    this.file = file;
    this.self = self;
    this.signatures = signatures;
    this.index = index;
  }

  /** An identifier or a selection. */
  Expr<Tree> variable(JCTree tree) {
    if (!(TreeInfo.symbol(tree) instanceof VarSymbol variable)) {
      return new Expr.Opaque<>(List.of());
    }
    if (!(variable.owner instanceof ClassSymbol)) {
      return new Expr.Local<>(variable);
    }
    JCTree qualifier = tree instanceof JCFieldAccess select ? select.selected : null;
    String name = signatures.text(variable.name);
    if (name.equals("this") || name.equals("super")) {
      // Interface.super is this object; Outer.this and Outer.super are an enclosing one.
      Symbol named = qualifier == null ? self : qualifier.type.tsym;
      boolean own = name.equals("super") && named.isInterface();
      return new Expr.Self<>(signatures.className(own ? self : named));
    } else if (qualifier != null && name.equals("class")) {
      return new Expr.Literal<>(Constant.ofClass(signatures.typeName(qualifier.type)));
    } else if (qualifier != null && variable.equals(signatures.lengthOfArrays)) {
      return new Expr.Operation<>(
          file.at(tree), Computation.Operator.ARRAY_LENGTH, qualifier, null);
    } else if (variable.getConstValue() != null) {
      return new Expr.Literal<>(Constant.of(variable.getConstValue()));
    }
    FieldRef field =
        qualifier == null
            ? ownFields.get(variable)
            : signatures.field(owner(variable, qualifier), variable);
    return new Expr.Field<>(file.at(tree), field, receiver(variable, qualifier));
  }

  Expr<Tree> call(JCMethodInvocation tree) {
    if (!(TreeInfo.symbol(tree.meth) instanceof MethodSymbol method)) {
      return new Expr.Opaque<>(tree.args);
    }
    Position position = file.at(tree);
    boolean varargs = tree.varargsElement != null;
    if (method.isConstructor()) {
      Receiver<Tree> receiver = Receiver.thisOf(signatures.className(self));
      return new Expr.Invoke<>(
          position, signatures.method(method), receiver, tree.args, varargs, false);
    }
    JCTree qualifier = tree.meth instanceof JCFieldAccess select ? select.selected : null;
    return new Expr.Invoke<>(
        position,
        methods.get(method).on(owner(method, qualifier)),
        receiver(method, qualifier),
        tree.args,
        varargs,
        qualifier != null && !method.isStatic() && isSuper(qualifier));
  }

  Expr<Tree> creation(JCNewClass tree) {
    if (!(tree.constructor instanceof MethodSymbol constructor)) {
      return new Expr.Opaque<>(tree.args);
    }
    ClassSymbol created = (ClassSymbol) constructor.owner;
    MethodRef ref = methods.get(constructor);
    boolean varargs = tree.varargsElement != null;
    // In outer.new Inner() {...}, the outer instance is the anonymous constructor's first argument.
    boolean outerIsArgument = tree.encl != null && tree.def != null;
    List<JCExpression> arguments = outerIsArgument ? tree.args.prepend(tree.encl) : tree.args;
    Receiver<Tree> outer =
        tree.encl == null || outerIsArgument ? impliedOuter(created) : Receiver.of(tree.encl);
    return new Expr.Construct<>(file.at(tree), ref, outer, arguments, varargs, namedIn(created));
  }

  Expr<Tree> reference(JCMemberReference tree) {
    JCTree qualifier = tree.getQualifierExpression();
    boolean creates = tree.getMode() == MemberReferenceTree.ReferenceMode.NEW;
    if (!(tree.sym instanceof MethodSymbol method)
        || (creates && qualifier.type.getKind() == TypeKind.ARRAY)) {
      return new Expr.Opaque<>(List.of());
    }
    return new Expr.Reference<>(
        file.at(tree),
        creates ? signatures.method(method) : signatures.method(owner(method, qualifier), method),
        creates || namesType(qualifier) ? Receiver.none() : Receiver.of(qualifier));
  }

  private String owner(Symbol member, @Nullable JCTree qualifier) {
    return signatures.ownerOf(member, qualifier == null ? holderOf(member).type : qualifier.type);
  }

  private Receiver<Tree> receiver(Symbol member, @Nullable JCTree qualifier) {
    if (ASTHelpers.isStatic(member)) {
      return qualifier == null || namesType(qualifier)
          ? Receiver.none()
          : Receiver.dropped(qualifier);
    }
    return qualifier == null ? Receiver.thisOf(holders.get(member)) : Receiver.of(qualifier);
  }

  /** The innermost enclosing class that has the member; for an imported one, its own class. */
  private Symbol holderOf(Symbol member) {
    for (ClassSymbol type = self; type != null; type = ASTHelpers.enclosingClass(type)) {
      if (type.equals(member.owner) || member.isMemberOf(type, signatures.types)) {
        return type;
      }
    }
    return member.owner;
  }

  private Receiver<Tree> impliedOuter(ClassSymbol created) {
    if (!created.hasOuterInstance()) {
      return Receiver.none();
    }
    ClassSymbol required = ASTHelpers.enclosingClass(created);
    ClassSymbol outer = self;
    while (outer != null && !outer.isSubClass(required, signatures.types)) {
      outer = ASTHelpers.enclosingClass(outer);
    }
    return Receiver.thisOf(signatures.className(outer == null ? required : outer));
  }

  /** The variables declared before a local or anonymous class that it uses. */
  private List<Symbol> namedIn(ClassSymbol created) {
    SourceIndex.Entry entry = created.isDirectlyOrIndirectlyLocal() ? index.entry(created) : null;
    if (entry == null) {
      return List.of();
    }
    Set<Symbol> named = new LinkedHashSet<>();
    new com.sun.tools.javac.tree.TreeScanner() {
      @Override
      public void visitIdent(JCIdent name) {
        if (name.sym instanceof VarSymbol variable
            && variable.pos < entry.tree().pos
            && variable.getConstValue() == null) {
          named.add(variable);
        }
      }
    }.scan(entry.tree().defs);
    return new ArrayList<>(named);
  }

  private static boolean namesType(JCTree tree) {
    return tree instanceof ArrayTypeTree || TreeInfo.symbol(tree) instanceof TypeSymbol;
  }

  private boolean isSuper(JCTree tree) {
    Name name = TreeInfo.name(tree);
    return name != null && signatures.text(name).equals("super");
  }
}
