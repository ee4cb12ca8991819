package conventions;

class BuilderNames {
  record Tent(int poles, int pegs) {}

  static class Order {
    private int poles;
    private int pegs;

    void setPoles(int poles) {
      this.poles = poles;
    }

    void setPegs(int pegs) {
      this.pegs = pegs;
    }

    Tent build() {
      return new Tent(poles, 8); // finding: IncompleteCopy "never reads 'pegs'"
    }
  }

  static class TentBuilder {
    private int poles;
    private int pegs;

    TentBuilder parts(int poles, int pegs) {
      this.poles = poles;
      this.pegs = pegs;
      return this;
    }

    Tent pitch() {
      return new Tent(poles, 8); // finding: IncompleteCopy "never reads 'pegs'"
    }
  }
}
