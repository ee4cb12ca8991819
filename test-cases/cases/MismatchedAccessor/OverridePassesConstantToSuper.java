package mismatchedaccessor;

/** An override that only narrows the return type hands a constant to the inherited setter. */
public class OverridePassesConstantToSuper extends LampOptions {
  @Override
  public OverridePassesConstantToSuper setDimmable(boolean dimmable) {
    super.setDimmable(true); // finding: MismatchedAccessor "passes a constant to super.setDimmable()"
    return this;
  }
}

class LampOptions {
  private boolean dimmable;

  public boolean isDimmable() {
    return dimmable;
  }

  public LampOptions setDimmable(boolean dimmable) {
    this.dimmable = dimmable;
    return this;
  }
}
