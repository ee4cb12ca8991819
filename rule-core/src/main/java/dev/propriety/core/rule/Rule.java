package dev.propriety.core.rule;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.model.TypeDecl;
import java.util.List;

/** One rule, for all analyzers. Implementations keep no state. */
public abstract class Rule {
  /** How sure a finding is. */
  public enum Kind {
    /** The code is probably wrong. */
    BUG,
    /** The code invites bugs. */
    DESIGN
  }

  private final String name;
  private final Kind kind;
  private final String summary;
  private final String explanation;

  protected Rule(String name, Kind kind, String summary, String explanation) {
    this.name = name;
    this.kind = kind;
    this.summary = summary;
    this.explanation = explanation;
  }

  public final String name() {
    return name;
  }

  public final Kind kind() {
    return kind;
  }

  /** What is reported, in one line of plain text with no full stop. */
  public final String summary() {
    return summary;
  }

  /** The harm and the remedy, in a few sentences of plain text. */
  public final String explanation() {
    return explanation;
  }

  /** The name in SpotBugs, such as {@code PROPRIETY_SETTER_BYPASSED}. */
  public final String bugType() {
    StringBuilder type = new StringBuilder("PROPRIETY");
    for (int i = 0; i < name.length(); i++) {
      char letter = name.charAt(i);
      type.append(Character.isUpperCase(letter) ? "_" : "").append(Character.toUpperCase(letter));
    }
    return type.toString();
  }

  /** Adds the findings in one type's own members. Nested types get a call of their own. */
  public abstract void check(TypeDecl type, Facts facts, List<Finding> findings);
}
