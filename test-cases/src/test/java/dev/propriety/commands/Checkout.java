package dev.propriety.commands;

import java.nio.file.Path;

/** Where the commands find their data in a clone of the project, and where they keep their own. */
record Checkout(Path root) {
  Path cases() {
    return root.resolve("test-cases/cases");
  }

  Path corpus() {
    return root.resolve("test-cases/corpus");
  }

  Path cache() {
    return root.resolve("target/dev");
  }
}
