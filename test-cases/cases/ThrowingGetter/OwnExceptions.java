package throwinggetter;

import java.text.ParseException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

class OwnExceptions {
  enum Size { SMALL, MEDIUM, LARGE }

  static class MissingException extends RuntimeException {}

  private final Map<String, String> settings = new HashMap<>();
  private String name;
  private Size size;
  private int count;
  private MissingException failure;

  String name() {
    if (name == null) {
      throw new NullPointerException("name"); // finding: ThrowingGetter "name() throws NullPointerException"
    }
    return name;
  }

  String getChecked() throws ParseException {
    if (name == null) {
      throw new ParseException("name", 0); // finding: ThrowingGetter "throws ParseException"
    }
    return name;
  }

  int getThroughHelpers() {
    validate(); // finding: ThrowingGetter "getThroughHelpers() → validate() → requirePositive()"
    return count;
  }

  int getThroughOtherGetter() {
    return getThroughHelpers() * 2;
  }

  String getSetting() {
    return required("host"); // finding: ThrowingGetter "MissingException"
  }

  String getFromFactory() {
    if (name == null) {
      throw missing(); // finding: ThrowingGetter "MissingException"
    }
    return name;
  }

  String getFromAlias() {
    RuntimeException problem = count < 0 ? new IllegalStateException() : new MissingException();
    throw problem; // finding: ThrowingGetter "MissingException"
  }

  String getStored() {
    if (failure != null) {
      throw failure; // finding: ThrowingGetter "MissingException"
    }
    return name;
  }

  String getOptional() {
    return Optional.ofNullable(name).orElseThrow(() -> new MissingException()); // finding: ThrowingGetter "MissingException"
  }

  String getOptionalByReference() {
    return Optional.ofNullable(name).orElseThrow(MissingException::new); // finding: ThrowingGetter "MissingException"
  }

  int getWrapped() {
    try {
      return Integer.parseInt(name);
    } catch (NumberFormatException e) {
      throw new RuntimeException(e); // finding: ThrowingGetter "RuntimeException"
    }
  }

  int getCaughtAsOtherType() {
    try {
      validate(); // finding: ThrowingGetter "IllegalArgumentException"
      return count;
    } catch (ArithmeticException e) {
      return 0;
    } finally {
      name = null;
    }
  }

  int getRethrown() {
    try {
      validate(); // finding: ThrowingGetter "IllegalArgumentException"
      return count;
    } catch (RuntimeException e) {
      name = null;
      throw e;
    }
  }

  int getFromPartialSwitch() {
    return switch (size) {
      case SMALL -> 1;
      case MEDIUM -> 2;
      default -> throw new IllegalArgumentException(); // finding: ThrowingGetter "IllegalArgumentException"
    };
  }

  private void validate() {
    requirePositive(count);
  }

  private static void requirePositive(int value) {
    if (value <= 0) {
      throw new IllegalArgumentException();
    }
  }

  private String required(String key) {
    String value = settings.get(key);
    if (value == null) {
      throw new MissingException();
    }
    return value;
  }

  private static RuntimeException missing() {
    return new MissingException();
  }

  class Inner {
    int getCount() {
      validate(); // finding: ThrowingGetter "OwnExceptions.validate()"
      return count;
    }
  }
}
