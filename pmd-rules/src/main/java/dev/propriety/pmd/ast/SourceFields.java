package dev.propriety.pmd.ast;

import dev.propriety.core.model.Declaration;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.source.Initialiser;
import dev.propriety.core.symbols.FieldRef;
import java.lang.annotation.ElementType;
import java.util.ArrayList;
import java.util.List;
import net.sourceforge.pmd.lang.java.ast.ASTBodyDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTEnumConstant;
import net.sourceforge.pmd.lang.java.ast.ASTExpression;
import net.sourceforge.pmd.lang.java.ast.ASTFieldDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTInitializer;
import net.sourceforge.pmd.lang.java.ast.ASTList;
import net.sourceforge.pmd.lang.java.ast.ASTRecordComponent;
import net.sourceforge.pmd.lang.java.ast.ASTTypeDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTVariableId;
import net.sourceforge.pmd.lang.java.ast.JavaNode;
import net.sourceforge.pmd.lang.java.ast.ModifierOwner;

/** The fields of one type, and the code that initialises it, in source order. */
final class SourceFields {
  private final TypeDecl owner;
  private final List<FieldDecl> fields = new ArrayList<>();
  private final List<Initialiser<JavaNode>> instanceInitialisers = new ArrayList<>();
  private final List<Initialiser<JavaNode>> staticInitialisers = new ArrayList<>();

  SourceFields(TypeDecl owner, ASTTypeDeclaration type, Lombok lombok) {
    this.owner = owner;
    for (ASTRecordComponent component : ASTList.orEmpty(type.getRecordComponents())) {
      declare(component, component.getVarId(), 0);
    }
    for (ASTBodyDeclaration member : type.getBody()) {
      if (member instanceof ASTEnumConstant constant) {
        FieldDecl field = declare(constant, constant.getVarId(), Declaration.ENUM_CONSTANT);
        initialise(field, constant);
      } else if (member instanceof ASTFieldDeclaration declaration) {
        declareAll(declaration, lombok.flagsAddedTo(declaration));
      } else if (member instanceof ASTInitializer block) {
        (block.isStatic() ? staticInitialisers : instanceInitialisers)
            .add(new Initialiser<>(NodePosition.of(block), null, block.getBody()));
      }
    }
  }

  /** A record's components come first. */
  List<FieldDecl> all() {
    return fields;
  }

  List<Initialiser<JavaNode>> instanceInitialisers() {
    return instanceInitialisers;
  }

  List<Initialiser<JavaNode>> staticInitialisers() {
    return staticInitialisers;
  }

  private void declareAll(ASTFieldDeclaration declaration, int addedFlags) {
    for (ASTVariableId name : declaration) {
      FieldDecl field = declare(declaration, name, addedFlags);
      ASTExpression value = name.getInitializer();
      if (value != null && !(field.isStatic() && Constants.isConstant(name))) {
        initialise(field, value);
      }
    }
  }

  private FieldDecl declare(ModifierOwner declaration, ASTVariableId name, int addedFlags) {
    FieldDecl field =
        new FieldDecl(
            owner,
            name.getName(),
            Erasure.of(name),
            Modifiers.flagsOf(declaration) | addedFlags,
            Modifiers.annotationsOf(declaration, ElementType.FIELD),
            NodePosition.of(name));
    fields.add(field);
    return field;
  }

  private void initialise(FieldDecl field, JavaNode value) {
    FieldRef ref = new FieldRef(owner.name(), field.name(), field.type());
    (field.isStatic() ? staticInitialisers : instanceInitialisers)
        .add(new Initialiser<>(field.position(), ref, value));
  }
}
