package readonlymutation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The empty fallback counts only for an owner that can be empty here. */
class FilledOwners {
  static class Task {
    private List<String> steps;

    Task() {}

    Task(List<String> steps) {
      this.steps = steps;
    }

    List<String> getSteps() {
      return steps == null ? Collections.emptyList() : steps;
    }

    void addStep(String step) {
      if (steps == null) {
        steps = new ArrayList<>();
      }
      steps.add(step);
    }
  }

  static class Chore extends Task {
    Chore() {
      addStep("start");
    }

    void extend() {
      getSteps().add("a");
    }
  }

  static class Copy extends Task {
    Copy(Task other) {
      getSteps().addAll(other.getSteps()); // finding: ReadOnlyMutation "when it has no elements"
    }
  }

  static class Graph {
    private final Map<String, List<String>> next = new HashMap<>();

    List<String> getNext(String node) {
      return next.getOrDefault(node, Collections.emptyList());
    }

    void link(String from, String to) {
      getNext(from).add(to); // finding: ReadOnlyMutation "Graph.getNext()"
    }

    void linkBack(String from) {
      for (String node : getNext(from)) {
        getNext(node).add(from);
      }
    }
  }

  private final Map<String, Task> tasks = new HashMap<>();

  void canBeEmpty(List<Task> all) {
    new Task().getSteps().add("a"); // finding: ReadOnlyMutation "Task.getSteps()"
    tasks.get("a").getSteps().add("a"); // finding: ReadOnlyMutation "Task.getSteps()"
    for (Task task : all) {
      task.getSteps().add("a"); // finding: ReadOnlyMutation "Task.getSteps()"
    }
  }

  void passesItOn(Task task) {
    finish(task);
  }

  private void finish(Task task) {
    task.getSteps().add("end"); // finding: ReadOnlyMutation "Task.getSteps()"
  }

  void filledByConstructor(Chore chore) {
    chore.getSteps().add("a");
    new Chore().getSteps().add("a");
    new Chore() {}.getSteps().add("a");
  }

  void madeOutOfSight() {
    tasks.computeIfAbsent("a", name -> new Task(new ArrayList<>())).getSteps().add("a");
  }

  void fillsItFirst(Task task) {
    task.addStep("start");
    review(task);
    review(prepared());
  }

  private void review(Task task) {
    task.getSteps().add("review");
  }

  private static Task prepared() {
    Task task = new Task();
    task.addStep("start");
    return task;
  }
}
