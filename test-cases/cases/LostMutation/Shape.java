package lostmutation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

class Shape {
  private static final int[] NONE = new int[0];
  private static final Map<String, String> DEFAULTS = new HashMap<>();

  private Vec origin = new Vec();
  private final Vec anchor = new Vec();
  private final List<Vec> corners = new ArrayList<>();
  private List<String> tags = new ArrayList<>();
  private final Map<String, Integer> styles = new HashMap<>();
  private int[] weights = {1, 2};
  private final int[][] grid = new int[4][4];
  private int width;

  static Map<String, String> getDefaults() {
    return new HashMap<>(DEFAULTS);
  }

  Vec getOrigin() {
    return new Vec(origin);
  }

  void setOrigin(Vec origin) {
    this.origin = origin;
  }

  Vec getAnchor() {
    return anchor;
  }

  Vec getExtent() {
    return new Vec(width, width);
  }

  Vec getCentre() {
    return origin.copy();
  }

  List<Vec> getCorners() {
    return copyOf(corners);
  }

  List<String> getTags() {
    return tags == null ? null : new ArrayList<>(tags);
  }

  void setTags(List<String> tags) {
    this.tags = tags;
  }

  List<String> getShortTags() {
    return tags.stream().filter(tag -> tag.length() < 4).collect(Collectors.toList());
  }

  List<String> snapshot() {
    List<String> copy = new ArrayList<>();
    tags.forEach(copy::add);
    copy.addAll(tags);
    return copy;
  }

  Map<String, Integer> getStyles() {
    return new HashMap<>(styles);
  }

  int[] getWeights() {
    return weights == null ? NONE : weights.clone();
  }

  int[] weights() {
    int[] copy = new int[weights.length];
    System.arraycopy(weights, 0, copy, 0, copy.length);
    return copy;
  }

  int[] getRow(int row) {
    return Arrays.copyOf(grid[row], grid[row].length);
  }

  int[][] getRows() {
    return grid.clone();
  }

  int[][] getGrid() {
    int[][] copy = new int[grid.length][];
    for (int i = 0; i < grid.length; i++) {
      copy[i] = grid[i].clone();
    }
    return copy;
  }

  private static <T> List<T> copyOf(List<T> list) {
    return new ArrayList<>(list);
  }
}
