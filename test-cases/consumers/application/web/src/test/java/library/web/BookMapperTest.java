package library.web;

import static org.junit.jupiter.api.Assertions.assertEquals;

import library.domain.Book;
import org.junit.jupiter.api.Test;
import org.mapstruct.factory.Mappers;

class BookMapperTest {
  @Test
  void theMapperIsGenerated() {
    Book book = new Book();
    book.setTitle("Atlas");
    assertEquals("Atlas", Mappers.getMapper(BookMapper.class).toView(book).title());
  }

  @Test
  void theParentsCompilerSettingsHold() throws NoSuchMethodException {
    assertEquals(
        "text", Legacy.class.getMethod("isBlank", String.class).getParameters()[0].getName());
  }
}
