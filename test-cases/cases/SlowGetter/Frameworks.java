package slowgetter;

import jakarta.persistence.EntityManager;
import java.io.IOException;
import java.util.List;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import org.apache.http.client.methods.HttpGet;
import org.apache.http.impl.client.CloseableHttpClient;
import org.hibernate.Session;
import org.springframework.data.repository.CrudRepository;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.web.client.RestTemplate;
import reactor.core.publisher.Mono;

class Frameworks {
  private EntityManager entities;
  private Session session;
  private JdbcTemplate jdbc;
  private RestTemplate rest;
  private Orders orders;
  private OkHttpClient okHttp;
  private Request request;
  private CloseableHttpClient apache;
  private Mono<String> reply;

  interface Orders extends CrudRepository<String, Long> {
    List<String> findByCustomer(String customer);
  }

  List<?> getRows() {
    return entities.createQuery("from Row").getResultList(); // finding: SlowGetter "does database I/O"
  }

  String getEntity() {
    return session.get(String.class, 1L); // finding: SlowGetter "does database I/O"
  }

  Integer getCount() {
    return jdbc.queryForObject("select 1", Integer.class); // finding: SlowGetter "JdbcTemplate.queryForObject()"
  }

  String getPage() {
    return rest.getForObject("/page", String.class); // finding: SlowGetter "does network I/O"
  }

  List<String> getOrders() {
    return orders.findByCustomer("me"); // finding: SlowGetter "Orders.findByCustomer()"
  }

  int getStatus() throws IOException {
    return okHttp.newCall(request).execute().code(); // finding: SlowGetter "Call.execute()"
  }

  Object getStatusLine() throws IOException {
    return apache.execute(new HttpGet("/")).getStatusLine(); // finding: SlowGetter "does network I/O"
  }

  String getReply() {
    return reply.block(); // finding: SlowGetter "Mono.block()"
  }

  Mono<Integer> getCountLater() {
    return Mono.just(jdbc.queryForObject("select 1", Integer.class));
  }
}
