<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.polyfield</groupId>
    <artifactId>polyfield-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>polyfield-clmul</artifactId>
  <name>polyfield-clmul</name>
  <description>A native kernel for GF(2) and GF(2^k), on the processor's carry-less multiplication.</description>

  <dependencies>
    <dependency>
      <groupId>org.polyfield</groupId>
      <artifactId>polyfield</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Without a shell or a C compiler the jar holds no library, and polyfield runs without it. -->
    <profile>
      <id>c</id>
      <activation>
        <os>
          <family>unix</family>
        </os>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.5.1</version>
            <executions>
              <execution>
                <phase>compile</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>/bin/sh</executable>
                  <arguments>
                    <argument>src/main/sh/build</argument>
                    <argument>${java.home}</argument>
                    <argument>${project.build.outputDirectory}/org/polyfield/clmul</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
