package org.ligament;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ligament.cli.Main;
import org.ligament.common.Internal;

/** Holds the public API to its list, so that nothing leaves it and nothing joins it by accident. */
class PublicApiTest {
  private static final Path LISTED = Path.of("src/test/resources/public-api.txt");
  private static final Path FOUND = Path.of("target/public-api.txt");
  private static final Pattern TYPE_NAME = Pattern.compile("(?:[a-z][a-z0-9]*\\.)+[A-Z][\\w$]*");

  private static boolean isApi(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && !type.isAnnotationPresent(Internal.class)
        && !type.getPackage().isAnnotationPresent(Internal.class)
        && (type.getEnclosingClass() == null || isApi(type.getEnclosingClass()));
  }

  private static List<Class<?>> types() throws Exception {
    Path classes = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<Class<?>> types = new ArrayList<>();
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        String name =
            classes
                .relativize(file)
                .toString()
                .replace(File.separatorChar, '.')
                .replaceFirst("\\.class$", "");
        types.add(Class.forName(name, false, Main.class.getClassLoader()));
      }
    }
    return types.stream()
        .filter(PublicApiTest::isApi)
        .sorted(Comparator.comparing(Class::getName))
        .toList();
  }

  private static Stream<String> members(Class<?> type) {
    return Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Arrays::stream)
        .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
        .filter(member -> !((AnnotatedElement) member).isAnnotationPresent(Internal.class))
        .filter(member -> !Set.of("toString", "hashCode", "equals").contains(member.getName()))
        .map(PublicApiTest::signature);
  }

  private static String signature(Member member) {
    String prefix = Modifier.isStatic(member.getModifiers()) ? "static " : "";
    if (member instanceof Field field) {
      return prefix + field.getName() + ": " + field.getGenericType().getTypeName();
    }
    String parameters =
        Arrays.stream(((Executable) member).getGenericParameterTypes())
            .map(Type::getTypeName)
            .collect(Collectors.joining(", ", "(", ")"));
    return member instanceof Method method
        ? prefix
            + method.getName()
            + parameters
            + ": "
            + method.getGenericReturnType().getTypeName()
        : "new" + parameters;
  }

  @Test
  void theApiIsAsListed() throws Exception {
    List<String> lines = new ArrayList<>();
    for (Class<?> type : types()) {
      lines.add(type.getName());
      members(type)
          .map(line -> "  " + line.replaceAll("(?:[a-z][a-z0-9]*\\.)+(?=[A-Z])", ""))
          .sorted()
          .forEach(lines::add);
    }
    Files.write(FOUND, lines);
    assertThat(FOUND)
        .as("To add to the API, copy %s to %s. Never remove a line.", FOUND, LISTED)
        .hasSameTextualContentAs(LISTED);
  }

  @Test
  void theApiNamesNoInternalOrLibraryType() throws Exception {
    Set<String> api = types().stream().map(Class::getName).collect(Collectors.toSet());
    List<String> leaks = new ArrayList<>();
    for (Class<?> type : types()) {
      members(type)
          .filter(
              line ->
                  TYPE_NAME
                      .matcher(line)
                      .results()
                      .map(MatchResult::group)
                      .anyMatch(name -> !name.startsWith("java.") && !api.contains(name)))
          .forEach(line -> leaks.add(type.getSimpleName() + " " + line));
    }
    assertThat(leaks).isEmpty();
  }
}
