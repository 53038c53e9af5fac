<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.geosparqlproxy</groupId>
    <artifactId>geosparql-proxy-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>image</artifactId>
  <description>The container image.</description>

  <properties>
    <image.base>eclipse-temurin:17-jre</image.base>
    <image.name>geosparql-proxy:${project.version}</image.name>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.geosparqlproxy</groupId>
      <artifactId>proxy-app</artifactId>
    </dependency>
    <dependency>
      <groupId>org.awaitility</groupId>
      <artifactId>awaitility</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>com.google.cloud.tools</groupId>
        <artifactId>jib-maven-plugin</artifactId>
        <version>3.5.2</version>
        <configuration>
          <from>
            <image>${image.base}</image>
          </from>
          <to>
            <image>${image.name}</image>
          </to>
          <containerizingMode>packaged</containerizingMode>
          <container>
            <mainClass>org.geosparqlproxy.app.Main</mainClass>
            <!-- A number, so that Kubernetes can verify runAsNonRoot. -->
            <user>65532:65532</user>
            <workingDirectory>/app</workingDirectory>
            <jvmFlags>
              <jvmFlag>-XX:MaxRAMPercentage=70</jvmFlag>
              <jvmFlag>-XX:+ExitOnOutOfMemoryError</jvmFlag>
              <!-- Replicas come and go: don't add 30 s to the cluster's own DNS caching. -->
              <jvmFlag>-Dsun.net.inetaddr.ttl=1</jvmFlag>
            </jvmFlags>
            <environment>
              <PROXY_HOST>0.0.0.0</PROXY_HOST>
            </environment>
            <ports>
              <port>8080</port>
            </ports>
            <labels>
              <org.opencontainers.image.title>geosparql-proxy</org.opencontainers.image.title>
              <org.opencontainers.image.version>${project.version}</org.opencontainers.image.version>
            </labels>
          </container>
        </configuration>
        <executions>
          <!-- The tests need no registry: they unpack an image with no base and run it on this JVM. -->
          <execution>
            <id>test-image</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>buildTar</goal>
            </goals>
            <configuration>
              <from>
                <image>scratch</image>
              </from>
              <outputPaths>
                <tar>${project.build.directory}/test-image.tar</tar>
              </outputPaths>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- -Dimage.goal=build pushes, dockerBuild loads into a daemon, buildTar writes target/jib-image.tar. -->
    <profile>
      <id>image</id>
      <activation>
        <property>
          <name>image.goal</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.google.cloud.tools</groupId>
            <artifactId>jib-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>image</id>
                <phase>package</phase>
                <goals>
                  <goal>${image.goal}</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
