package dev.propriety.cases;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.core.baseline.Baseline;
import dev.propriety.runner.Runner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every case in every analyzer. {@code -Dcases=SlowGetter,Overlap} selects folders. */
class SharedCasesIT {
  @TestFactory
  Stream<DynamicTest> cases() throws IOException {
    CaseSuite suite = new CaseSuite(Path.of("cases"), System.getProperty("cases", ""));
    // Messages must agree, so this shows that one baseline serves all three.
    Runner runner =
        new Runner().withAll(host -> host.plusJvmOptions("-D" + Baseline.SHOW_ENTRIES + "=true"));
    return suite.run(runner, CaseSuite.classPath()).stream()
        .map(
            check ->
                DynamicTest.dynamicTest(
                    check.name(), () -> assertThat(check.failures()).as(check.name()).isEmpty()));
  }
}
