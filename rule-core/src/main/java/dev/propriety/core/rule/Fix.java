package dev.propriety.core.rule;

import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import java.util.List;

/**
 * What would mend a finding. The rule vouches for the meaning; a front end that edits source offers
 * the fix only where the syntax allows it safely.
 */
public sealed interface Fix {
  /**
   * Make the field final, or private with accessors, if the whole compilation allows.
   *
   * @param mayBeFinal false if its contents would still be open, which is another finding
   */
  record CloseField(FieldDecl field, boolean mayBeFinal) implements Fix {}

  /**
   * Copy the component in a compact constructor.
   *
   * @param copier the type whose {@code copyOf} fits: {@code java.util.List}, Set or Map
   */
  record CopyComponent(FieldDecl component, String copier) implements Fix {}

  /** Replace the write by a call of the setter. */
  record CallSetter(FieldWrite write, MethodDecl setter) implements Fix {}

  /** Let the accesses name the field instead. */
  record UseField(List<FieldAccess> accesses, FieldDecl field) implements Fix {
    public UseField {
      accesses = List.copyOf(accesses);
    }
  }

  /** Let the setter store its parameter in the field, which it drops or assigns to itself. */
  record StoreArgument(MethodDecl setter, FieldDecl field) implements Fix {}

  /** Keep the getter's result in a local, change it, and pass it to the setter. */
  record WriteBack(Call getter, List<Op> mutations, MethodDecl setter) implements Fix {
    public WriteBack {
      mutations = List.copyOf(mutations);
    }
  }

  /** Call the getter once, before the outermost loop that holds all the calls. */
  record Hoist(List<Call> calls) implements Fix {
    public Hoist {
      calls = List.copyOf(calls);
    }
  }
}
