<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.solvent</groupId>
    <artifactId>solvent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>solvent-bundles</artifactId>
  <description>What every bundle shares: the OSGi annotations and the bnd build</description>
  <packaging>pom</packaging>

  <modules>
    <module>api</module>
    <module>ejml</module>
    <module>numerics</module>
    <module>distributions</module>
    <module>fluid</module>
    <module>simulation</module>
    <module>models</module>
    <module>engine</module>
    <module>fitting</module>
    <module>io</module>
    <module>deployment</module>
    <module>commands</module>
    <module>shell</module>
    <module>erlangization</module>
    <module>recursion</module>
    <module>bivariate</module>
    <module>bailout</module>
    <module>lattice</module>
    <module>report</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.annotation</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>7.4.0</version>
        <extensions>true</extensions>
        <executions>
          <execution>
            <id>jar</id>
            <goals>
              <goal>jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
