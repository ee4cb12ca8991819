package dev.propriety.pmd;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.core.model.TypeDecl;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LombokTest {
  private Project project;

  @BeforeEach
  void createProject(@TempDir Path folder) throws IOException {
    project = new Project(folder);
  }

  @Test
  void generatedMembersComeFromTheClassFileAndCallsFindThem() throws IOException {
    project.source(
        "Cart",
        """
        import java.util.List;
        import lombok.*;
        @Data @AllArgsConstructor @Builder
        class Cart {
          private List<String> items;
          Cart copy() {
            var own = getItems();
            own.remove(0);
            Cart.builder().items(own).build().setItems(own);
            return new Cart(this.getItems());
          }
        }
        """);

    TypeDecl cart = project.compile().types().get("Cart");

    assertThat(cart.methods("getItems").get(0).annotation("Generated")).isNotNull();
    assertThat(cart.methods("copy").get(0).annotation("Generated")).isNull();
    assertThat(cart.constructors()).hasSize(1);
    assertThat(Steps.of(cart, "getItems")).containsExactly("Cart.items [Cart.this]");
    assertThat(Steps.of(cart, "copy"))
        .containsExactly(
            "Cart#getItems() [Cart.this]",
            "java.util.List#remove(int) [Call, 0]",
            "Cart#builder() []",
            "Cart$CartBuilder#items(java.util.List) [Call, Call]",
            "Cart$CartBuilder#build() [Call]",
            "Cart#setItems(java.util.List) [Call, Call]",
            "Cart#getItems() [Cart.this]",
            "Cart#<init>(java.util.List) [Call]");
  }

  @Test
  void changedModifiersNeedNoClassFile() throws IOException {
    project.source(
        "Types",
        """
        import lombok.AccessLevel;
        import lombok.experimental.*;
        @lombok.Value class Money { public int cents; int scale; @NonFinal public int loose; }
        @FieldDefaults(makeFinal = true, level = AccessLevel.PROTECTED) class Rate { int basis; }
        @UtilityClass class Ids { int last; void reset() { last = 0; } }
        """);

    Map<String, TypeDecl> types = project.types();

    assertThat(types.get("Money").fields())
        .extracting(field -> Modifier.toString(field.modifiers()))
        .containsExactly("public final", "private final", "public");
    assertThat(Modifier.toString(types.get("Rate").field("basis").modifiers()))
        .isEqualTo("protected final");
    assertThat(types.get("Ids").methods("reset").get(0).isStatic()).isTrue();
    assertThat(Steps.of(types.get("Ids"), "reset")).containsExactly("Ids.last [0]");
  }

  @Test
  void otherTypesTakeNothingFromAnOlderClassFile() throws IOException {
    project.source("Cart", "class Cart { int removed; }").compile();
    project.source("Cart", "class Cart {}");

    assertThat(project.types().get("Cart").fields()).isEmpty();
  }
}
