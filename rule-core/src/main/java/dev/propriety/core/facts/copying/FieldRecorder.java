package dev.propriety.core.facts.copying;

import dev.propriety.core.catalogue.ApiMethod;
import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.MultiMaps;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.types.MutableTypes;
import dev.propriety.core.flow.ArrayRead;
import dev.propriety.core.flow.ArrayWrite;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.Program;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.TypeNames;

/** Notes in a {@link Copy} what one operation does with a field of the source or the new object. */
final class FieldRecorder {
  private final Copy copy;
  private final Facts facts;
  private final Program program;

  FieldRecorder(Copy copy, Facts facts) {
    this.copy = copy;
    this.facts = facts;
    this.program = facts.program();
  }

  void noteWrite(FieldWrite write, CopyFrame frame) {
    CopyFrame.Role receiver = frame.roleOf(write.receiver());
    CopyFrame.Role stored = frame.roleOf(write.value());
    copy.links |=
        receiver != CopyFrame.Role.NONE && stored != CopyFrame.Role.NONE && receiver != stored;
    copy.changesSource |= receiver == CopyFrame.Role.SOURCE;
    FieldDecl field = receiver == CopyFrame.Role.TARGET ? program.field(write.field()) : null;
    if (field == null || assignsToItself(write, frame)) {
      return;
    }
    Provenance value = Provenance.of(write.value(), frame);
    Transfer.Occasion occasion = occasionOf(write, value, frame);
    Transfer transfer =
        new Transfer(field, write, value, siteOf(write, frame), occasion, frame.isDelegated());
    MultiMaps.add(copy.transfers, field, transfer);
  }

  /** {@code this.size = size}, where {@code other.size} was meant. */
  private static boolean assignsToItself(FieldWrite write, CopyFrame frame) {
    return write.value() instanceof FieldRead read
        && read.field().name().equals(write.field().name())
        && frame.roleOf(read.receiver()) == CopyFrame.Role.TARGET;
  }

  private static Transfer.Occasion occasionOf(FieldWrite write, Provenance value, CopyFrame frame) {
    if (write.isInitialiser() || (!value.isFromCaller() && frame.isInOrdinaryConstructor())) {
      return Transfer.Occasion.PRESET;
    }
    return frame.runsOnlyForAnEmptySource(write)
        ? Transfer.Occasion.EMPTY_SOURCE
        : Transfer.Occasion.COPY;
  }

  /** The innermost step towards the write that is in the copy's own class and sees the source. */
  Site<Op> siteOf(Op write, CopyFrame start) {
    CopyFrame frame = start;
    Op step = write;
    while (frame.caller != null
        && frame.entry != null
        && !(frame.seesSource() && isOwnCode(frame.code.method().owner()))) {
      step = frame.entry;
      frame = frame.caller;
    }
    return new Site<>(frame.code, step);
  }

  /** A builder and its product count as one class if they share a top-level class. */
  private boolean isOwnCode(TypeDecl type) {
    TypeDecl own = copy.method().owner();
    return type == own
        || (copy.type() != copy.sourceType() && TypeNames.shareTopLevel(type.name(), own.name()));
  }

  void noteUseOfSource(Op op, CopyFrame frame) {
    FieldDecl field = frame.sourceFieldOf(op);
    if (field == null) {
      return;
    }
    copy.reads.fields.add(field);
    for (Op use : facts.origins().usesOf(op)) {
      boolean isBoolean = field.type().equals(TypeNames.BOOLEAN);
      if (use instanceof Branch ? isBoolean : !(use instanceof Computation)) {
        copy.used.add(field);
      }
      // As in parent.children.add(this).
      copy.links |=
          use instanceof Call call
              && call.receiver() == op
              && frame.passes(call, CopyFrame.Role.TARGET)
              && facts.api().has(call.method(), MethodTrait.RESIZES);
    }
  }

  void noteUseOfTarget(FieldRead read, CopyFrame frame) {
    if (frame.roleOf(read.receiver()) != CopyFrame.Role.TARGET
        || MutableTypes.of(facts).isUnchanging(read.type())) {
      return;
    }
    FieldDecl field = program.field(read.field());
    for (Op use : facts.origins().usesOf(read)) {
      if (field != null
          && !(use instanceof Branch || use instanceof Computation)
          && !(use instanceof FieldWrite write && assignsToItself(write, frame))) {
        noteContentFlow(use, read, field, frame);
        if (!copy.filled.add(field)) {
          copy.bulkFills.remove(field);
        }
      }
    }
  }

  /**
   * As in {@code to.addAll(from)}, {@code arraycopy(from, 0, to, 0, n)}, {@code to[i] = from[i]}.
   */
  private void noteContentFlow(Op use, FieldRead filled, FieldDecl to, CopyFrame frame) {
    Value contents = null;
    if (use instanceof ArrayWrite write && write.array() == filled) {
      contents = write.value() instanceof ArrayRead element ? element.array() : null;
    } else if (use instanceof Call call && !call.arguments().isEmpty()) {
      ApiMethod api = facts.api().of(call.method());
      boolean fills =
          call.receiver() == filled
              ? api.has(MethodTrait.MUTATES)
              : api.mutatedArgument() > 0 && call.arguments().get(api.mutatedArgument()) == filled;
      contents = fills ? call.arguments().get(0) : null;
    }
    Provenance provenance = contents == null ? null : Provenance.of(contents, frame);
    FieldDecl from = provenance == null ? null : provenance.onlyField();
    if (provenance != null && from != null && !frame.isDelegated()) {
      copy.contentFlows.add(new FieldFlow(from, to, siteOf(use, frame)));
      if (provenance.isSameObjectAs(to) && !TypeNames.isArray(to.type())) {
        copy.bulkFills.put(to, siteOf(use, frame));
      }
    }
  }
}
