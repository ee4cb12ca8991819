import org.springframework.web.cors.CorsConfiguration;

public class MethodsShared {
  public static void main(String[] args) {
    CorsConfiguration base = new CorsConfiguration();
    base.addAllowedMethod("GET");
    new CorsConfiguration(base).addAllowedMethod("DELETE");
    System.out.println("base allows: " + base.getAllowedMethods());
  }
}
