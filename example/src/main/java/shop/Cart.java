package shop;

import java.util.ArrayList;
import java.util.List;

/** The articles that a customer is about to buy. */
public class Cart {
  private final List<String> articles;

  @BackingField private int discountPercent;

  public Cart() {
    articles = new ArrayList<>();
  }

  public Cart(Cart other) {
    articles = other.articles;
    setDiscountPercent(other.getDiscountPercent());
  }

  public void add(String article) {
    if (article.isBlank()) {
      throw new IllegalArgumentException("an article needs a name");
    }
    articles.add(article);
  }

  public List<String> getArticles() {
    return articles;
  }

  public int getDiscountPercent() {
    return discountPercent;
  }

  public void setDiscountPercent(int percent) {
    discountPercent = Math.min(percent, 50);
  }

  public void applyVoucher(int percent) {
    discountPercent += percent;
  }
}
