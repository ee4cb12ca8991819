package library.domain;

import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
@RequiredArgsConstructor
public class Lending {
  private final Books books;

  @Transactional(readOnly = true)
  public List<Book> getAll() {
    return books.findAll();
  }
}
