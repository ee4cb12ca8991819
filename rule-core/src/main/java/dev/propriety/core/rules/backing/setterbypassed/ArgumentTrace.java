package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.Accessors;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.calls.ValueWalk;
import dev.propriety.core.facts.control.Endings;
import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.Rejection;
import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Follows a setter's argument through its helpers to the field, noting what happens on the way. */
final class ArgumentTrace {

  private final Facts facts;
  private final Normalisations normalisations;
  private final FieldDecl field;

  private boolean stored;
  private Normalisations.Kind normalisation = Normalisations.Kind.NONE;
  private Rejection.Extent ignored = Rejection.Extent.NOTHING;

  ArgumentTrace(Facts facts, Code setter, FieldDecl field) {
    this.facts = facts;
    this.normalisations = new Normalisations(facts);
    this.field = field;
    ValueWalk walk = new ValueWalk(facts.calls(), setter, setter.body().parameters().get(0));
    for (ValueWalk.Carrier carrier : walk) {
      follow(carrier, walk);
    }
  }

  /** Whether the argument, or something computed from it, reaches the field. */
  boolean isStored() {
    return stored;
  }

  Normalisations.Kind normalisation() {
    return normalisation;
  }

  /** The arguments for which the setter returns without storing anything. */
  Rejection.Extent ignored() {
    return ignored;
  }

  private void follow(ValueWalk.Carrier carrier, ValueWalk walk) {
    Body body = carrier.body();
    Value argument = carrier.value();
    ValueWalk.Carrier caller = carrier.from();
    if (caller != null) {
      normalisation =
          normalisation.or(normalisations.between(caller.value(), carrier.passed(), caller.body()));
    }
    Set<Op> stores = new HashSet<>();
    for (Op op : body.ops()) {
      if (!Effects.of(facts).summaryOf(op, carrier.path().code()).assigns(field).isYes()) {
        continue;
      }
      stores.add(op);
      if (op instanceof FieldWrite write) {
        noteWrite(write, carrier);
        noteCorrection(write, stores, body);
      } else {
        walk.enter(carrier, (Call) op);
      }
    }
    for (Op user : carrier.derived().users()) {
      if (user instanceof Branch test && skipsStores(test, stores, body)) {
        ignored =
            ignored.or(
                facts.origins().isNullTest(test, argument)
                    ? Rejection.Extent.NULL
                    : Rejection.Extent.VALUES);
      }
    }
  }

  private void noteWrite(FieldWrite write, ValueWalk.Carrier carrier) {
    Body body = carrier.body();
    Value argument = carrier.value();
    if (carrier.derived().contains(write.value())) {
      stored = true;
      normalisation = normalisation.or(normalisations.between(argument, write.value(), body));
    } else if (!(write.value() instanceof Constant constant && constant.isNull())) {
      List<Op> tests = PathCondition.of(write, body).nearestTests();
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

  private boolean skipsStores(Branch test, Set<Op> stores, Body body) {
    return !looksAtCurrentValue(test, body)
        && (skips(test.ifTrue(), test.ifFalse(), stores, body)
            || skips(test.ifFalse(), test.ifTrue(), stores, body))
        && !followsStore(test, stores);
  }

  /** {@code if (value == this.value) return} only saves work. */
  private boolean looksAtCurrentValue(Branch test, Body body) {
    List<Op> tests = PathCondition.of(test, body).earlierTests();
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

  private static boolean skips(Block skipping, Block storing, Set<Op> stores, Body body) {
    return !Paths.leadsTo(skipping, stores, null)
        && Paths.leadsTo(storing, stores, null)
        && new Endings(body).canReturnFrom(skipping);
  }
}
