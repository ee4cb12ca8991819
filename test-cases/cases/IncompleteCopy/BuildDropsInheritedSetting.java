package incompletecopy;

/** build() never reads a setting that the builder inherits, although the product has it too. */
public final class BuildDropsInheritedSetting {
  static class Parcel {
    private final String insurer;

    Parcel() {
      this(new ParcelBuilder());
    }

    Parcel(ParcelBuilder builder) {
      insurer = builder.insurer;
    }

    String getInsurer() {
      return insurer;
    }
  }

  static class ParcelBuilder {
    private String insurer;

    ParcelBuilder insurer(String insurer) {
      this.insurer = insurer;
      return this;
    }

    Parcel build() {
      return new Parcel(this);
    }
  }

  static final class ChilledParcel extends Parcel {
    final int degrees;

    ChilledParcel(int degrees) {
      this.degrees = degrees;
    }
  }

  static final class ChilledBuilder extends ParcelBuilder {
    private int degrees;

    ChilledBuilder degrees(int degrees) {
      this.degrees = degrees;
      return this;
    }

    @Override
    ChilledParcel build() {
      return new ChilledParcel(degrees); // finding: IncompleteCopy "build() never reads 'insurer'"
    }
  }
}
