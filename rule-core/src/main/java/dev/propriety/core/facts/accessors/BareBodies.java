package dev.propriety.core.facts.accessors;

import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Return;
import dev.propriety.core.model.MethodDecl;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bodies that most accessors have. Rules pass over them without loading their searches. */
public final class BareBodies {
  private BareBodies() {}

  /** The read in {@code return field}, if that is all the method does. */
  public static @Nullable FieldRead readIn(MethodDecl method) {
    return onlyStepOf(method) instanceof FieldRead read ? read : null;
  }

  /** The write in {@code field = argument}, if that is all the method does. */
  public static @Nullable FieldWrite storeIn(MethodDecl method) {
    return onlyStepOf(method) instanceof FieldWrite write && write.value() instanceof Parameter
        ? write
        : null;
  }

  private static @Nullable Op onlyStepOf(MethodDecl method) {
    List<Op> ops = method.ops();
    return ops.size() == 2 && ops.get(1) instanceof Return ? ops.get(0) : null;
  }
}
