package dev.propriety.runner.lint;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The lint command on source folders and files. */
class SourcesIT {
  private static final String STORE =
      "package shop; public class Store { public static int load() { return 1; } }";
  private static final String CART =
      "package shop;\nclass Cart { int getTotal() { return Store.load(); } }";

  private Desk desk;

  @BeforeEach
  void clearDesk(@TempDir Path scratch) throws IOException {
    desk = new Desk(scratch);
  }

  @Test
  void allThreeAgreeHoweverTheFilesWereSaved() throws Exception {
    desk.write("été 1/a/Marked.JAVA", "\uFEFF" + Desk.account("a", "Marked"));
    desk.write("été 1/a/Wide.java", ("\uFEFF" + Desk.account("a", "Wide")).getBytes(UTF_16LE));
    desk.write("été 1/a/Latin.java", Desk.account("a", "Latin").getBytes(ISO_8859_1));
    desk.write("été 1/Élan.java", Desk.account("a.b", "Élan").replace("\n", "\r\n"));
    desk.write("été 1/module-info.java", "module a { requires not.here; }");
    desk.write("été 1/shop/Store.java", STORE);
    desk.write("été 1/shop/Cart.java", CART);
    desk.write("our facts.txt", "slow network shop.Store#load(*)\n");
    List<String> before = desk.listing();

    Desk.Outcome lint = desk.lint("--with", "all", "--catalogue", "our facts.txt", "été 1");

    assertThat(lint.findings())
        .containsExactly(
            "été 1/a/Latin.java:13 SetterBypassed",
            "été 1/a/Marked.JAVA:13 SetterBypassed",
            "été 1/a/Wide.java:13 SetterBypassed",
            "été 1/shop/Cart.java:2 SlowGetter",
            "été 1/Élan.java:13 SetterBypassed");
    assertThat(lint.out())
        .contains("débiter() writes", "\n    balance -= amount;\n", "    4  SetterBypassed\n")
        .endsWith("Error Prone, PMD and SpotBugs agree on 5 of 5 findings.\n");
    assertThat(lint.err()).hasLineCount(1).contains("Latin.java", "Latin-1", "--encoding");
    assertThat(lint.exitCode()).isEqualTo(1);
    assertThat(desk.listing()).isEqualTo(before);
  }

  @Test
  void oneFileIsCheckedWithItsNeighboursInSight() throws Exception {
    desk.write(
        "shop/Store.java",
        STORE.replace("return 1;", "return new java.io.File(\"x\").list().length;"));
    desk.write("shop/Cart.java", CART);
    desk.write("shop/Account.java", Desk.account("shop", "Account"));
    desk.write("shop/Unfinished.java", "class {");

    Desk.Outcome lint = desk.lint("--with", "pmd", "shop/Cart.java");

    assertThat(lint.findings()).containsExactly("shop/Cart.java:2 SlowGetter");
    assertThat(lint.err()).isEmpty();
  }

  @Test
  void aClassThatIsDefinedTwiceIsCheckedTwice() throws Exception {
    desk.write("old/a/Account.java", Desk.account("a", "Account"));
    desk.write("new/a/Account.java", Desk.account("a", "Account"));

    Desk.Outcome lint = desk.lint(".");

    assertThat(lint.findings())
        .containsExactly(
            "new/a/Account.java:13 SetterBypassed", "old/a/Account.java:13 SetterBypassed");
    assertThat(lint.err()).isEmpty();
  }

  @Test
  void codeWithNoFindingOfTheChosenRulesIsClean() throws Exception {
    desk.write("Account.java", Desk.account("a", "Account"));

    assertThat(desk.lint("--rules", "SlowGetter,LostMutation", "Account.java"))
        .isEqualTo(new Desk.Outcome(0, "No findings.\n", ""));
  }

  @Test
  void sourcesThatDoNotCompileStillGetWhatSourceAloneShows() throws Exception {
    desk.write("a/Account.java", Desk.account("a", "Account") + "class B extends absent.Base {}");

    Desk.Outcome lint = desk.lint("a");

    assertThat(lint.findings()).containsExactly("a/Account.java:13 SetterBypassed");
    assertThat(lint.err())
        .contains("do not compile", "a/Account.java:16: package absent does not", "--classpath");
    assertThat(lint.exitCode()).isEqualTo(2);
  }

  @Test
  void aFileThatCannotBeCheckedIsAnErrorThatLosesNoOtherFinding() throws Exception {
    desk.write("a/Account.java", Desk.account("a", "Account"));
    desk.write("a/Broken.java", "package a; class Broken { void f( }");
    desk.write("a/Latin.java", Desk.account("a", "Latin").getBytes(ISO_8859_1));

    Desk.Outcome lint = desk.lint("--encoding", "UTF-8", "a");

    assertThat(lint.findings()).containsExactly("a/Account.java:13 SetterBypassed");
    assertThat(lint.err())
        .contains("lint: a/Broken.java", "a/Latin.java: line 8 is not valid UTF-8");
    assertThat(lint.exitCode()).isEqualTo(2);
  }

  @Test
  void fixesKeepEachFilesEncodingAndLineEnds() throws Exception {
    String wide = "\uFEFF" + Desk.account("a", "Wide").replace("\n", "\r\n");
    String latin = Desk.account("a", "Latin");
    Path wideFile = desk.write("a/Wide.java", wide.getBytes(UTF_16LE));
    Path latinFile = desk.write("a/Latin.java", latin.getBytes(ISO_8859_1));
    Path unnamed = desk.write("a/Other.java", Desk.account("a", "Other") + "class U { Wide w; }");
    byte[] untouched = Files.readAllBytes(unnamed);

    Desk.Outcome lint = desk.lint("--fix", "a/Wide.java", "a/Latin.java");

    UnaryOperator<String> fixed =
        text -> text.replace("balance -= amount;", "setBalance(balance - amount);");
    assertThat(wideFile).hasBinaryContent(fixed.apply(wide).getBytes(UTF_16LE));
    assertThat(latinFile).hasBinaryContent(fixed.apply(latin).getBytes(ISO_8859_1));
    assertThat(unnamed).hasBinaryContent(untouched);
    assertThat(lint.err()).contains("fixed a/Wide.java", "fixed a/Latin.java");
    assertThat(lint.exitCode()).isZero();
  }
}
