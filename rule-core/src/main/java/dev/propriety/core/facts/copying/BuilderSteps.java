package dev.propriety.core.facts.copying;

import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.names.PropertyNames;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a copy of the form {@code builder().a(a).b(b).build()}. */
final class BuilderSteps {
  private BuilderSteps() {}

  /** The fields for which the builder offers a step that the copy does not take. */
  static Set<FieldDecl> skippedBy(Copy copy, CopyFrame root) {
    TypeDecl builder = builderOf(copy, root);
    if (builder == null) {
      return Set.of();
    }
    Set<String> taken = new HashSet<>();
    for (Op op : root.code.body().ops()) {
      if (op instanceof Invocation step) {
        if (root.passes(step, CopyFrame.Role.SOURCE) && root.sourceFieldOf(step) == null) {
          // As in toBuilder(): the builder is filled elsewhere.
          return Set.of();
        }
        taken.add(PropertyNames.ofBuilderStep(step.method().name()));
      }
    }
    Set<String> skipped = new HashSet<>();
    for (MethodDecl step : builder.methods()) {
      if (step.parameterTypes().size() == 1
          && !taken.contains(PropertyNames.ofBuilderStep(step.name()))) {
        skipped.add(PropertyNames.ofBuilderStep(step.name()));
      }
    }
    Set<FieldDecl> fields = new HashSet<>();
    for (FieldDecl field : copy.type().fields()) {
      if (skipped.contains(PropertyNames.ofField(field.name())) && !copy.usesInSource(field)) {
        fields.add(field);
      }
    }
    return fields;
  }

  private static @Nullable TypeDecl builderOf(Copy copy, CopyFrame root) {
    List<Value> results = Paths.returnedValues(root.code.body());
    return results.size() == 1
            && results.get(0) instanceof Call build
            && build.receiver() instanceof Invocation
            && build.arguments().isEmpty()
            && root.roleOf(build.receiver()) == CopyFrame.Role.NONE
            && !build.method().owner().equals(copy.type().name())
        ? root.facts.program().type(build.method().owner())
        : null;
  }
}
