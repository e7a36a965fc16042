<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>patrol</groupId>
    <artifactId>patrol-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>patrol-cyclic</artifactId>
  <description>Cyclic schedules and their lower bounds: the front door of the library.</description>

  <dependencies>
    <dependency>
      <groupId>patrol</groupId>
      <artifactId>patrol-ptas</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
  <profiles>
    <!-- Test code that modules share. The launcher builds without it. -->
    <profile>
      <id>shared-tests</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>patrol</groupId>
          <artifactId>patrol-geometry</artifactId>
          <version>${project.version}</version>
          <type>test-jar</type>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-jar-plugin</artifactId>
            <executions>
              <execution>
                <goals>
                  <goal>test-jar</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
