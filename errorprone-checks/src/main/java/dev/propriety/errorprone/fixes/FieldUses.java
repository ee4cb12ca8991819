package dev.propriety.errorprone.fixes;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCAssignOp;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCImport;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCUnary;
import com.sun.tools.javac.util.Name;
import dev.propriety.errorprone.model.SourceIndex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How the whole compilation uses its public non-final fields. It is scanned once, if at all. */
public final class FieldUses {
  private final SourceIndex index;
  private final Map<Symbol, Uses> byField = new HashMap<>();
  private final Set<Name> importedNames = new HashSet<>();
  private final Map<Name, List<ClassSymbol>> classesByMethod = new HashMap<>();
  private boolean scanned;

  public FieldUses(SourceIndex index) {
    this.index = index;
  }

  /** The uses of one field. */
  static final class Uses {
    int writes;
    int reads;

    /** Whether some use would not compile if the field were private. */
    boolean needsAccess;

    boolean inLoopCondition;
  }

  /** Null if part of the compilation cannot be read. */
  @Nullable Uses of(VarSymbol field) {
    if (!index.seesWholeCompilation()) {
      return null;
    }
    if (!scanned) {
      scanned = true;
      for (CompilationUnitTree unit : index.units()) {
        new UseFinder().scan((JCTree) unit);
      }
    }
    Uses uses = usesOf(field);
    uses.needsAccess |= field.isStatic() && importedNames.contains(field.name);
    return uses;
  }

  /** The classes that declare a method of that name. Ask after {@link #of}. */
  List<ClassSymbol> classesDeclaring(Name method) {
    return classesByMethod.getOrDefault(method, List.of());
  }

  private Uses usesOf(Symbol field) {
    Uses uses = byField.get(field);
    if (uses == null) {
      uses = new Uses();
      byField.put(field, uses);
    }
    return uses;
  }

  private static boolean isOpenField(Symbol symbol) {
    return symbol instanceof VarSymbol
        && (symbol.flags_field & (Flags.PUBLIC | Flags.FINAL)) == Flags.PUBLIC;
  }

  private final class UseFinder extends com.sun.tools.javac.tree.TreeScanner {
    private @Nullable ClassSymbol self;
    private boolean inLoopCondition;

    @Override
    public void visitImport(JCImport tree) {
      ImportTree declaration = tree;
      if (tree.isStatic() && declaration.getQualifiedIdentifier() instanceof JCFieldAccess name) {
        importedNames.add(name.name);
      }
    }

    @Override
    public void visitClassDef(JCClassDecl tree) {
      ClassSymbol outer = self;
      self = tree.sym;
      scan(tree.defs);
      self = outer;
    }

    @Override
    public void visitMethodDef(JCMethodDecl tree) {
      List<ClassSymbol> classes = classesByMethod.get(tree.name);
      if (classes == null) {
        classes = new ArrayList<>(1);
        classesByMethod.put(tree.name, classes);
      }
      if (self != null) {
        classes.add(self);
      }
      scan(tree.body);
    }

    @Override
    public void visitIdent(JCIdent tree) {
      if (isOpenField(tree.sym)) {
        // A private field is not inherited, and no import reaches it.
        ClassSymbol around = self;
        while (around != null && !around.equals(tree.sym.owner) && !inherits(around, tree.sym)) {
          around = ASTHelpers.enclosingClass(around);
        }
        noteUse(tree.sym, around);
      }
    }

    @Override
    public void visitSelect(JCFieldAccess tree) {
      if (isOpenField(tree.sym)) {
        noteUse(tree.sym, tree.selected.type == null ? null : tree.selected.type.tsym);
      }
      scan(tree.selected);
    }

    @Override
    public void visitAssign(JCAssign tree) {
      noteWrite(tree);
      super.visitAssign(tree);
    }

    @Override
    public void visitAssignop(JCAssignOp tree) {
      noteWrite(tree);
      super.visitAssignop(tree);
    }

    @Override
    public void visitUnary(JCUnary tree) {
      noteWrite(tree);
      super.visitUnary(tree);
    }

    @Override
    public void visitWhileLoop(JCTree.JCWhileLoop tree) {
      scanCondition(tree.cond);
      scan(tree.body);
    }

    @Override
    public void visitDoLoop(JCTree.JCDoWhileLoop tree) {
      scan(tree.body);
      scanCondition(tree.cond);
    }

    @Override
    public void visitForLoop(JCTree.JCForLoop tree) {
      scan(tree.init);
      scanCondition(tree.cond);
      scan(tree.step);
      scan(tree.body);
    }

    /** Notes the fields of a condition that would be a constant if they were. */
    private void scanCondition(@Nullable JCTree condition) {
      boolean outer = inLoopCondition;
      inLoopCondition = condition != null && !namesLocal(condition);
      scan(condition);
      inLoopCondition = outer;
    }

    private boolean namesLocal(JCTree condition) {
      for (Tree tree : Subtrees.of(condition)) {
        if (tree instanceof JCIdent name
            && name.sym instanceof VarSymbol variable
            && !variable.getKind().isField()
            && variable.getConstValue() == null) {
          return true;
        }
      }
      return false;
    }

    private boolean inherits(ClassSymbol type, Symbol field) {
      for (Type each = type.type;
          each.tsym instanceof ClassSymbol ancestor;
          each = ancestor.getSuperclass()) {
        if (ancestor.equals(field.owner)) {
          return true;
        }
      }
      return false;
    }

    private void noteUse(Symbol named, @Nullable Symbol site) {
      Symbol field = named.baseSymbol();
      Uses uses = usesOf(field);
      uses.reads++;
      uses.inLoopCondition |= inLoopCondition;
      uses.needsAccess |=
          self == null
              || !field.owner.equals(site)
              || !self.outermostClass().equals(field.outermostClass());
    }

    private void noteWrite(Tree tree) {
      Symbol variable = Assignments.variableOf(tree);
      if (variable != null && isOpenField(variable)) {
        usesOf(variable).writes++;
        // Its name is about to be counted as a read.
        usesOf(variable).reads -= tree instanceof JCAssign ? 1 : 0;
      }
    }
  }
}
