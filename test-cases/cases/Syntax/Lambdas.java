package syntax;

import java.awt.Point;
import java.io.File;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;

class Lambdas {
  private File file;
  private int balance;

  private static final Consumer<Shape> UNTAG =
      shape -> shape.getTags().clear(); // finding: ReadOnlyMutation "getTags()"

  void setBalance(int balance) {
    if (balance < 0) {
      throw new IllegalArgumentException("negative");
    }
    this.balance = balance;
  }

  IntConsumer expressionBody() {
    return amount -> balance -= amount; // finding: SetterBypassed "setBalance()"
  }

  void inferredParameter(List<? extends Shape> shapes) {
    shapes.stream()
        .filter(shape -> shape != null)
        .forEach(
            shape -> {
              shape.getOrigin().x = 0; // finding: LostMutation "getOrigin()"
            });
  }

  IntFunction<Runnable> nestedAndCapturing(Shape shape) {
    return (var x) -> () -> shape.getOrigin().move(x, 0); // finding: LostMutation "getOrigin()"
  }

  void copyKeptByALambda(Shape shape, Consumer<Runnable> later) {
    Point point = shape.getOrigin();
    point.x = 1;
    later.accept(() -> System.out.println(point));
  }

  void copyKeptByAMethodReference(Shape shape, Consumer<LongSupplier> later) {
    Point point = shape.getOrigin();
    point.x = 1;
    later.accept(point::hashCode);
  }

  void besideReferences(List<Shape> shapes) {
    Shape[] all = shapes.stream().map(Shape.class::cast).toArray(Shape[]::new);
    all[0].getOrigin().y = 2; // finding: LostMutation "getOrigin()"
  }

  LongSupplier getDeferredByLambda() {
    return () -> file.length();
  }

  LongSupplier getDeferredByReference() {
    return file::length;
  }

  LongSupplier getBoundToSlowResult() {
    return file.list()[0]::length; // finding: SlowGetter "File.list()"
  }
}
