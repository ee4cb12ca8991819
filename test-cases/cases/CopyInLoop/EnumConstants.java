package copyinloop;

class EnumConstants {
  enum Suit {
    CLUBS,
    HEARTS
  }

  int letters() {
    int sum = 0;
    for (int i = 0; i < Suit.values().length; i++) {
      sum += Suit.values()[i].name().length();
    }
    return sum;
  }
}
