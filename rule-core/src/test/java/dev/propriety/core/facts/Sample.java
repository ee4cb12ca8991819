package dev.propriety.core.facts;

import dev.propriety.core.catalogue.Catalogue;
import dev.propriety.core.classfile.Compiled;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Op;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.Program;
import dev.propriety.core.model.TypeDecl;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The facts about a class {@code A} that is compiled for one test. */
public final class Sample {
  public final Facts facts;

  /** The named classes are compiled, and then go missing. */
  public Sample(String source, String... missing) {
    Compiled compiled = Compiled.of("import java.util.*;\n" + source);
    compiled.files.keySet().removeAll(List.of(missing));
    facts = new Facts(new Program(compiled.types), Catalogue.load(null));
  }

  /** A member of {@code A}, or one of another class as in {@code B.name}. */
  public MethodDecl method(String name) {
    return ownerOf(name).methods(name.substring(name.indexOf('.') + 1)).get(0);
  }

  public FieldDecl field(String name) {
    return ownerOf(name).field(name.substring(name.indexOf('.') + 1));
  }

  public Code code(String method) {
    return facts.codes().of(method(method)).get(0);
  }

  /** The method's first call of that name. */
  public Call call(String method, String callee) {
    return ops(method, Call.class).stream()
        .filter(call -> call.method().name().equals(callee))
        .findFirst()
        .orElseThrow();
  }

  public <T extends Op> List<T> ops(String method, Class<T> kind) {
    return method(method).ops().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Private methods {@code m0} to {@code mN}, each calling the next; the last has that body. */
  public static String chain(int length, String last) {
    return IntStream.range(0, length)
            .mapToObj(i -> "private void m" + i + "() { m" + (i + 1) + "(); }")
            .collect(Collectors.joining())
        + "private void m"
        + length
        + "() {"
        + last
        + "}";
  }

  private TypeDecl ownerOf(String member) {
    return facts
        .program()
        .type(member.contains(".") ? member.substring(0, member.indexOf('.')) : "A");
  }
}
