package dev.propriety.core.facts.slow;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.calls.CallPath;
import dev.propriety.core.facts.calls.CallerWalk;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Whether a stream stems from a file, a socket or a process, through fields and wrappers. */
final class StreamSources {
  /** The most values that one question looks at. */
  private static final int MAX_VALUES = 64;

  private final Facts facts;

  StreamSources(Facts facts) {
    this.facts = facts;
  }

  /** A value, and the method that holds it with its callers where they are known. */
  private record Stream(Value value, CallPath path, boolean viaField) {}

  /** The call that opened one of the call's streams; null if none is known. */
  @Nullable Invocation openerBehind(Invocation call, CallPath path) {
    Deque<Stream> pending = new ArrayDeque<>();
    Value receiver = call.receiver();
    if (receiver != null && isStream(call.method().owner())) {
      pending.add(new Stream(receiver, path, false));
    }
    addStreamArguments(call, path, false, pending);
    Set<Value> seen = new HashSet<>();
    while (!pending.isEmpty() && seen.size() < MAX_VALUES) {
      Stream stream = pending.remove();
      for (Value origin : facts.origins().of(stream.value())) {
        if (!seen.add(origin)) {
          continue;
        }
        if (origin instanceof Invocation opener
            && facts.api().has(opener.method(), MethodTrait.OPENS)) {
          return opener;
        }
        addSourcesOf(origin, stream, pending);
      }
    }
    return null;
  }

  private void addSourcesOf(Value origin, Stream stream, Deque<Stream> pending) {
    if (origin instanceof Parameter parameter) {
      addArguments(parameter, stream, pending);
    } else if (origin instanceof FieldRead read) {
      addStoredValues(read, pending);
    } else if (origin instanceof New wrapper) {
      addStreamArguments(wrapper, stream.path(), stream.viaField(), pending);
    } else if (origin instanceof Call call) {
      addResults(call, stream, pending);
    }
  }

  private void addStreamArguments(
      Invocation call, CallPath path, boolean viaField, Deque<Stream> pending) {
    List<String> types = call.method().parameterTypes();
    for (int i = 0; i < types.size() && i < call.arguments().size(); i++) {
      if (isStream(types.get(i))) {
        pending.add(new Stream(call.arguments().get(i), path, viaField));
      }
    }
  }

  private void addArguments(Parameter parameter, Stream stream, Deque<Stream> pending) {
    CallPath caller = stream.path().caller();
    Value argument = stream.path().argumentFor(parameter);
    if (caller != null && argument != null) {
      pending.add(new Stream(argument, caller, stream.viaField()));
      return;
    }
    // A field that a constructor fills: "this(new FileReader(file))".
    CallerWalk<Parameter> walk = facts.callerWalk();
    if (stream.viaField()) {
      walk.climb(stream.path().method(), parameter);
    }
    for (CallerWalk.Caller<Parameter> site : walk) {
      Value passed = site.operandFor(parameter);
      if (passed != null) {
        addAt(site.code(), passed, pending);
      }
    }
  }

  private void addStoredValues(FieldRead read, Deque<Stream> pending) {
    FieldDecl field =
        TypeNames.isJdk(read.field().owner()) ? null : facts.program().field(read.field());
    if (field != null && !TypeNames.isJdk(field.owner().name())) {
      for (Site<FieldWrite> write : facts.writesOf(field)) {
        addAt(write.code(), write.op().value(), pending);
      }
    }
  }

  private static void addAt(Code code, Value value, Deque<Stream> pending) {
    if (!code.isDeferred()) {
      pending.add(new Stream(value, CallPath.from(code), true));
    }
  }

  private void addResults(Call call, Stream stream, Deque<Stream> pending) {
    Value receiver = call.receiver();
    if (facts.api().has(call.method(), MethodTrait.VIEW) && !call.operands().isEmpty()) {
      pending.add(new Stream(call.operands().get(0), stream.path(), stream.viaField()));
    } else if (!TypeNames.isJdk(call.method().owner())) {
      MethodDecl callee = facts.calls().targetOf(call, stream.path());
      CallPath inside = callee == null ? null : stream.path().into(call, callee);
      if (inside != null) {
        for (Value result : Paths.returnedValues(inside.body())) {
          pending.add(new Stream(result, inside, stream.viaField()));
        }
      }
    } else if (receiver != null && isStream(call.method().owner())) {
      // "writer.append(a).append(b)".
      pending.add(new Stream(receiver, stream.path(), stream.viaField()));
    }
  }

  private boolean isStream(String type) {
    return facts.api().has(type, TypeTrait.STREAM_TYPE);
  }
}
