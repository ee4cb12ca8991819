package lostmutation;

import java.text.DecimalFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import javax.crypto.spec.PSource;
import javax.net.ssl.SSLEngine;
import javax.swing.JPanel;
import lostmutation.lib.Settings;

class ChangedAtOnce {
  record Team(List<String> members) {
    @Override
    public List<String> members() {
      return new ArrayList<>(members);
    }
  }

  void byMethods(Shape shape) {
    shape.getOrigin().setX(1); // finding: LostMutation "returns a copy of 'origin'"
    shape.getOrigin().mirror(); // finding: LostMutation "mirror()"
    shape.getOrigin().y(1).y(2); // finding: LostMutation "y()"
    shape.getExtent().setX(1); // finding: LostMutation "returns a new object on each call"
    shape.getCentre().setX(1); // finding: LostMutation "Shape.getCentre()"
  }

  void byWrites(Shape shape) {
    shape.getOrigin().x = 1; // finding: LostMutation "the write to 'x'"
    shape.getOrigin().x++; // finding: LostMutation "the write to 'x'"
    (shape.getOrigin()).y += 2; // finding: LostMutation "the write to 'y'"
    shape.getWeights()[0] = 0; // finding: LostMutation "the write to an element"
    shape.weights()[0]++; // finding: LostMutation "a copy of 'weights'"
    shape.getRow(1)[0] = 0; // finding: LostMutation "a copy of 'grid'"
    shape.getGrid()[0][0] = 1; // finding: LostMutation "Shape.getGrid()"
  }

  void collections(Shape shape, Team team) {
    shape.getTags().add("a"); // finding: LostMutation "pass the changed copy to setTags()"
    shape.getCorners().clear(); // finding: LostMutation "change the original through its owner"
    shape.getShortTags().remove("a"); // finding: LostMutation "a copy of 'tags'"
    shape.snapshot().add("a"); // finding: LostMutation "Shape.snapshot()"
    shape.getStyles().put("a", 1); // finding: LostMutation "put()"
    shape.getStyles().keySet().remove("a"); // finding: LostMutation "remove()"
    shape.getTags().subList(0, 1).clear(); // finding: LostMutation "clear()"
    Shape.getDefaults().put("a", "b"); // finding: LostMutation "a copy of 'DEFAULTS'"
    team.members().add("a"); // finding: LostMutation "Team.members()"
  }

  void asArgument(Shape shape, Vec step, int[] source) {
    Collections.sort(shape.getTags()); // finding: LostMutation "Collections.sort()"
    Arrays.fill(shape.getWeights(), 0); // finding: LostMutation "Arrays.fill()"
    System.arraycopy(source, 0, shape.getWeights(), 0, 1); // finding: LostMutation "System.arraycopy()"
    step.addTo(shape.getOrigin()); // finding: LostMutation "addTo()"
    addDefaults(shape.getTags()); // finding: LostMutation "addDefaults()"
  }

  void seenThrough(Shape shape, Shape other, boolean first) {
    ((ArrayList<String>) shape.getTags()).add("a"); // finding: LostMutation "add()"
    Objects.requireNonNull(shape.getTags()).add("a"); // finding: LostMutation "add()"
    (first ? shape : other).getOrigin().setX(1); // finding: LostMutation "setX()"
    (first ? shape.getOrigin() : other.getOrigin()).setX(1); // finding: LostMutation "setX()"
  }

  void deferred(List<Shape> shapes, Shape shape, List<String> names) {
    shapes.forEach(each -> each.getOrigin().setX(1)); // finding: LostMutation "setX()"
    names.forEach(name -> shape.getTags().add(name)); // finding: LostMutation "add()"
    names.forEach(shape.getTags()::add); // finding: LostMutation "add()"
    new Thread() {
      @Override
      public void run() {
        shape.getTags().clear(); // finding: LostMutation "run() loses"
      }
    }.start();
  }

  void inDependency(Settings settings) {
    settings.getHosts().add("a"); // finding: LostMutation "Settings.getHosts() returns a copy of 'hosts'"
    settings.getExpiry().setTime(0); // finding: LostMutation "setTime()"
    settings.getAliases().add("a");
  }

  void inJdk(JPanel panel, String key, SSLEngine engine, Calendar calendar, DecimalFormat format) {
    panel.getSize().width = 1; // finding: LostMutation "setSize()"
    key.getBytes()[0] = 0; // finding: LostMutation "String.getBytes()"
    Arrays.sort(key.toCharArray()); // finding: LostMutation "String.toCharArray()"
    engine.getSSLParameters().setNeedClientAuth(true); // finding: LostMutation "setSSLParameters()"
    calendar.getTime().setTime(0); // finding: LostMutation "Calendar.getTime()"
    format.getDecimalFormatSymbols().setDecimalSeparator(','); // finding: LostMutation "setDecimalFormatSymbols()"
  }

  void inJdkWithoutCatalogueEntry(PSource.PSpecified source) {
    source.getValue()[0] = 0; // finding: LostMutation "PSpecified.getValue()"
  }

  private static void addDefaults(List<String> tags) {
    if (!tags.contains("default")) {
      tags.add("default");
    }
  }
}
