<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>store</groupId>
    <artifactId>store</artifactId>
    <version>1</version>
  </parent>
  <artifactId>orders</artifactId>
</project>
