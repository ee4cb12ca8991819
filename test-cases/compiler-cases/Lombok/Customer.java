package withlombok;

import java.util.ArrayList;
import java.util.List;
import lombok.AllArgsConstructor;
import lombok.Builder;
import lombok.Data;
import lombok.Getter;
import lombok.NoArgsConstructor;
import lombok.NonNull;
import lombok.With;

/** Lombok's constructor, builder, equals and toString touch every field, and none is reported. */
@Data
@With
@Builder(toBuilder = true)
@NoArgsConstructor
@AllArgsConstructor
public class Customer {
  @NonNull private String name;
  private int age;
  private String greeting;
  private List<String> notes;
  private List<String> orders;

  @Getter(lazy = true)
  private final String[] letters = new java.io.File("letters").list();

  public void setAge(int age) {
    if (age < 0) {
      throw new IllegalArgumentException("negative");
    }
    this.age = age;
  }

  public String getGreeting() {
    if (greeting == null) {
      greeting = "Dear " + getName();
    }
    return greeting;
  }

  public List<String> getOrders() {
    return new ArrayList<>(orders);
  }

  public void rename(String text) {
    name = text; // finding: SetterBypassed "setName()"
  }

  public void grow(int years) {
    age += years; // finding: SetterBypassed "setAge()"
  }

  public int width() {
    return greeting.length(); // finding: LazyGetterBypassed "getGreeting()"
  }
}
