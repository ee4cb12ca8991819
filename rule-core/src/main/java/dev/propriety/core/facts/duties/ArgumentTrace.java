package dev.propriety.core.facts.duties;

import dev.propriety.core.facts.Accessors;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.Helpers;
import dev.propriety.core.facts.PathSearch;
import dev.propriety.core.facts.Paths;
import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Follows a setter's argument through its helpers to the field, noting what happens on the way. */
final class ArgumentTrace {
  private static final int MAX_DEPTH = 3;

  private final Facts facts;
  private final Helpers helpers;
  private final Normalisations normalisations;
  private final FieldDecl field;

  private boolean stored;
  private Normalisations.Kind normalisation = Normalisations.Kind.NONE;
  private Checks.Rejects ignored = Checks.Rejects.NOTHING;

  ArgumentTrace(Facts facts, MethodDecl setter, FieldDecl field) {
    this.facts = facts;
    this.helpers = Helpers.of(facts);
    this.normalisations = new Normalisations(facts);
    this.field = field;
    follow(setter, 0, MAX_DEPTH);
  }

  /** Whether the argument, or something computed from it, reaches the field. */
  boolean isStored() {
    return stored;
  }

  Normalisations.Kind normalisation() {
    return normalisation;
  }

  /** The arguments for which the setter returns without storing anything. */
  Checks.Rejects ignored() {
    return ignored;
  }

  private void follow(MethodDecl method, int index, int depth) {
    Body body = method.body();
    if (body == null || index >= body.parameters().size()) {
      return;
    }
    Parameter argument = body.parameters().get(index);
    Derived derived = new Derived(argument, body);
    Set<Op> stores = new HashSet<>();
    for (Op op : body.ops()) {
      if (!helpers.fieldsWrittenBy(op, method).contains(field)) {
        continue;
      }
      stores.add(op);
      if (op instanceof FieldWrite write) {
        noteWrite(write, argument, derived);
        noteCorrection(write, stores, body);
      } else if (depth > 0) {
        followInto(
            (Call) op,
            Objects.requireNonNull(helpers.calledBy(op, method)),
            argument,
            derived,
            depth);
      }
    }
    for (Op user : derived.users()) {
      if (user instanceof Branch test && skipsStores(test, stores, body)) {
        ignored =
            ignored.or(
                Checks.of(facts).isNullTest(test, argument)
                    ? Checks.Rejects.NULL
                    : Checks.Rejects.VALUES);
      }
    }
  }

  private void noteWrite(FieldWrite write, Parameter argument, Derived derived) {
    Body body = derived.body();
    if (derived.contains(write.value())) {
      stored = true;
      normalisation = normalisation.or(normalisations.between(argument, write.value(), body));
    } else if (!(write.value() instanceof Constant constant && constant.isNull())) {
      List<Op> tests = Paths.testsBetween(body.dominators().parentOf(write.block()), write.block());
      normalisation = normalisation.or(normalisations.ofSubstitution(argument, tests, body));
    }
  }

  private void noteCorrection(FieldWrite write, Set<Op> stores, Body body) {
    for (Op store : stores) {
      if (store != write && Corrections.corrects(write, store, field, body, facts)) {
        normalisation = Normalisations.Kind.ADJUST;
      }
    }
  }

  private void followInto(
      Call call, MethodDecl helper, Parameter argument, Derived derived, int depth) {
    for (int i = 0; i < call.arguments().size(); i++) {
      Value passed = call.arguments().get(i);
      if (derived.contains(passed)) {
        normalisation = normalisation.or(normalisations.between(argument, passed, derived.body()));
        follow(helper, i, depth - 1);
      }
    }
  }

  private boolean skipsStores(Branch test, Set<Op> stores, Body body) {
    return !looksAtCurrentValue(test, body)
        && (skips(test.ifTrue(), test.ifFalse(), stores)
            || skips(test.ifFalse(), test.ifTrue(), stores))
        && !followsStore(test, stores);
  }

  /** {@code if (value == this.value) return} only saves work. */
  private boolean looksAtCurrentValue(Branch test, Body body) {
    List<Op> tests = Paths.testsBetween(null, test.block());
    tests.add(test);
    for (Op earlier : tests) {
      for (Value input : facts.origins().inputsOf(earlier, body)) {
        boolean own =
            input instanceof FieldRead || facts.origins().isThis(Accessors.receiverOf(input));
        if (own && facts.accessors().fieldReadBy(input) == field) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean followsStore(Branch test, Set<Op> stores) {
    for (Op store : stores) {
      if (Paths.canFollow(store, test)) {
        return true;
      }
    }
    return false;
  }

  private static boolean skips(Block skipping, Block storing, Set<Op> stores) {
    PathSearch toStore =
        new PathSearch() {
          @Override
          protected boolean isGoal(Op op) {
            return stores.contains(op);
          }
        };
    PathSearch toReturn =
        new PathSearch() {
          @Override
          protected boolean isGoal(Op op) {
            return op instanceof Return;
          }
        };
    return !toStore.existsFrom(skipping)
        && toStore.existsFrom(storing)
        && toReturn.existsFrom(skipping);
  }
}
