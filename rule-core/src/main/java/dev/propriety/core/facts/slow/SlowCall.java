package dev.propriety.core.facts.slow;

import dev.propriety.core.catalogue.SlowWork;
import dev.propriety.core.facts.calls.CallPath;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.model.Annotation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A slow call and the way to it.
 *
 * @param work the kind of work, if the catalogue names one
 * @param mark the callee's annotation, if that is what declares it slow
 */
public record SlowCall(
    CallPath path, Invocation call, @Nullable SlowWork work, @Nullable Annotation mark) {
  /** The calls from the getter to the slow one, which comes last. */
  public List<Invocation> calls() {
    List<Invocation> calls = path.calls();
    calls.add(call);
    return calls;
  }
}
