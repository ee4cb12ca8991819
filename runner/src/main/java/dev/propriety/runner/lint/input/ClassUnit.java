package dev.propriety.runner.lint.input;

import java.nio.file.Path;
import java.util.List;

/** Class folders and jars that share no class name, and what they may refer to. */
public record ClassUnit(List<Path> classes, List<Path> classPath) {
  public ClassUnit {
    classes = List.copyOf(classes);
    classPath = List.copyOf(classPath);
  }
}
