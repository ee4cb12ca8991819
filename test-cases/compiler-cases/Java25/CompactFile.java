// PMD cannot parse a compact file that starts with a private field, so main comes first.
void main() {
  getNames().add(IO.readln()); // finding: LostMutation "getNames()"
  age -= Integer.parseInt(IO.readln()); // finding: SetterBypassed "setAge()"
}

final List<String> names = new ArrayList<>();
int age;

List<String> getNames() {
  return new ArrayList<>(names);
}

void setAge(int age) {
  if (age < 0) {
    throw new IllegalArgumentException("negative");
  }
  this.age = age;
}
