package library.domain;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

@Entity
public class Shelf {
  @Id private Long id;

  @OneToMany(mappedBy = "shelf")
  private Set<Book> books = new HashSet<>();

  public Set<Book> getBooks() {
    return books;
  }

  public void addBook(Book book) {
    books.add(Objects.requireNonNull(book));
    book.setShelf(this);
  }

  public List<Book> getSortedBooks() {
    return new ArrayList<>(books);
  }
}
