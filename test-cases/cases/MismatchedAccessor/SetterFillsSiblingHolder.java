package mismatchedaccessor;

/** Both fields are final holders; the gross setter fills the net one. The types are related, not equal. */
public final class SetterFillsSiblingHolder {
  private final Dial netWeight = new Dial();
  private final SignedDial grossWeight = new SignedDial();

  public void setNetWeight(double kilos) {
    netWeight.setReading(kilos);
  }

  public Dial getNetWeight() {
    return netWeight;
  }

  public void setGrossWeight(double kilos) {
    netWeight.setReading(kilos); // finding: MismatchedAccessor "in 'netWeight' and ignores 'grossWeight'"
  }

  public SignedDial getGrossWeight() {
    return grossWeight;
  }

  public static class Dial {
    private String reading = "";

    public void setReading(double value) {
      reading = Double.toString(value);
    }
  }

  public static final class SignedDial extends Dial {}
}
