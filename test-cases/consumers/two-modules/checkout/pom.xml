<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>store</groupId>
    <artifactId>store</artifactId>
    <version>1</version>
  </parent>
  <artifactId>checkout</artifactId>
  <dependencies>
    <dependency>
      <groupId>store</groupId>
      <artifactId>orders</artifactId>
      <version>1</version>
    </dependency>
  </dependencies>
</project>
