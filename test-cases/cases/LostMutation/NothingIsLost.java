package lostmutation;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

class NothingIsLost {
  interface Source {
    List<String> getNames();
  }

  static class Base {
    List<String> getNames() {
      return new ArrayList<>();
    }
  }

  static class Derived extends Base {
    private final List<String> names = new ArrayList<>();

    @Override
    List<String> getNames() {
      return names;
    }
  }

  static class Keeper {
    private final Map<String, List<String>> groups = new HashMap<>();
    private final List<Vec> issued = new ArrayList<>();
    private List<String> names;
    private boolean defensive;

    List<String> getNames() {
      List<String> result = names;
      if (result == null) {
        result = new ArrayList<>();
        names = result;
      }
      return result;
    }

    List<String> getGroup(String key) {
      List<String> group = groups.get(key);
      if (group == null) {
        group = new ArrayList<>();
        groups.put(key, group);
      }
      return group;
    }

    Vec getTicket() {
      return register(new Vec());
    }

    List<String> getMaybeCopy() {
      return defensive ? new ArrayList<>(names) : names;
    }

    Vec newVec() {
      return new Vec();
    }

    private Vec register(Vec vec) {
      issued.add(vec);
      return vec;
    }
  }

  void live(Shape shape, Keeper keeper) {
    shape.getAnchor().setX(1);
    keeper.getNames().add("a");
    keeper.getGroup("a").add("b");
    keeper.getTicket().setX(1);
    keeper.getMaybeCopy().add("a");
  }

  void unknown(Source source, Base base) {
    source.getNames().add("a");
    base.getNames().add("a");
  }

  void elementsOfShallowCopies(Shape shape) {
    shape.getCorners().get(0).setX(1);
    shape.getRows()[0][0] = 1;
    for (Vec corner : shape.getCorners()) {
      corner.x = 0;
    }
    shape.getCorners().forEach(corner -> corner.setX(1));
  }

  void noChangeToTheCopy(Shape shape, Vec sum, List<String> all) {
    shape.getOrigin().withX(1);
    shape.getOrigin().addTo(sum);
    all.addAll(shape.getTags());
    shape.getTags().iterator().next();
  }

  void outsideEffects(Shape shape, InputStream in, String text) throws IOException {
    shape.getOrigin().setAndPrint(1);
    shape.getOrigin().setAndCount(1);
    printSorted(shape.getTags());
    rejectRepeats(shape.getWeights());
    in.read(text.getBytes());
  }

  void madeOnRequest(Keeper keeper, Vec vec) {
    keeper.newVec().setX(1);
    vec.copy().setX(1);
  }

  private static void printSorted(List<String> tags) {
    Collections.sort(tags);
    System.out.println(tags);
  }

  private static void rejectRepeats(int[] values) {
    Arrays.sort(values);
    for (int i = 1; i < values.length; i++) {
      if (values[i] == values[i - 1]) {
        throw new IllegalArgumentException();
      }
    }
  }
}
