package dev.propriety.runner.lint.build;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A project as its build tool describes it. */
public interface Build<M extends BuildModule> {
  /** The files that modules need from outside the project. */
  interface Libraries<M> {
    List<Path> classPath(M module) throws IOException;

    /** Null if the module names no processor path, so that javac searches the class path. */
    @Nullable List<Path> processors(M module) throws IOException;
  }

  /** In the order in which they build. */
  List<M> modules();

  /** The project's modules that this one depends on, directly or through others. */
  List<M> upstreamOf(M module);

  /** Whether other modules need this one's tests too, where those are no module of their own. */
  default boolean sharesTestsOf(M module) {
    return false;
  }

  /** For some modules, which must include their upstream ones. */
  Libraries<M> resolve(List<M> some) throws IOException;
}
