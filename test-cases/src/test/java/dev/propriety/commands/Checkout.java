package dev.propriety.commands;

import dev.propriety.corpus.wide.Corpus;
import dev.propriety.corpus.wide.Jars;
import dev.propriety.corpus.wide.Sources;
import java.io.IOException;
import java.nio.file.Path;

/** Where the commands find their data in a clone of the project, and where they keep their own. */
record Checkout(Path root) {
  Path cases() {
    return root.resolve("test-cases/cases");
  }

  Corpus corpus() {
    return new Corpus(root.resolve("test-cases/corpus"));
  }

  Jars jars() throws IOException {
    return new Jars(corpus(), cache());
  }

  Sources sources() {
    return new Sources(cache());
  }

  Path cache() {
    return root.resolve("target/dev");
  }
}
