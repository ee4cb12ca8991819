package dev.propriety.errorprone.fixes;

import com.google.errorprone.VisitorState;
import com.google.errorprone.fixes.SuggestedFix;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Fix;
import dev.propriety.errorprone.model.TreePaths;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Suggests the fixes in one file. */
public final class Fixes {
  private final EditedFile file;
  private final FieldUses fieldUses;

  public Fixes(VisitorState state, TreePaths paths, FieldUses fieldUses) {
    this.file = new EditedFile(state, paths);
    this.fieldUses = fieldUses;
  }

  /**
   * The edit, or null if there is no safe one.
   *
   * @param reported the rule's findings in the same class, some of which may share an edit
   */
  public @Nullable SuggestedFix suggest(Fix fix, List<Finding> reported) {
    if (fix instanceof Fix.CloseField close) {
      return CloseFieldEdit.suggest(close, file, fieldUses);
    } else if (fix instanceof Fix.CallSetter call) {
      return CallSetterEdit.suggest(call, file);
    } else if (fix instanceof Fix.WriteBack writeBack) {
      return WriteBackEdit.suggest(writeBack, file);
    } else if (fix instanceof Fix.Hoist hoist) {
      return HoistEdit.suggest(hoist, file);
    } else if (fix instanceof Fix.CopyComponent copy) {
      return CopyComponentEdit.suggest(copy, reported, file);
    } else if (fix instanceof Fix.UseField use) {
      return UseFieldEdit.suggest(use, file);
    }
    return StoreArgumentEdit.suggest((Fix.StoreArgument) fix, file);
  }
}
