package dev.propriety.core.facts.base;

import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.memo.Memo;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** All the code that a method or type contains, lambdas included. */
public final class Codes {

  private final Memo<MethodDecl, List<Code>> byMethod =
      new Memo<>() {
        @Override
        protected List<Code> compute(MethodDecl method) {
          return collect(method);
        }
      };

  private final Map<TypeDecl, List<Code>> byType = new HashMap<>();

  /** The method's own code first, then its lambdas; nothing if the body is unknown. */
  public List<Code> of(MethodDecl method) {
    return byMethod.get(method);
  }

  /** The code of the type's own methods, without nested types. */
  public List<Code> in(TypeDecl type) {
    List<Code> codes = byType.get(type);
    if (codes == null) {
      codes = new ArrayList<>();
      for (MethodDecl method : type.methods()) {
        codes.addAll(of(method));
      }
      byType.put(type, codes);
    }
    return codes;
  }

  private static List<Code> collect(MethodDecl method) {
    Code own = Code.of(method);
    if (own == null) {
      return List.of();
    }
    List<Code> codes = new ArrayList<>(1);
    codes.add(own);
    for (int i = 0; i < codes.size(); i++) {
      Code outer = codes.get(i);
      for (Closure closure : outer.body().closures()) {
        Body lambda = closure.body();
        if (lambda != null) {
          codes.add(outer.lambda(closure, lambda));
        }
      }
    }
    return codes;
  }
}
