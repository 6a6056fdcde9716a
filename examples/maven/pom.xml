<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>visits</artifactId>
  <version>1.0-SNAPSHOT</version>
  <description>Counts visits by host, with an operator in Java and tests of all three kinds</description>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <splc.version>0.1.0-SNAPSHOT</splc.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.splc</groupId>
      <artifactId>spl-runtime</artifactId>
      <version>${splc.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.splc</groupId>
      <artifactId>spl-cli</artifactId>
      <version>${splc.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.4</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
      </plugin>
      <plugin>
        <groupId>dev.splc</groupId>
        <artifactId>spl-maven-plugin</artifactId>
        <version>${splc.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>compile</goal>
              <goal>test</goal>
              <goal>package</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
