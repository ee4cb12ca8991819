package overlap;

import dev.propriety.annotations.BackingField;

class BackingFieldReplacesInference {
  @BackingField private String name;

  String getName() {
    if (name == null) {
      name = System.getProperty("user.name");
    }
    return name;
  }

  void setName(String name) {
    this.name = name.trim();
  }

  void rename(String value) {
    name = value; // finding: BackingFieldAccess "rename() writes"
  }

  int length() {
    return name.length(); // finding: BackingFieldAccess "length() reads"
  }
}
