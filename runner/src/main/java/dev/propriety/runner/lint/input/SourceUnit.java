package dev.propriety.runner.lint.input;

import java.nio.file.Path;
import java.util.List;

/**
 * Sources that compile together.
 *
 * @param name as a message calls it
 * @param checked the files whose findings are wanted; none if later units only need the classes
 * @param context other files that they may refer to
 * @param compilesAll whether those must all be compiled, and not just the ones that javac needs
 * @param contextRoots the source roots of those
 * @param classPath the dependencies, earlier units' output among them
 * @param release javac's {@code --release}, or zero
 * @param output the scratch folder for its classes
 */
public record SourceUnit(
    String name,
    List<SourceFile> checked,
    List<SourceFile> context,
    boolean compilesAll,
    List<Path> contextRoots,
    List<Path> classPath,
    List<Path> processorPath,
    int release,
    List<String> javacOptions,
    Path output) {
  public SourceUnit {
    checked = List.copyOf(checked);
    context = List.copyOf(context);
    contextRoots = List.copyOf(contextRoots);
    classPath = List.copyOf(classPath);
    processorPath = List.copyOf(processorPath);
    javacOptions = List.copyOf(javacOptions);
  }
}
