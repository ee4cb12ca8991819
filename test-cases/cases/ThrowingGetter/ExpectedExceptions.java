package throwinggetter;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.UnsupportedEncodingException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.ParseException;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;

class ExpectedExceptions implements Cloneable {
  enum Size { SMALL, LARGE }

  static class ClosedException extends IllegalStateException {}

  private String name;
  private Size size;
  private int[] values;
  private Parser parser;

  String getByState() {
    if (name == null) {
      throw new IllegalStateException();
    }
    if (name.isEmpty()) {
      throw new ClosedException();
    }
    return name;
  }

  String getUnsupported() {
    throw new UnsupportedOperationException();
  }

  int getFirst() {
    if (values.length == 0) {
      throw new NoSuchElementException();
    }
    assert values[0] > 0;
    return values[0];
  }

  String getFromFactory() {
    throw closed();
  }

  String getOptional() {
    return Optional.ofNullable(name).orElseThrow(IllegalStateException::new);
  }

  String getRequired() {
    return Objects.requireNonNull(name);
  }

  int getCaught() {
    try {
      if (name == null) {
        throw new ParseException("name", 0);
      }
      return element(name.length());
    } catch (ParseException | RuntimeException e) {
      return 0;
    }
  }

  int getByConstantIndex() {
    return element(0);
  }

  int getByLoopIndex() {
    int sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += element(i);
    }
    return sum;
  }

  int getLast() {
    return valueAt(values.length - 1);
  }

  public int valueAt(int index) {
    if (index < 0) {
      throw new IndexOutOfBoundsException(index);
    }
    return values[index];
  }

  int getByExplainedIndex() {
    return explained(0);
  }

  private int explained(int index) {
    if (index >= values.length) {
      String reason = "too large";
      if (name == null) {
        reason = "unnamed";
      }
      throw new IllegalArgumentException(reason);
    }
    return values[index];
  }

  String getLenient() {
    return find(false);
  }

  int getByDefault() {
    switch (size) {
      case SMALL:
        return 1;
      case LARGE:
        return 2;
      default:
        throw new IllegalArgumentException("size " + size);
    }
  }

  int getAfterSwitch() {
    switch (size) {
      case SMALL:
      case LARGE:
        return 2;
    }
    throw new RuntimeException("size " + size);
  }

  int getByExpression() {
    return switch (size) {
      case SMALL -> 1;
      case LARGE -> 2;
    };
  }

  Object getCopy() {
    try {
      return clone();
    } catch (CloneNotSupportedException e) {
      throw new RuntimeException(e);
    }
  }

  byte[] getDigest() {
    try {
      return MessageDigest.getInstance("SHA-256").digest(name.getBytes("UTF-8"));
    } catch (NoSuchAlgorithmException | UnsupportedEncodingException e) {
      throw new RuntimeException(e);
    }
  }

  byte[] getEncoded() {
    ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(buffer)) {
      out.writeUTF(name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return buffer.toByteArray();
  }

  Runnable getTask() {
    return () -> {
      throw new IllegalArgumentException();
    };
  }

  int getFromCollaborator() {
    return parser.parse(name);
  }

  private int element(int index) {
    if (index < 0 || index >= values.length) {
      throw new IndexOutOfBoundsException(index);
    }
    return values[index];
  }

  private String find(boolean strict) {
    if (strict && name == null) {
      throw new IllegalArgumentException();
    }
    return name;
  }

  private static RuntimeException closed() {
    return new ClosedException();
  }

  static class Parser {
    int parse(String text) {
      throw new IllegalArgumentException(text);
    }
  }
}
