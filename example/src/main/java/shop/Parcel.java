package shop;

/** A packed order. */
public class Parcel {
  private final int[] itemGrams;
  private final String postage;

  public Parcel(int[] itemGrams, String postage) {
    this.itemGrams = itemGrams.clone();
    this.postage = postage;
  }

  public int[] getItemGrams() {
    return itemGrams.clone();
  }

  public double getKilograms() {
    return getPounds() * 0.4536;
  }

  public double getPounds() {
    return getKilograms() / 0.4536;
  }

  public String getPostageCurrency() {
    if (postage.length() < 3) {
      throw new IllegalArgumentException("postage without a currency: " + postage);
    }
    return postage.substring(0, 3);
  }
}
