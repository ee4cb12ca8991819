package library.web;

import java.util.List;
import library.domain.Lending;
import lombok.RequiredArgsConstructor;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequiredArgsConstructor
public class BookController {
  private final Lending lending;
  private final BookMapper mapper;

  @GetMapping("/books")
  public List<BookView> getBooks() {
    return lending.getAll().stream().map(mapper::toView).toList();
  }
}
