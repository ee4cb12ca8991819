package incompletecopy;

class BuilderHierarchies {
  abstract static class Pass {
    final String holder;
    final String zone;
    final int days;

    Pass(Builder<?> builder) {
      holder = builder.holder;
      zone = builder.zone;
      days = builder.days;
    }

    abstract static class Builder<B extends Builder<B>> {
      private String holder;
      private String zone;
      private int days;

      Builder() {}

      Builder(Pass pass) { // finding: IncompleteCopy "leaves out 'days'"
        holder = pass.holder;
        zone = pass.zone;
      }

      B holder(String holder) {
        this.holder = holder;
        return self();
      }

      B valid(String zone, int days) {
        this.zone = zone;
        this.days = days;
        return self();
      }

      abstract B self();

      abstract Pass build();
    }
  }

  /** The fault lies in the superclass, and is reported there. */
  static final class RailPass extends Pass {
    final boolean firstClass;

    RailPass(RailBuilder builder) {
      super(builder);
      firstClass = builder.firstClass;
    }

    RailBuilder toBuilder() {
      return new RailBuilder(this);
    }
  }

  static final class RailBuilder extends Pass.Builder<RailBuilder> {
    private boolean firstClass;

    RailBuilder(RailPass pass) {
      super(pass);
      firstClass = pass.firstClass;
    }

    RailBuilder firstClass() {
      firstClass = true;
      return this;
    }

    @Override
    RailBuilder self() {
      return this;
    }

    @Override
    RailPass build() {
      return new RailPass(this);
    }
  }

  static final class SkiPass extends Pass {
    final String resort;

    SkiPass(SkiBuilder builder) {
      super(builder);
      resort = builder.resort;
    }
  }

  static final class SkiBuilder extends Pass.Builder<SkiBuilder> {
    private String resort;

    SkiBuilder(SkiPass pass) { // finding: IncompleteCopy "leaves out 'holder', 'zone', so a rebuilt SkiPass loses those settings; pass the source to super(...)"
      resort = pass.resort;
    }

    SkiBuilder resort(String resort) {
      this.resort = resort;
      return this;
    }

    @Override
    SkiBuilder self() {
      return this;
    }

    @Override
    SkiPass build() {
      return new SkiPass(this);
    }
  }
}
