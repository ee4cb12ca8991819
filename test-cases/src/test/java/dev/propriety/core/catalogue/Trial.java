package dev.propriety.core.catalogue;

import dev.propriety.core.catalogue.Samples.Sample;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collector;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One call of a real method. The same seed gives the same call again, on fresh objects. */
final class Trial {
  /** Methods with more parameters, like {@code Map.of}, want distinct elements. */
  private static final int FEW_PARAMETERS = 4;

  private static final Sample NULL = Sample.of(new Object());

  /** The receiver, if there is one, then the arguments. */
  final List<Sample> operands = new ArrayList<>();

  final List<Object> supplied = new ArrayList<>();
  @Nullable Object result;
  @Nullable Throwable thrown;
  boolean ranFunction;

  private final Class<?> owner;
  private final Executable method;
  private final int seed;
  private final Random random;

  /** Makes the operands, and leaves the call to {@link #run}. */
  Trial(Class<?> owner, Executable method, int seed) {
    this.owner = owner;
    this.method = method;
    this.seed = seed;
    // The first draws from neighbouring seeds are alike.
    this.random = new Random(new Random(seed).nextLong());
    if (hasReceiver()) {
      operands.add(Samples.any(owner, random).orElseThrow(() -> noSample(owner)));
    }
    for (Class<?> type : method.getParameterTypes()) {
      operands.add(sampleOf(type));
    }
  }

  /** The same call, not yet made. */
  Trial again() {
    return new Trial(owner, method, seed);
  }

  boolean hasReceiver() {
    return method instanceof Method && !Modifier.isStatic(method.getModifiers());
  }

  Sample argument(int index) {
    return operands.get(index + (hasReceiver() ? 1 : 0));
  }

  static @Nullable Object valueOf(Sample operand) {
    return operand.equals(NULL) ? null : operand.value();
  }

  /** The elements behind each operand. */
  List<List<String>> state() {
    return operands.stream().map(operand -> Contents.of(operand.store())).toList();
  }

  Trial run() {
    Object[] arguments =
        operands.stream().skip(hasReceiver() ? 1 : 0).map(Trial::valueOf).toArray();
    try {
      result =
          method instanceof Method called
              ? called.invoke(hasReceiver() ? operands.get(0).value() : null, arguments)
              : ((Constructor<?>) method).newInstance(arguments);
      if (result instanceof Collector<?, ?, ?> collector) {
        result = collect(collector);
      }
    } catch (InvocationTargetException e) {
      thrown = e.getCause();
    } catch (RuntimeException e) {
      thrown = e;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot call " + method, e);
    }
    return this;
  }

  /** An entry for a collector describes what it collects. */
  @SuppressWarnings("unchecked")
  private Object collect(Collector<?, ?, ?> collector) {
    List<Object> source = new ArrayList<>(List.of("b", "c", "a"));
    operands.add(Sample.of(source));
    return source.stream().collect((Collector<Object, ?, ?>) collector);
  }

  private Sample sampleOf(Class<?> type) {
    if (type.isPrimitive()) {
      return Sample.of(primitive(type));
    } else if (type.isArray()) {
      return Sample.of(Samples.array(type.getComponentType()));
    } else if (type == Object.class
        && (owner == System.class || owner == Array.class)
        && operands.size() < method.getParameterCount() - 1) {
      // These declare their arrays as objects.
      return Sample.of(
          Samples.array(
              Samples.pick(
                  List.of(
                      Object.class,
                      boolean.class,
                      byte.class,
                      char.class,
                      short.class,
                      int.class,
                      long.class,
                      float.class,
                      double.class),
                  random)));
    } else if (type.isInstance("")) {
      Sample unused = Sample.of("unused" + operands.size());
      return method.getParameterCount() > FEW_PARAMETERS
          ? unused
          : Samples.pick(
              List.of(Sample.of("a"), Sample.of("b"), Sample.of("c"), unused, NULL), random);
    }
    return type.isAnnotationPresent(FunctionalInterface.class) && type != Comparator.class
        ? functionOf(type)
        : Samples.any(type, random).orElseThrow(() -> noSample(type));
  }

  private Object primitive(Class<?> type) {
    if (type == boolean.class) {
      return random.nextBoolean();
    }
    // Reflection widens a byte to every other number.
    return type == char.class ? (Object) 'x' : (Object) (byte) random.nextInt(5);
  }

  private Sample functionOf(Class<?> type) {
    if (method.getName().equals("toArray")) {
      return Samples.any(type, random).orElseThrow(() -> noSample(type));
    }
    int choice = random.nextInt(Integer.MAX_VALUE);
    return Sample.of(
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {type},
            (proxy, called, arguments) -> {
              if (called.getDeclaringClass() == Object.class) {
                return called.invoke(type, arguments);
              }
              ranFunction = true;
              return type == Supplier.class
                  ? supply(choice)
                  : answer(called.getReturnType(), arguments, choice);
            }));
  }

  private Object supply(int choice) {
    List<Object> values = List.of(new ArrayList<>(), new HashMap<>(), new IllegalStateException());
    supplied.add(values.get(choice % values.size()));
    return supplied.get(supplied.size() - 1);
  }

  private @Nullable Object answer(Class<?> type, Object[] arguments, int choice) {
    if (type.isPrimitive()) {
      List<Object> values = List.of(choice % 2 == 0, 7, 7L, 7.0);
      int index = List.of(boolean.class, int.class, long.class, double.class).indexOf(type);
      return index < 0 ? null : values.get(index);
    }
    String text = Arrays.toString(arguments);
    List<Object> values =
        List.of(
            Optional.of(text),
            Stream.of(text),
            IntStream.of(1),
            LongStream.of(1),
            DoubleStream.of(1));
    return method.getName().startsWith("flatMap") ? values.get(choice % values.size()) : text;
  }

  private static NoSuchElementException noSample(Class<?> type) {
    return new NoSuchElementException("Samples has no " + type.getName());
  }
}
