package lostmutation;

import java.util.ArrayList;
import java.util.List;

class BehindInterfaces {
  sealed interface Route permits Walk, Drive {
    List<String> getStops();

    List<String> getTolls();
  }

  record Walk(List<String> stops) implements Route {
    @Override
    public List<String> getStops() {
      return new ArrayList<>(stops);
    }

    @Override
    public List<String> getTolls() {
      return new ArrayList<>(stops);
    }
  }

  static final class Drive implements Route {
    private final List<String> towns = new ArrayList<>();

    @Override
    public List<String> getStops() {
      return new ArrayList<>(towns);
    }

    @Override
    public List<String> getTolls() {
      return towns;
    }
  }

  interface Body {
    Vec getPosition();
  }

  static class Ball implements Body {
    private final Vec position = new Vec();

    @Override
    public Vec getPosition() {
      return position.copy();
    }
  }

  void everyImplementationCopies(Route route, Body body) {
    route.getStops().add("a"); // finding: LostMutation "Route.getStops() returns a copy"
    body.getPosition().setX(1); // finding: LostMutation "Body.getPosition() returns a copy of 'position'"
  }

  void oneIsLive(Route route) {
    route.getTolls().add("a");
  }

  interface Style extends Cloneable {
    Style clone();

    Style copy();

    int getSize();

    void setSize(int size);

    Style setBold(boolean bold);

    void apply();
  }

  interface Counter extends Cloneable {
    Counter clone();

    void step();

    void setAndPrint(int count);
  }

  static class PlainCounter implements Counter {
    private int count;

    @Override
    public Counter clone() {
      return new PlainCounter();
    }

    @Override
    public void step() {
      count++;
    }

    @Override
    public void setAndPrint(int count) {
      this.count = count;
      System.out.println(count);
    }
  }

  interface Theme {
    Style styleFor(String name);
  }

  static class Text {
    private Style style;
    private Counter counter;
    private Theme theme;
    private boolean themed;

    Style getStyle() {
      return style.clone();
    }

    Style getLook() {
      return style.copy();
    }

    Style getOwnOrThemed() {
      if (!hasStyle()) {
        return theme.styleFor("text");
      }
      return style.clone();
    }

    Style getChosen() {
      return themed ? theme.styleFor("text") : style.clone();
    }

    Counter getCounter() {
      return counter.clone();
    }

    boolean hasStyle() {
      return style != null;
    }

    void setStyle(Style style) {
      this.style = style;
    }
  }

  void clonesOfAnInterfaceType(Text text) {
    text.getStyle().setSize(1); // finding: LostMutation "pass the changed copy to setStyle()"
    text.getLook().setBold(true).setSize(1); // finding: LostMutation "setBold()"
    text.getOwnOrThemed().setSize(1); // finding: LostMutation "a copy of 'style'"
    text.getCounter().step(); // finding: LostMutation "step()"
    Style style = text.getStyle();
    style.setSize(style.getSize() + 1); // finding: LostMutation "setSize()"
  }

  int nothingIsLost(Text text, Theme theme) {
    text.getStyle().apply();
    text.getChosen().setSize(1);
    text.getCounter().setAndPrint(1);
    text.getStyle().setBold(true).apply();
    theme.styleFor("a").setSize(1);
    Style style = text.getStyle();
    style.setSize(1);
    text.setStyle(style);
    return text.getLook().setBold(true).getSize();
  }
}
