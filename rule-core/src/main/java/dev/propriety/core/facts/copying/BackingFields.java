package dev.propriety.core.facts.copying;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.ownership.Lineage;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.facts.types.MutableTypes;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which field of the source a stored value is, or is a view of, through helpers and wrappers. */
final class BackingFields {
  private final Set<FieldDecl> fields = new HashSet<>();
  private boolean mayBeDetached;
  private boolean isReadOnly;

  private BackingFields() {}

  /** Null unless it is the same field on every path that stores more than null or a default. */
  static @Nullable FieldDecl of(Value value, CopyFrame frame) {
    BackingFields search = new BackingFields();
    search.trace(value, frame);
    return search.mayBeDetached || search.fields.size() != 1
        ? null
        : search.fields.iterator().next();
  }

  static boolean isReadOnlyView(Value value, CopyFrame frame) {
    BackingFields search = new BackingFields();
    search.trace(value, frame);
    return search.isReadOnly;
  }

  private void trace(Value value, CopyFrame frame) {
    for (Lineage lineage : Ownership.of(frame.facts).of(value, frame.code)) {
      Lineage root = lineage.root();
      if (root.kind() == Lineage.Kind.NULL
          || root.kind() == Lineage.Kind.FIELD
          || root.is(Lineage.Mark.EMPTY)) {
        continue;
      }
      if (!showsChangesOfItsRoot(lineage, frame.facts) || frame.code.isDeferred()) {
        mayBeDetached = true;
      } else {
        // A collection of another class around it is there to restrict it.
        isReadOnly |= lineage.is(Lineage.Mark.READ_ONLY) || lineage.isNew();
        traceRoot(root, lineage.rootField(), frame);
      }
    }
  }

  private void traceRoot(Lineage root, @Nullable FieldDecl field, CopyFrame frame) {
    Value parameter =
        root.kind() == Lineage.Kind.PARAMETER
            ? frame.code.body().parameters().get(root.parameter())
            : null;
    boolean isSource =
        parameter == null
            ? root.kind() == Lineage.Kind.SELF && frame.runsOnSource()
            : frame.roleOf(parameter) == CopyFrame.Role.SOURCE;
    Value passed = parameter == null ? null : frame.argumentFor(parameter);
    if (isSource && field != null) {
      fields.add(field);
    } else if (passed != null && frame.caller != null) {
      trace(passed, frame.caller);
    } else {
      mayBeDetached = true;
    }
  }

  /**
   * A wrapper counts if it is a collection; it may hold a collection that the wrapped one holds.
   */
  private static boolean showsChangesOfItsRoot(Lineage lineage, Facts facts) {
    MutableTypes types = MutableTypes.of(facts);
    boolean isWrapped = false;
    for (Lineage step = lineage; step.source() != null; step = step.source()) {
      String type = step.type();
      FieldDecl field = step.field();
      boolean shows =
          switch (step.kind()) {
            case VIEW -> true;
            case WRAPPER -> type != null && types.isCollection(type);
            case FIELD ->
                step.source().source() == null
                    || (isWrapped && field != null && types.isCollection(field.type()));
            case COPY -> type != null && isFacade(type, facts);
            default -> false;
          };
      if (!shows) {
        return false;
      }
      isWrapped |= step.kind() == Lineage.Kind.WRAPPER;
    }
    return true;
  }

  /** A collection class whose only constructor takes over the collection inside its argument. */
  private static boolean isFacade(String name, Facts facts) {
    MutableTypes types = MutableTypes.of(facts);
    TypeDecl type =
        TypeNames.isJdk(name) || !types.isCollection(name) ? null : facts.program().type(name);
    if (type == null || type.constructors().size() != 1) {
      return false;
    }
    MethodDecl constructor = type.constructors().get(0);
    TypeDecl source =
        constructor.parameterTypes().size() == 1
            ? facts.program().type(constructor.parameterTypes().get(0))
            : null;
    Copy copy =
        source == null ? null : CopyTracer.trace(new Copy(constructor, source, type), 0, facts);
    if (copy == null) {
      return false;
    }
    for (FieldDecl field : copy.assignedFields()) {
      List<Transfer> transfers = copy.transfersTo(field);
      if (types.isCollection(field.type())
          && transfers.size() == 1
          && transfers.get(0).value().isSameObjectAs(field)) {
        return true;
      }
    }
    return false;
  }
}
