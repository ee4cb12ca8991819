package lostmutation;

import java.util.ArrayList;
import java.util.List;

class DefaultOfInterface {
  static class Engine {
    private int speed;

    void setSpeed(int speed) {
      this.speed = speed;
    }
  }

  interface Vehicle {
    List<String> parts();

    /** A class can keep one, and the interface cannot. */
    default Engine getEngine() {
      Engine engine = new Engine();
      engine.speed = 1;
      return engine;
    }

    default List<String> getParts() {
      return new ArrayList<>(parts());
    }
  }

  void tune(Vehicle vehicle) {
    vehicle.getEngine().setSpeed(2);
    vehicle.getParts().add("spoiler"); // finding: LostMutation "getParts()"
  }
}
