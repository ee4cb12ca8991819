package dev.propriety.core.facts.slow;

import dev.propriety.core.catalogue.ApiMethod;
import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.calls.CallPath;
import dev.propriety.core.facts.calls.CallerWalk;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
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
  private final Deque<Stream> pending = new ArrayDeque<>();

  private StreamSources(Facts facts) {
    this.facts = facts;
  }

  /** A value, and the method that holds it with its callers where they are known. */
  private record Stream(Value value, CallPath path) {}

  /** The method that opened one of the call's streams; null if none is known. */
  static @Nullable ApiMethod openerBehind(Invocation call, CallPath path, Facts facts) {
    StreamSources sources = new StreamSources(facts);
    sources.addStreamsOf(call, path);
    return sources.firstOpener();
  }

  private @Nullable ApiMethod firstOpener() {
    Set<Value> seen = new HashSet<>();
    while (!pending.isEmpty() && seen.size() < MAX_VALUES) {
      Stream stream = pending.remove();
      for (Value origin : facts.origins().of(stream.value())) {
        if (origin instanceof Invocation opener
            && facts.api().has(opener.method(), MethodTrait.OPENS)) {
          return facts.api().of(opener.method());
        }
        if (seen.add(origin)) {
          addSourcesOf(origin, stream.path());
        }
      }
    }
    return null;
  }

  private void addSourcesOf(Value origin, CallPath path) {
    if (origin instanceof Parameter parameter) {
      addPassedValues(parameter, path);
    } else if (origin instanceof FieldRead read) {
      addStoredValues(read);
    } else if (origin instanceof Call call && !TypeNames.isJdk(call.method().owner())) {
      addResults(call, path);
    } else if (origin instanceof Invocation wrapper) {
      // "new BufferedReader(in)" and "writer.append(a)".
      addStreamsOf(wrapper, path);
    }
  }

  private void addStreamsOf(Invocation call, CallPath path) {
    if (facts.api().has(call.method().owner(), TypeTrait.STREAM_TYPE)) {
      add(call.receiver(), path);
    }
    List<String> types = call.method().parameterTypes();
    for (int i = 0; i < types.size() && i < call.arguments().size(); i++) {
      if (facts.api().has(types.get(i), TypeTrait.STREAM_TYPE)) {
        add(call.arguments().get(i), path);
      }
    }
  }

  private void addPassedValues(Parameter parameter, CallPath path) {
    CallPath caller = path.caller();
    if (caller != null) {
      add(path.argumentFor(parameter), caller);
      return;
    }
    // A getter has no parameter, so this method fills a field: "this(new FileReader(file))".
    CallerWalk<Parameter> walk = facts.callerWalk();
    walk.climb(path.method(), parameter);
    for (CallerWalk.Caller<Parameter> site : walk) {
      add(site.operandFor(parameter), CallPath.from(site.code()));
    }
  }

  private void addStoredValues(FieldRead read) {
    FieldDecl field =
        TypeNames.isJdk(read.field().owner()) ? null : facts.program().field(read.field());
    if (field != null && !TypeNames.isJdk(field.owner().name())) {
      for (Site<FieldWrite> write : facts.writesOf(field)) {
        add(write.op().value(), CallPath.from(write.code()));
      }
    }
  }

  private void addResults(Call call, CallPath path) {
    MethodDecl callee = facts.calls().targetOf(call, path);
    CallPath inside = callee == null ? null : path.into(call, callee);
    if (inside != null) {
      for (Value result : Paths.returnedValues(inside.body())) {
        add(result, inside);
      }
    }
  }

  /** A lambda that the getter does not run may never run, so what it stores does not count. */
  private void add(@Nullable Value value, CallPath path) {
    if (value != null && !(path.depth() == 0 && path.code().isDeferred())) {
      pending.add(new Stream(value, path));
    }
  }
}
