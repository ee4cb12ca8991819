package dev.propriety.core.facts.types;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.Accessors;
import dev.propriety.core.facts.control.Endings;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.facts.values.Origins;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.Program;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeDetails;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;

/** Tells a bag of changeable properties from a service that happens to have a setter. */
final class DataClassShape {

  private final TypeDecl subject;
  private final Facts facts;
  private boolean changeable;
  private int properties;
  private int operations;
  private int finalFields;
  private int otherFields;

  private DataClassShape(TypeDecl subject, Facts facts) {
    this.subject = subject;
    this.facts = facts;
  }

  static boolean matches(TypeDecl type, Facts facts) {
    Program program = facts.program();
    if (type.kind() != TypeDetails.Kind.CLASS
        || !program.isFullyKnown(type.name())
        || Services.include(type, facts.api())) {
      return false;
    }
    DataClassShape shape = new DataClassShape(type, facts);
    for (String name : program.ancestry(type.name())) {
      TypeDecl ancestor = name.equals(TypeNames.OBJECT) ? null : program.type(name);
      if (ancestor != null
          && ancestor.kind() == TypeDetails.Kind.CLASS
          && (TypeNames.isJdk(name) || !shape.addFields(ancestor) || !shape.addMethods(ancestor))) {
        return false;
      }
    }
    return shape.changeable
        && shape.properties > shape.operations
        && shape.finalFields <= shape.otherFields;
  }

  /** False if a field shows that the class works with other objects. */
  private boolean addFields(TypeDecl type) {
    for (FieldDecl field : type.fields()) {
      if (field.isStatic()) {
        continue;
      }
      if (facts.api().marks(field, TypeTrait.INJECTING_ANNOTATION)
          || isCollaborator(field.type())) {
        return false;
      }
      finalFields +=
          field.isFinal() && !MutableTypes.of(facts).isKnownMutableValue(field.type()) ? 1 : 0;
      otherFields += field.isFinal() ? 0 : 1;
      if (field.isPublic() && !field.isFinal()) {
        changeable = true;
        // It stands for a getter and a setter.
        properties += 2;
      }
    }
    return true;
  }

  private boolean isCollaborator(String type) {
    if (TypeNames.isScalar(type) || TypeNames.isArray(type)) {
      return false;
    }
    TypeDecl declared = facts.program().type(type);
    if (declared == null || facts.api().has(type, TypeTrait.SHARED_TYPE)) {
      return true;
    }
    return !facts.api().has(type, TypeTrait.MUTABLE_TYPE)
        && (declared.kind() == TypeDetails.Kind.INTERFACE
            || Services.include(declared, facts.api()));
  }

  /** False if a method declares an exception, as work with the outside world does. */
  private boolean addMethods(TypeDecl type) {
    Accessors accessors = facts.accessors();
    for (MethodDecl method : type.methods()) {
      if (method.has(Modifier.STATIC | Modifier.PRIVATE)
          || method.isConstructor()
          || JavaMethods.treatsAsValue(method.ref())
          || Convention.COPY_METHOD.matches(method.name())) {
        continue;
      }
      if (method.thrownTypes().contains(TypeNames.IO_EXCEPTION)) {
        return false;
      }
      if (accessors.isSetter(method) && storesItsArgument(method) && !isRefused(method)) {
        changeable = true;
        properties++;
      } else if (accessors.isGetter(method) && accessors.fieldNamedBy(method) != null) {
        properties++;
      } else {
        operations++;
      }
    }
    return true;
  }

  /** A subclass may freeze the class by overriding its setters. */
  private boolean isRefused(MethodDecl setter) {
    MethodDecl override = facts.program().methodOn(subject.name(), setter.ref());
    Body body = override == null ? null : override.body();
    return body != null && !new Endings(body).canReturn();
  }

  private boolean storesItsArgument(MethodDecl setter) {
    Body body = setter.body();
    if (body == null) {
      return false;
    }
    Origins origins = facts.origins();
    for (Op op : body.ops()) {
      if (op instanceof FieldWrite write
          && origins.isThis(write.receiver())
          && origins.inputsOf(write.value(), body).include(body.parameters().get(0)).isYes()) {
        return true;
      }
    }
    return false;
  }
}
