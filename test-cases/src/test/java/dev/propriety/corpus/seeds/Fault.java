package dev.propriety.corpus.seeds;

/** The kinds of seeded fault, each with the rule that should report it. */
public enum Fault {
  SETTER_CALL("Setter call to field write", "SetterBypassed"),
  LAZY_CALL("Lazy getter call to field read", "LazyGetterBypassed"),
  DROPPED_FIELD("Field dropped from a copy", "IncompleteCopy"),
  DEEP_COPY("Deep copy removed", "ShallowCopy"),
  SWAPPED_FIELD("Accessor's field swapped", "MismatchedAccessor"),
  WRITE_BACK("Write-back removed", "LostMutation"),
  CHANGED_COPY("Change moved to a getter's copy", "LostMutation"),
  LOST_SETTING("Setting lost by a builder", "IncompleteCopy"),
  DROPPED_ARGUMENT("Setter's argument dropped", "MismatchedAccessor");

  private final String title;
  private final String rule;

  Fault(String title, String rule) {
    this.title = title;
    this.rule = rule;
  }

  public String title() {
    return title;
  }

  public String rule() {
    return rule;
  }

  /** A shared or forgotten field may be reported at the copy or at its own declaration. */
  public boolean isAboutField() {
    return this == DROPPED_FIELD || this == DEEP_COPY;
  }

  /** A lost setting may be reported in the builder or in the product, by either's name for it. */
  public boolean isAboutFile() {
    return this == LOST_SETTING;
  }
}
