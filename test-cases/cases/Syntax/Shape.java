package syntax;

import java.awt.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The getters that the other files misuse: one copies, one is read-only, one is live. */
class Shape {
  private final Point origin = new Point();
  private final Point anchor = new Point();
  private final List<String> tags = new ArrayList<>();

  Point getOrigin() {
    return new Point(origin);
  }

  Point getAnchor() {
    return anchor;
  }

  List<String> getTags() {
    return Collections.unmodifiableList(tags);
  }
}
