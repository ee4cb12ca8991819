package dev.propriety.errorprone;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.errorprone.BugPattern.SeverityLevel;
import com.google.errorprone.bugpatterns.BugChecker;
import dev.propriety.core.rules.Rules;
import java.util.List;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;

class ChecksTest {
  @Test
  void serviceLoadingFindsOneWarningForEachRule() {
    List<BugChecker> checks =
        ServiceLoader.load(BugChecker.class).stream()
            .filter(provider -> RuleCheck.class.isAssignableFrom(provider.type()))
            .map(ServiceLoader.Provider::get)
            .toList();

    assertThat(checks.stream().map(check -> check.canonicalName() + ": " + check.message()))
        .containsExactlyElementsOf(
            Rules.all().stream().map(rule -> rule.name() + ": " + rule.summary()).toList());
    assertThat(checks).extracting(BugChecker::defaultSeverity).containsOnly(SeverityLevel.WARNING);
    assertThat(checks).extracting(BugChecker::linkUrl).containsOnlyNulls();
  }
}
