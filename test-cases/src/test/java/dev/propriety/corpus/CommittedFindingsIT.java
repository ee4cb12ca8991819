package dev.propriety.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.runner.Analyzer;
import dev.propriety.runner.Runner;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The part of the corpus that every build runs. The profile {@code corpus} runs all of it. */
class CommittedFindingsIT {
  private static final Library LIBRARY = Library.JFREECHART;

  @Test
  void oneWholeLibraryGivesItsCommittedFindings() throws IOException {
    FindingsFile committed = FindingsFile.of(LIBRARY);
    ResolvedLibrary code = LIBRARY.resolve();

    List<Run> runs =
        Run.all(LIBRARY.id(), code.releaseJob(), List.of(Analyzer.values()), new Runner());

    assertThat(runs).flatMap(Run::errors).isEmpty();
    Findings found =
        Findings.merge(runs.stream().flatMap(run -> run.rows(code.sources()).stream()).toList());
    assertThat(found.changesSince(committed.read()))
        .as("changed findings; if they are intended: mvn verify -Pcorpus -Dcorpus=accept")
        .isEmpty();
  }
}
