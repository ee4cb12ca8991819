package dev.propriety.core.rules.copies.incompletecopy;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.copying.Copies;
import dev.propriety.core.facts.copying.Copy;
import dev.propriety.core.facts.copying.FieldFlow;
import dev.propriety.core.facts.copying.Transfer;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which fields a copy fills from another field of the source, in place of their counterpart. */
final class CrossedFields {
  private CrossedFields() {}

  static List<FieldFlow> in(Copy copy, Facts facts) {
    List<FieldFlow> crossed = new ArrayList<>(0);
    for (FieldDecl field : copy.assignedFields()) {
      Transfer transfer = crossedTransferTo(field, copy);
      FieldDecl read = transfer == null ? null : transfer.value().onlyField();
      if (transfer != null
          && read != null
          // A field that hides an inherited one stands for the same property.
          && !read.name().equals(field.name())
          // A subclass may keep its own field for a value that it also passes to super(...).
          && facts.program().isSubtype(field.owner().name(), read.owner().name())
          && isSlip(transfer, read, copy)
          && !isSetterOf(read, transfer.site().op(), facts)
          && !startAlike(field, read, facts)) {
        crossed.add(new FieldFlow(read, field, transfer.site()));
      }
    }
    for (FieldFlow flow : copy.contentFlows()) {
      if (flow.from().type().equals(flow.to().type())
          && !copy.usesInSource(flow.to())
          && fillsItsCounterpart(flow.from(), copy)
          && !startAlike(flow.to(), flow.from(), facts)) {
        crossed.add(flow);
      }
    }
    return crossed;
  }

  private static boolean fillsItsCounterpart(FieldDecl field, Copy copy) {
    for (FieldFlow flow : copy.contentFlows()) {
      if (flow.from() == field && flow.to() == field) {
        return true;
      }
    }
    return false;
  }

  /** The last assignment from a sibling of the same type, unless one is from the right field. */
  static @Nullable Transfer crossedTransferTo(FieldDecl field, Copy copy) {
    Transfer crossed = null;
    for (Transfer transfer : copy.transfersTo(field)) {
      if (transfer.value().dependsOn(field)) {
        return null;
      }
      FieldDecl read = transfer.value().onlyField();
      if (read != null && read.type().equals(field.type()) && !transfer.delegated()) {
        crossed = transfer;
      }
    }
    return crossed;
  }

  private static boolean isSlip(Transfer transfer, FieldDecl read, Copy copy) {
    boolean swapped = false;
    for (Transfer other : copy.transfersTo(read)) {
      if (other.value().sharesAReadWith(transfer.value())) {
        // One value goes to both fields, as when a setter also records its argument.
        return false;
      }
      if (!other.isPreset()
          && other.value().onlyField() == null
          && !other.value().isConstant()
          && !other.value().dependsOn(read)) {
        // The copy works that field out anew, so it is no field-by-field copy.
        return false;
      }
      swapped |= other.value().onlyField() == transfer.field();
    }
    if (swapped) {
      // A private constructor may well make a mirror image.
      return !copy.method().isConstructor() || !copy.method().isPrivate() || rightCount(copy) >= 2;
    }
    return copy.isBitwise() || rightCount(copy) >= 1;
  }

  private static int rightCount(Copy copy) {
    int count = 0;
    for (FieldDecl field : copy.assignedFields()) {
      for (Transfer transfer : copy.transfersTo(field)) {
        if (transfer.value().onlyField() == field) {
          count++;
          break;
        }
      }
    }
    return count;
  }

  /** The copy calls the right setter; if that stores elsewhere, the fault is the setter's. */
  private static boolean isSetterOf(FieldDecl field, Op step, Facts facts) {
    MethodDecl callee = step instanceof Call call ? facts.program().method(call.method()) : null;
    return callee != null && facts.accessors().fieldNamedBy(callee) == field;
  }

  /**
   * Whether new objects get both fields from one argument, as with an initial and a current value.
   * A copy that does the same starts afresh on purpose.
   */
  static boolean startAlike(FieldDecl field, FieldDecl read, Facts facts) {
    boolean alike = false;
    for (MethodDecl constructor : field.owner().constructors()) {
      Body body = Copies.hasCopySignature(constructor) ? null : constructor.body();
      Value start = body == null ? null : startOf(field, body, facts);
      if (body != null && start != null) {
        if (start != startOf(read, body, facts) && facts.accessors().fieldReadBy(start) != read) {
          return false;
        }
        alike = true;
      }
    }
    return alike;
  }

  /** The parameter or other field that the constructor stores in the field, perhaps copied. */
  private static @Nullable Value startOf(FieldDecl field, Body constructor, Facts facts) {
    for (Op op : constructor.ops()) {
      if (op instanceof FieldWrite write && facts.program().field(write.field()) == field) {
        Value value = facts.origins().single(write.value());
        if (value instanceof Invocation copying && copying.operands().size() == 1) {
          value = facts.origins().single(copying.operands().get(0));
        }
        if (value instanceof Parameter
            || (value instanceof FieldRead read && facts.origins().isThis(read.receiver()))) {
          return value;
        }
      }
    }
    return null;
  }
}
