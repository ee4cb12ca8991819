package lostmutation;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import javax.crypto.spec.PBEKeySpec;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLParameters;

class CopyIsUsed {
  @interface Test {}

  static class Visits {
    private final boolean[] visited = new boolean[8];

    void claim(int node) {
      if (visited[node]) {
        throw new IllegalStateException("cycle");
      }
      visited[node] = true;
    }
  }

  private Vec kept;

  Visits getVisits() {
    return new Visits();
  }

  void checksForCycles(int[] next) {
    Visits visits = getVisits();
    for (int node = 0; node >= 0; node = next[node]) {
      visits.claim(node);
    }
  }

  void writtenBack(Shape shape, SSLEngine engine) {
    Vec origin = shape.getOrigin();
    origin.setX(1);
    shape.setOrigin(origin);
    shape.setOrigin(shape.getOrigin().y(1));
    SSLParameters parameters = engine.getSSLParameters();
    parameters.setNeedClientAuth(true);
    engine.setSSLParameters(parameters);
  }

  void writtenBackInFinally(Shape shape) {
    Vec origin = shape.getOrigin();
    try {
      origin.setX(1);
    } finally {
      shape.setOrigin(origin);
    }
  }

  List<String> returned(Shape shape) {
    List<String> tags = shape.getTags();
    Collections.sort(tags);
    return tags;
  }

  int median(Shape shape) {
    int[] weights = shape.getWeights();
    Arrays.sort(weights);
    return weights[weights.length / 2];
  }

  void walked(Shape shape) {
    List<String> tags = shape.getTags();
    tags.add("a");
    for (String tag : tags) {
      System.out.println(tag);
    }
  }

  boolean tested(Shape shape) {
    List<String> tags = shape.getTags();
    tags.remove("a");
    boolean others = false;
    if (!tags.isEmpty()) {
      others = true;
    }
    return others;
  }

  void decides(Shape shape, List<String> names) {
    List<String> seen = shape.getTags();
    for (String name : names) {
      if (!seen.contains(name)) {
        seen.add(name);
        System.out.println(name);
      }
    }
  }

  void storedFirst(Shape shape, List<Vec> all) {
    Vec origin = shape.getOrigin();
    kept = origin;
    origin.x = 1;
    Vec centre = shape.getCentre();
    all.add(centre);
    centre.x = 1;
  }

  Runnable captured(Shape shape) {
    Vec origin = shape.getOrigin();
    Runnable print = () -> System.out.println(origin.x);
    origin.x = 1;
    return print;
  }

  void carriedToNextPass(List<Shape> shapes) {
    Vec previous = new Vec();
    for (Shape shape : shapes) {
      Vec origin = shape.getOrigin();
      System.out.println(previous.x);
      origin.x++;
      previous = origin;
    }
  }

  String resultUsed(Shape shape) {
    if (shape.getTags().remove("a")) {
      return "found";
    }
    return shape.getTags().remove(0);
  }

  void wiped(PBEKeySpec key) {
    char[] password = key.getPassword();
    try {
      System.out.println(Arrays.hashCode(password));
    } finally {
      Arrays.fill(password, ' ');
    }
  }

  int wipedAfterReading(PBEKeySpec key) {
    byte[] salt = key.getSalt();
    int first = salt[0];
    Arrays.fill(salt, (byte) 0);
    return first;
  }

  int wipedAfterMeasuring(PBEKeySpec key) {
    byte[] salt = key.getSalt();
    int bits = salt.length * 8;
    Arrays.fill(salt, (byte) 0);
    return bits;
  }

  @Test
  void getterCopies(Shape shape) {
    shape.getTags().add("a");
    assert shape.getTags().isEmpty();
  }
}
