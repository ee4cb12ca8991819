package dev.propriety.core.facts.effects;

import dev.propriety.core.catalogue.ApiMethod;
import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.symbols.MethodRef;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The changes that the catalogue lists, which are known without reading any body. */
public final class ListedMutations {
  private final Facts facts;

  private ListedMutations(Facts facts) {
    this.facts = facts;
  }

  public static ListedMutations of(Facts facts) {
    return new ListedMutations(facts);
  }

  /** The change that the catalogue lists for the call. */
  public @Nullable Mutation by(Call call) {
    return by(call.method(), call.receiver(), call.arguments());
  }

  /** The same, but it tells a refill from other additions. */
  public @Nullable Mutation by(Call call, Code code) {
    Mutation listed = by(call);
    return listed == null ? null : refined(listed, call, code);
  }

  /** The change that the catalogue lists for a bound method reference, like {@code items::add}. */
  public @Nullable Mutation by(Closure reference) {
    MethodRef target = reference.target();
    return target == null || reference.operands().isEmpty()
        ? null
        : by(target, reference.operands().get(0), List.of());
  }

  private @Nullable Mutation by(MethodRef method, @Nullable Value receiver, List<Value> arguments) {
    ApiMethod entry = facts.api().of(method);
    int argument = entry.mutatedArgument();
    if (argument >= 0 && argument < arguments.size()) {
      Mutation.Kind kind =
          entry.has(MethodTrait.REMOVES_FROM_ARGUMENT) ? Mutation.Kind.REMOVES : inPlace(entry);
      return Mutation.direct(
          arguments.get(argument),
          entry.has(MethodTrait.ADDS_TO_ARGUMENT) ? Mutation.Kind.ADDS : kind);
    }
    if (receiver == null || !entry.has(MethodTrait.MUTATES)) {
      return null;
    }
    boolean consumes = entry.has(MethodTrait.CONSUMES);
    if (entry.has(MethodTrait.RESIZES)) {
      return Mutation.direct(receiver, consumes ? Mutation.Kind.REMOVES : Mutation.Kind.ADDS);
    }
    return consumes && !facts.api().has(method.owner(), TypeTrait.SHARED_TYPE)
        ? null
        : Mutation.direct(receiver, inPlace(entry));
  }

  private static Mutation.Kind inPlace(ApiMethod entry) {
    return entry.has(MethodTrait.SORTS) ? Mutation.Kind.SORTS : Mutation.Kind.REPLACES;
  }

  /** The same change, as a refill if all that it adds was taken from the collection itself. */
  private Mutation refined(Mutation listed, Invocation call, Code code) {
    List<String> types = call.method().parameterTypes();
    int last = types.size() - 1;
    if (listed.kind() != Mutation.Kind.ADDS
        || last < 0
        || !facts.api().isJdkType(types.get(last), TypeTrait.CONTAINER_TYPE)) {
      return listed;
    }
    Value added = call.arguments().get(last);
    List<Value> sources = new ArrayList<>(List.of(added));
    for (Op use : added.users()) {
      if (use != call && use instanceof Call filling && filling.receiver() == added) {
        sources.addAll(filling.arguments());
      }
    }
    return facts.origins().inputsOf(sources, code.body()).include(listed.operand()).isYes()
        ? Mutation.direct(listed.operand(), Mutation.Kind.REFILLS)
        : listed;
  }
}
