package dev.propriety.core.rules.getters.unboxinggetter;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.calls.CallPath;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.types.Exposure;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Return;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Names;
import dev.propriety.core.rules.getters.unboxinggetter.FieldRun.State;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds a call by which a user of the class gets an object whose boxed field is null. */
final class NullSources {
  private final Facts facts;
  private final TypeDecl type;
  private final FieldDecl field;
  private final Protocol protocol;

  NullSources(Facts facts, TypeDecl type, FieldDecl field, Protocol protocol) {
    this.facts = facts;
    this.type = type;
    this.field = field;
    this.protocol = protocol;
  }

  /** How the field comes to be null, as the end of "..., which"; null if nothing shows that. */
  @Nullable String find() {
    String source = clearingMethod();
    if (source != null
        || (!field.isFinal() && (protocol.leavesItToOthers() || protocol.requiresIt()))) {
      return source;
    }
    source = constructor();
    return source != null ? source : factory();
  }

  private @Nullable String clearingMethod() {
    MethodDecl first = null;
    for (MethodDecl method : field.isFinal() ? List.<MethodDecl>of() : methods()) {
      if ((first == null || method.name().compareTo(first.name()) < 0) && clears(method)) {
        first = method;
      }
    }
    return first == null ? null : Names.of(first) + " sets to null";
  }

  private List<MethodDecl> methods() {
    List<MethodDecl> methods = new ArrayList<>(type.methods());
    for (MethodDecl inherited :
        field.owner() == type ? List.<MethodDecl>of() : field.owner().methods()) {
      if (facts.program().methodOn(type.name(), inherited.ref()) == inherited) {
        methods.add(inherited);
      }
    }
    return methods;
  }

  private boolean clears(MethodDecl method) {
    Code code = method.has(Modifier.PRIVATE | Modifier.STATIC) ? null : Code.of(method);
    return code != null
        && facts.lifecycle().isConstructionOrTeardown(code).isNo()
        && Effects.of(facts).summaryOf(method).assigns(field).isYes()
        && new FieldRun(facts, field)
            .endsOf(CallPath.from(code, type.name()), State.FILLED)
            .contains(State.CLEARED);
  }

  /** Code of the class that creates an object and hands it out as it is. */
  private @Nullable String factory() {
    TreeSet<String> sources = new TreeSet<>();
    for (Site<Op> creation : facts.nestOf(type).creationsOf(type)) {
      if (creation.op() instanceof New made && isHandedOut(made, creation.method())) {
        MethodDecl constructor = facts.calls().targetOf(made);
        CallPath path =
            constructor == null ? null : CallPath.from(creation.code()).into(made, constructor);
        String how = path == null || creation.method().owner() != type ? null : leftNullBy(path);
        if (how != null) {
          sources.add(Names.of(creation.method()) + how);
        }
      }
    }
    return sources.isEmpty() ? null : sources.first();
  }

  private static boolean isHandedOut(New made, MethodDecl creator) {
    return made.users().size() == 1
        && !creator.isPrivate()
        && (made.users().get(0) instanceof Return
            || (made.users().get(0) instanceof FieldWrite write && write.receiver() == null));
  }

  private @Nullable String constructor() {
    TreeSet<String> sources = new TreeSet<>();
    for (MethodDecl constructor : type.constructors()) {
      Code code = Exposure.of(facts).isForUsers(constructor) ? Code.of(constructor) : null;
      String how = code == null ? null : leftNullBy(CallPath.from(code));
      if (how != null) {
        sources.add("a constructor" + how);
      }
    }
    return sources.isEmpty() ? null : sources.last();
  }

  private @Nullable String leftNullBy(CallPath constructor) {
    List<String> parameters = constructor.method().parameterTypes();
    // A copy is only as empty as its source.
    Set<State> ends = parameters.contains(type.name()) ? Set.of() : endsOf(constructor);
    if (ends.contains(State.FILLED)) {
      return ends.size() > 1 ? " fills only under a condition" : null;
    }
    return !ends.isEmpty() && (field.isFinal() || staysNull(parameters.isEmpty(), ends))
        ? " leaves null"
        : null;
  }

  /** Whether the object is ready for use as the constructor leaves it. */
  private boolean staysNull(boolean blank, Set<State> ends) {
    if (anotherConstructorFillsIt()) {
      // A bean has a blank constructor too, for frameworks that go on to call its setters.
      return !blank || ends.contains(State.CLEARED) || facts.accessors().settersOf(field).isEmpty();
    }
    return !(blank && protocol.isNeverFilled()) && !protocol.fillsItInALaterStep();
  }

  private boolean anotherConstructorFillsIt() {
    for (MethodDecl constructor : type.constructors()) {
      Code code = Code.of(constructor);
      if (code != null && endsOf(CallPath.from(code)).equals(Set.of(State.FILLED))) {
        return true;
      }
    }
    return false;
  }

  private Set<State> endsOf(CallPath constructor) {
    return new FieldRun(facts, field).endsOf(constructor, State.UNASSIGNED);
  }
}
