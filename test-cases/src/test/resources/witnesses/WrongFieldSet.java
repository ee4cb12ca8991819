import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariCredentialsProvider;
import com.zaxxer.hikari.util.Credentials;

public class WrongFieldSet implements HikariCredentialsProvider {
  public static void main(String[] args) {
    Thread.currentThread().setContextClassLoader(WrongFieldSet.class.getClassLoader());
    HikariConfig config = new HikariConfig();
    config.setCredentialsProviderClassName("WrongFieldSet");
    System.out.println(
        "provider: "
            + config.getCredentialsProviderClassName()
            + ", override: "
            + config.getExceptionOverrideClassName());
  }

  @Override
  public Credentials getCredentials() {
    return Credentials.of("user", "password");
  }
}
