// silent: the usual two-way JPA association. At least, setBooks() notifies nobody, so the message must not say so.
package nochoice;

import java.util.HashSet;
import java.util.Set;

public class BackReference {
  public static class Book {
    private BackReference shelf;

    public void setShelf(BackReference shelf) {
      this.shelf = shelf;
    }
  }

  private Set<Book> books = new HashSet<>();

  public Set<Book> getBooks() {
    return books;
  }

  public void setBooks(Set<Book> books) {
    if (this.books != null) {
      this.books.forEach(book -> book.setShelf(null));
    }
    if (books != null) {
      books.forEach(book -> book.setShelf(this));
    }
    this.books = books;
  }
}
