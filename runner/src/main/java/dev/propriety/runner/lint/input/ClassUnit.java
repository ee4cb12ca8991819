package dev.propriety.runner.lint.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Class folders and jars that share no class name, and what they may refer to. */
public record ClassUnit(List<Path> classes, Set<String> classNames, List<Path> classPath) {
  public ClassUnit {
    classNames = Set.copyOf(classNames);
    classes = List.copyOf(classes);
    classPath = List.copyOf(classPath);
  }
}
