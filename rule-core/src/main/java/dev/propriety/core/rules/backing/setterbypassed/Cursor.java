package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.flow.ArrayRead;
import dev.propriety.core.flow.ArrayWrite;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.List;

/** Whether a field is a position in some data, which its class steps on without the setter. */
record Cursor(Facts facts, SetterDuties duties) {
  /** In {@code data[position++]}, the access fails or succeeds before the step does. */
  boolean isIndexIn(Code code) {
    for (Op op : code.body().ops()) {
      boolean takesIndex =
          op instanceof ArrayRead
              || op instanceof ArrayWrite
              || (op instanceof Call call
                  && (facts.origins().isThis(call.receiver())
                      || facts.api().has(call.method(), MethodTrait.LOOKS_UP)));
      for (Value operand : takesIndex ? op.operands() : List.<Value>of()) {
        if (facts.origins().accesses(operand, duties.field())) {
          return true;
        }
      }
    }
    return false;
  }

  /** The write adds to a number with no fixed limit, and the data itself shows where that ends. */
  boolean isAdvancedBy(FieldWrite write, Code code) {
    return !duties.argument().capped
        && write.value() instanceof Computation sum
        && sum.operator() == Computation.Operator.ADD
        && facts.origins().reads(sum.operands().get(0), duties.field())
        && (goesToData(sum, code) || isTestedForEnd());
  }

  private boolean goesToData(Computation sum, Code code) {
    for (Op op : code.body().ops()) {
      if (op instanceof Invocation call && (takesPosition(call) || takesRange(call, sum))) {
        for (Value argument : call.arguments()) {
          if (argument == sum || facts.origins().reads(argument, duties.field())) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** As in {@code data.slice(position, length)}, which fails before the step passes the end. */
  private boolean takesRange(Invocation call, Computation sum) {
    return call.arguments().contains(sum.operands().get(1))
        && !call.users().isEmpty()
        && facts.origins().ownField(call.operands().get(0)) != null
        && facts.origins().ownField(call.operands().get(0)) != duties.field();
  }

  private boolean takesPosition(Invocation call) {
    Value receiver = call.receiver();
    if (facts.origins().isThis(receiver)) {
      return duties.argument().ceilings > 0;
    }
    return facts.api().has(call.method().owner(), TypeTrait.CURSOR_TYPE)
        || (facts.origins().ownField(receiver) != null
            && !call.users().isEmpty()
            && call.arguments().size() == 1
            && call.method().parameterTypes().get(0).equals("int"));
  }

  /** With a {@code hasMore()}, the end is a legal place, and the caller is to ask before a step. */
  private boolean isTestedForEnd() {
    FieldDecl field = duties.field();
    for (Site<FieldAccess> access : facts.nestOf(field.owner()).accessesOf(field)) {
      MethodDecl query = access.method();
      for (Op use :
          query.returnType().equals(TypeNames.BOOLEAN) && !query.isPrivate()
              ? access.op().users()
              : List.<Op>of()) {
        if (use instanceof Branch test && (isLength(test.left()) || isLength(test.right()))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isLength(Value value) {
    return (value instanceof Computation op && op.operator() == Computation.Operator.ARRAY_LENGTH)
        || (value instanceof Call call
            && call.arguments().isEmpty()
            && facts.origins().ownField(call.receiver()) != null);
  }
}
