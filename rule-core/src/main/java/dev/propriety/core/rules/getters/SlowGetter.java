package dev.propriety.core.rules.getters;

import dev.propriety.core.catalogue.SlowWork;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.calls.Calls;
import dev.propriety.core.facts.slow.SlowCall;
import dev.propriety.core.facts.slow.SlowCalls;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Return;
import dev.propriety.core.model.Annotation;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Names;
import dev.propriety.core.rule.Rule;
import dev.propriety.core.symbols.Position;
import java.util.List;

/** A getter does I/O, waits or computes at length. */
public final class SlowGetter extends Rule {
  public SlowGetter() {
    super(
        "SlowGetter",
        Kind.DESIGN,
        "A getter does I/O, waits or computes at length",
        "Callers, debuggers and frameworks treat a getter as cheap and call it freely, in"
            + " loops and on UI threads. Give the method a name that announces the work, or do the"
            + " work once and cache the result.");
  }

  @Override
  public void check(TypeDecl type, Facts facts, List<Finding> findings) {
    List<MethodDecl> getters = Getters.in(type, facts);
    getters.addAll(Getters.staticIn(type, facts));
    for (MethodDecl getter : getters) {
      SlowCall slow = SlowCalls.of(facts).unannouncedIn(getter);
      if (slow != null && (!getter.isStatic() || countsInStaticGetter(slow, getter))) {
        Position position = slow.path().firstStepTo(slow.call()).position();
        findings.add(Finding.at(getter, position, message(getter, slow, facts)));
      }
    }
  }

  private static boolean countsInStaticGetter(SlowCall slow, MethodDecl getter) {
    Op first = slow.path().firstStepTo(slow.call());
    boolean isFactory =
        first instanceof New created
            && Calls.leavesJdk(created)
            && first.users().size() == 1
            && first.users().get(0) instanceof Return;
    return !isFactory && (getter.isPublic() || asksAnotherMachine(slow));
  }

  /** A static method that is not public mostly serves start-up, where local work does no harm. */
  private static boolean asksAnotherMachine(SlowCall slow) {
    return slow.work() == SlowWork.NETWORK
        || slow.work() == SlowWork.DNS
        || slow.work() == SlowWork.DATABASE;
  }

  private static String message(MethodDecl getter, SlowCall slow, Facts facts) {

    return Names.of(getter)
        + " looks cheap but "
        + describe(slow)
        + ": "
        + Names.chain(getter, slow.calls(), facts.program())
        + "; give it a name that announces the work, or cache the result.";
  }

  private static String describe(SlowCall slow) {
    Annotation mark = slow.mark();
    SlowWork work = slow.work();
    if (work == null) {
      return mark == null ? "does slow work" : "calls a method marked @" + mark.simpleName();
    }
    return switch (work) {
      case FILE -> "does file I/O";
      case NETWORK -> "does network I/O";
      case DNS -> "does a DNS look-up";
      case DATABASE -> "does database I/O";
      case PROCESS -> "does process I/O";
      case SLEEP -> "sleeps";
      case WAIT -> "waits";
      case COMPUTATION -> "runs an expensive computation";
    };
  }
}
