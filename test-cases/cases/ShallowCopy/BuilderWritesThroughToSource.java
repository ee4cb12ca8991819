package shallowcopy;

/** A builder made from an existing object keeps that object and writes its fields. */
public final class BuilderWritesThroughToSource {
  private int lanes = 4;
  private int metres = 25;

  private BuilderWritesThroughToSource() {}

  public static Builder from(BuilderWritesThroughToSource pool) {
    return new Builder(pool);
  }

  public int area() {
    return lanes * metres;
  }

  public static final class Builder {
    private final BuilderWritesThroughToSource draft;

    public Builder() {
      draft = new BuilderWritesThroughToSource();
    }

    Builder(BuilderWritesThroughToSource template) {
      draft = template; // finding: ShallowCopy "keeps its source as 'draft', which lanes() changes"
    }

    public Builder lanes(int lanes) {
      draft.lanes = lanes;
      return this;
    }

    public Builder metres(int metres) {
      draft.metres = metres;
      return this;
    }

    public BuilderWritesThroughToSource build() {
      return draft;
    }
  }
}
