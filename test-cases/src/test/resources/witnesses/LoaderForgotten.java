import io.vertx.core.DeploymentOptions;

public class LoaderForgotten {
  public static void main(String[] args) {
    ClassLoader loader = ClassLoader.getSystemClassLoader();
    DeploymentOptions source = new DeploymentOptions().setClassLoader(loader);
    System.out.println(
        "source has it: "
            + (source.getClassLoader() == loader)
            + ", copy: "
            + new DeploymentOptions(source).getClassLoader());
  }
}
