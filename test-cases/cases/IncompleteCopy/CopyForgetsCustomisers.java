package incompletecopy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The consumers are settings that build() applies to a local. They are no listeners. */
public final class CopyForgetsCustomisers {
  private String greeting;
  private String signature;
  private List<Consumer<StringBuilder>> touchUps;

  public CopyForgetsCustomisers() {}

  public CopyForgetsCustomisers(CopyForgetsCustomisers draft) { // finding: IncompleteCopy "leaves out 'touchUps'"
    greeting = draft.greeting;
    signature = draft.signature;
  }

  public CopyForgetsCustomisers frame(String greeting, String signature) {
    this.greeting = greeting;
    this.signature = signature;
    return this;
  }

  public CopyForgetsCustomisers touchUp(Consumer<StringBuilder> step) {
    if (touchUps == null) {
      touchUps = new ArrayList<>();
    }
    touchUps.add(step);
    return this;
  }

  public String build() {
    StringBuilder letter = new StringBuilder(greeting);
    if (touchUps != null) {
      touchUps.forEach(step -> step.accept(letter));
    }
    return letter.append(signature).toString();
  }
}
