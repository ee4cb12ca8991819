package syntax;

import java.awt.Point;
import java.util.List;

class LoopsAndJumps {
  static class Series {
    private final int[] values = new int[8];

    int[] getValues() {
      return values.clone();
    }
  }

  int labelledContinue(Series series, int[][] rows) {
    int sum = 0;
    rows:
    for (int[] row : rows) {
      for (int i = 0, j = 1; i < row.length; i++, j++) {
        if (row[i] < 0) {
          continue rows;
        }
        sum += series.getValues()[j]; // finding: CopyInLoop "getValues()"
      }
    }
    return sum;
  }

  int doWhile(Series series) {
    int i = 0;
    do {
      i++;
    } while (series.getValues()[i] > 0); // finding: CopyInLoop "getValues()"
    return i;
  }

  int labelledBlockIsNoLoop(Series series, boolean skip) {
    int first = 0;
    read:
    {
      if (skip) {
        break read;
      }
      first = series.getValues()[0];
    }
    return first;
  }

  void labelledBreak(List<Shape> shapes) {
    search:
    while (true) {
      for (Shape shape : shapes) {
        if (shape.getAnchor().x > 0) {
          shape.getOrigin().x = 0; // finding: LostMutation "getOrigin()"
          break search;
        }
      }
    }
  }

  Point copyLeavesTheLoop(List<Shape> shapes) {
    Point last = null;
    for (Shape shape : shapes) {
      last = shape.getOrigin();
      last.x = 0;
    }
    return last;
  }
}
