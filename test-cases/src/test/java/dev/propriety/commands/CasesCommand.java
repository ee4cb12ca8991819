package dev.propriety.commands;

import dev.propriety.cases.CaseSuite;
import dev.propriety.runner.SearchPath;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "cases", description = "Runs the shared cases against the core.")
final class CasesCommand extends Subcommand {
  @Parameters(paramLabel = "FOLDER", description = "In test-cases/cases. Default: all.")
  private List<String> folders = new ArrayList<>();

  @Override
  boolean run() throws IOException {
    List<Path> classPath = SearchPath.split(System.getProperty("dev.caseClassPath", ""));
    CaseSuite suite = new CaseSuite(checkout().cases(), String.join(",", folders));
    int failures = 0;
    for (CaseSuite.Check check :
        suite.runInCore(classPath, checkout().cache().resolve("classes"))) {
      if (!check.failures().isEmpty()) {
        print(check.name());
        check.failures().forEach(failure -> print("  " + failure));
        failures += check.failures().size();
      }
    }
    print("%d cases, %d failures, %s".formatted(suite.size(), failures, elapsed()));
    return failures == 0;
  }
}
