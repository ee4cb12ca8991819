package lostmutation;

import java.awt.Dimension;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import javax.swing.JPanel;

class ChangedThroughLocal {
  void twice(Shape shape) {
    Vec origin = shape.getOrigin();
    origin.x = 1; // finding: LostMutation "the write to 'x'"
    origin.y = 2;
  }

  void fromItsOwnValues(Shape shape) {
    Vec origin = shape.getOrigin();
    origin.setX(origin.getX() + 1); // finding: LostMutation "setX()"
    origin.y += origin.getX();
  }

  void afterTests(Shape shape) {
    List<String> tags = shape.getTags();
    if (tags != null && !tags.contains("a")) {
      tags.add("a"); // finding: LostMutation "add()"
    }
  }

  void clamped(JPanel panel) {
    Dimension size = panel.getSize();
    if (size.width < 10) {
      size.width = 10; // finding: LostMutation "the write to 'width'"
    }
    if (size.height < 10) {
      size.height = 10;
    }
    panel.repaint();
  }

  void inLoop(Shape shape) {
    int[] weights = shape.getWeights();
    for (int i = 0; i < weights.length; i++) {
      weights[i] *= 2; // finding: LostMutation "the write to an element"
    }
  }

  void withoutRepeats(Shape shape, List<String> more) {
    List<String> tags = shape.getTags();
    for (String tag : more) {
      if (!tags.contains(tag)) {
        tags.add(tag); // finding: LostMutation "add()"
      }
    }
  }

  void throughIterator(Shape shape) {
    for (Iterator<String> tags = shape.getTags().iterator(); tags.hasNext(); ) {
      String tag = tags.next();
      if (tag.isEmpty()) {
        System.out.println("dropping " + tag);
        tags.remove(); // finding: LostMutation "remove()"
      }
    }
  }

  void throughEntries(Shape shape) {
    for (Map.Entry<String, Integer> style : shape.getStyles().entrySet()) {
      style.setValue(style.getValue() + 1); // finding: LostMutation "setValue()"
    }
  }

  void inLambda(Shape shape, List<String> names) {
    List<String> tags = shape.getTags();
    names.forEach(name -> tags.add(name)); // finding: LostMutation "add()"
  }

  void writtenBackOnOnePath(Shape shape, boolean left) {
    Vec origin = shape.getOrigin();
    if (left) {
      origin.x = 0;
      shape.setOrigin(origin);
    } else {
      origin.x = 9; // finding: LostMutation "the write to 'x'"
    }
  }

  void writtenBackOnlyWhenNew(Shape shape) {
    List<String> tags = shape.getTags();
    if (tags == null) {
      tags = new ArrayList<>();
      shape.setTags(tags);
      return;
    }
    tags.add("a"); // finding: LostMutation "add()"
  }

  void onEachPass(List<Shape> shapes) {
    for (Shape shape : shapes) {
      Vec origin = shape.getOrigin();
      System.out.println(origin.x);
      origin.x = 0; // finding: LostMutation "the write to 'x'"
    }
  }
}
