// silent: request handlers, bean factories and transactional services are operations, not properties.
package nochoice;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import org.springframework.context.annotation.Bean;
import org.springframework.data.repository.CrudRepository;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

public class HandlerNamedGet {
  public interface Shelves extends CrudRepository<String, Long> {}

  @RestController
  public static class Controller {
    private Shelves shelves;
    private String visitor;

    @GetMapping("/shelves")
    public Iterable<String> getShelves() {
      return shelves.findAll();
    }

    @GetMapping("/me")
    public String getMe() {
      if (visitor == null) {
        throw new RuntimeException("not signed in");
      }
      return visitor;
    }
  }

  @Service
  public static class ShelfService {
    private Shelves shelves;

    @Transactional(readOnly = true)
    public Iterable<String> getAll() {
      return shelves.findAll();
    }
  }

  public static class Wiring {
    @Bean
    public byte[] getBanner() throws IOException {
      return Files.readAllBytes(Paths.get("banner.txt"));
    }
  }
}
