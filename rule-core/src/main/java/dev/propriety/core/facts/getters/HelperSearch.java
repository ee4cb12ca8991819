package dev.propriety.core.facts.getters;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.reach.CallPath;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Op;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Goes through the operations of a getter and of the methods that it delegates to, nearest first.
 */
abstract class HelperSearch<T> {
  private static final int MAX_DEPTH = 6;
  private static final int MAX_METHODS = 50;

  /** What the search is for, if the operation is it. */
  abstract @Nullable T match(Op op, CallPath path);

  /** The method to go on in, if the operation calls one. */
  abstract @Nullable MethodDecl helperCalledBy(Call call, CallPath path);

  final @Nullable T firstFrom(CallPath start) {
    List<CallPath> paths = new ArrayList<>(1);
    paths.add(start);
    Set<Call> followed = new HashSet<>();
    for (int i = 0; i < paths.size(); i++) {
      CallPath path = paths.get(i);
      for (Op op : path.body().ops()) {
        T found = match(op, path);
        if (found != null) {
          return found;
        }
        if (op instanceof Call call && path.depth() < MAX_DEPTH && paths.size() < MAX_METHODS) {
          MethodDecl helper = helperCalledBy(call, path);
          CallPath inside =
              helper == null || path.rulesOut(call) || !followed.add(call)
                  ? null
                  : path.into(call, helper);
          if (inside != null) {
            paths.add(inside);
          }
        }
      }
    }
    return null;
  }

  /** The method that the call runs on the same object, or a static one of the same source file. */
  static @Nullable MethodDecl ownHelper(Call call, CallPath path, Facts facts) {
    String owner = call.method().owner();
    boolean own =
        call.receiver() == null
            ? topLevelOf(owner).equals(topLevelOf(path.method().owner().name()))
            : facts.origins().isThis(call.receiver());
    MethodDecl callee = own && !TypeNames.isJdk(owner) ? path.targetOf(call, facts) : null;
    return callee == null || TypeNames.isJdk(callee.owner().name()) ? null : callee;
  }

  private static String topLevelOf(String type) {
    int nesting = type.indexOf('$', type.lastIndexOf('.') + 2);
    return nesting < 0 ? type : type.substring(0, nesting);
  }
}
