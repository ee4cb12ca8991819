package dev.propriety.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Rule;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a rule's kind and text become. The plugins' own tests load the files for the real rules. */
class PluginFilesTest {
  private static final List<Rule> RULES =
      List.of(
          new Described("OddBug", Rule.Kind.BUG, "A \"List<T>\" & 100%s", "Ends in a[b[0]]>0."),
          new Described("OddDesign", Rule.Kind.DESIGN, "Summary", "Explanation."));

  @Test
  void pmdPutsOnlyBugRulesIntoTheBugRuleset() {
    assertThat(new PmdFiles(RULES).resources().get("rulesets/java/propriety-bugs.xml"))
        .contains("<rule ref=\"category/java/propriety.xml/OddBug\"/>")
        .doesNotContain("OddDesign");
  }

  @Test
  void pmdEscapesTheText() {
    assertThat(new PmdFiles(RULES).resources().get("category/java/propriety.xml"))
        .contains(
            "message=\"A &quot;List&lt;T&gt;&quot; &amp; 100%s\"",
            "<description>Ends in a[b[0]]&gt;0.</description>");
  }

  @Test
  void spotBugsRanksAndFilesARuleByItsKind() {
    PluginFiles files = new SpotBugsFiles(RULES);
    assertThat(files.resources().get("bugrank.txt"))
        .isEqualTo("5 BugPattern PROPRIETY_ODD_BUG\n12 BugPattern PROPRIETY_ODD_DESIGN\n");
    assertThat(files.resources().get("findbugs.xml"))
        .contains(
            "\"PROPRIETY_ODD_BUG\" abbrev=\"PROPRIETY\" category=\"CORRECTNESS\"",
            "\"PROPRIETY_ODD_DESIGN\" abbrev=\"PROPRIETY\" category=\"BAD_PRACTICE\"");
  }

  @Test
  void spotBugsEscapesTheText() {
    assertThat(new SpotBugsFiles(RULES).resources().get("messages.xml"))
        .contains(
            "<ShortDescription>A \"List&lt;T&gt;\" &amp; 100%s</ShortDescription>",
            "<![CDATA[<p>Ends in a[b[0]]&gt;0.</p>]]>");
  }

  private static final class Described extends Rule {
    Described(String name, Kind kind, String summary, String explanation) {
      super(name, kind, summary, explanation);
    }

    @Override
    public void check(TypeDecl type, Facts facts, List<Finding> findings) {
      throw new AssertionError("the generator must not run a rule");
    }
  }
}
