package dev.propriety.corpus.seeds;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Loses one setting on its way from a builder to its product, or back. */
final class BuilderSeeder {
  private final ParsedClass type;
  private final Set<String> builders;

  /** The set holds the simple names of all the library's builders. */
  BuilderSeeder(ParsedClass type, Set<String> builders) {
    this.type = type;
    this.builders = builders;
  }

  static boolean isBuilder(ParsedClass type) {
    return type.name().endsWith("Builder") && !type.methods("build", 0).isEmpty();
  }

  List<Seed> seeds() {
    List<Seed> seeds = new ArrayList<>();
    type.methods("<init>", 1).stream()
        .filter(this::convertsItsArgument)
        .flatMap(this::inConstructor)
        .forEach(seeds::add);
    if (isBuilder(type)) {
      type.methods("build", 0).stream().flatMap(this::inBuild).forEach(seeds::add);
    }
    Stream.concat(type.methods().stream(), type.staticMethods().stream())
        .filter(method -> builders.contains(Nodes.name(method.getReturnType())))
        .forEach(method -> seeds.addAll(inChain(method)));
    return seeds;
  }

  /** {@code Product(Builder)} or {@code Builder(Product)}. */
  private boolean convertsItsArgument(MethodTree constructor) {
    String source = Nodes.name(constructor.getParameters().get(0).getType());
    return isBuilder(type)
        ? type.methods("build", 0).stream()
            .anyMatch(build -> Nodes.name(build.getReturnType()).equals(source))
        : builders.contains(source);
  }

  private Stream<Seed> inConstructor(MethodTree constructor) {
    String source = constructor.getParameters().get(0).getName().toString();
    List<Seed> seeds = new ArrayList<>();
    for (ExpressionStatementTree statement :
        Nodes.within(constructor, ExpressionStatementTree.class)) {
      if (statement.getExpression() instanceof AssignmentTree write
          && Nodes.receiver(write.getExpression()).equals(source)) {
        type.ownField(write.getVariable(), constructor)
            .map(
                field ->
                    ParsedClass.is(field, Modifier.FINAL)
                        ? type.seed(
                            Fault.LOST_SETTING,
                            constructor,
                            field.getName(),
                            write.getExpression(),
                            Nodes.constantFor(field))
                        : type.seed(
                            Fault.LOST_SETTING, constructor, field.getName(), statement, "{}"))
            .ifPresent(seeds::add);
      }
    }
    // With nothing else taken over, it would no longer be a conversion.
    return seeds.size() > 1 ? seeds.stream() : Stream.empty();
  }

  private Stream<Seed> inBuild(MethodTree build) {
    return type.fields().stream()
        .flatMap(
            field ->
                onlyReadOf(field, build)
                    .map(
                        read ->
                            type.seed(
                                Fault.LOST_SETTING,
                                build,
                                field.getName(),
                                read,
                                Nodes.constantFor(field)))
                    .stream());
  }

  /** The field's read in {@code build()}, if a user can set it and nothing else reads it. */
  private Optional<ExpressionTree> onlyReadOf(VariableTree field, MethodTree build) {
    List<ExpressionTree> reads = new ArrayList<>();
    boolean settable = false;
    for (MethodTree method : type.methods()) {
      List<AssignmentTree> writes = type.writes(field, method, method);
      settable |=
          !ParsedClass.isConstructor(method)
              && !method.getParameters().isEmpty()
              && !writes.isEmpty();
      reads.addAll(type.uses(field, method, method));
      writes.forEach(write -> reads.remove(write.getVariable()));
    }
    return settable && reads.size() == 1 && type.uses(field, build, build).equals(reads)
        ? Optional.of(reads.get(0))
        : Optional.empty();
  }

  /** Takes one link out of {@code return new Builder().a(a).b(b)}. */
  private List<Seed> inChain(MethodTree method) {
    List<Seed> seeds = new ArrayList<>();
    for (ReturnTree exit : Nodes.within(method, ReturnTree.class)) {
      List<Seed> links = new ArrayList<>();
      ExpressionTree rest = exit.getExpression();
      while (rest instanceof MethodInvocationTree link
          && link.getMethodSelect() instanceof MemberSelectTree select) {
        rest = select.getExpression();
        if (link.getArguments().size() == 1
            && stemsFromProduct(link.getArguments().get(0), method)) {
          links.add(
              type.seed(
                  Fault.LOST_SETTING,
                  method,
                  Nodes.name(link),
                  link,
                  rest.toString().replaceAll("\\R", " ")));
        }
      }
      if (rest instanceof NewClassTree && links.size() > 1) {
        seeds.addAll(links);
      }
    }
    return seeds;
  }

  private boolean stemsFromProduct(ExpressionTree value, MethodTree method) {
    return switch (method.getParameters().size()) {
      case 0 ->
          type.ownField(value, method).isPresent()
              || (value instanceof MethodInvocationTree && Nodes.receiver(value).equals("this"));
      case 1 -> method.getParameters().get(0).getName().contentEquals(Nodes.receiver(value));
      default -> false;
    };
  }
}
