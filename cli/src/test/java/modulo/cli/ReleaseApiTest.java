package modulo.cli;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A program that compiled against the API of the {@link Release} still compiles and links. */
class ReleaseApiTest {
  @Test
  void eachPublicMemberKeepsItsSignature() throws IOException, ClassNotFoundException {
    List<String> missing = new ArrayList<>();
    for (String line : Release.text("api.txt").lines().toList()) {
      String[] cells = line.split(": ");
      if (!facts(Class.forName(cells[0])).contains(cells[1])) {
        missing.add(line);
      }
    }
    assertEquals(List.of(), missing, Release.PROMISE);
  }

  /** What callers rely on. Those who implement an interface also need it to demand nothing new. */
  private static Set<String> facts(Class<?> type) {
    Set<String> facts = new TreeSet<>();
    if (Modifier.isPublic(type.getModifiers())) {
      facts.add(type.isInterface() ? "public interface" : "public class");
    }
    if (type.getGenericSuperclass() != null && type.getSuperclass() != Object.class) {
      facts.add("extends " + type.getGenericSuperclass().getTypeName());
    }
    for (Type parent : type.getGenericInterfaces()) {
      facts.add("implements " + parent.getTypeName());
    }
    for (Field field : type.getFields()) {
      facts.add(field.toGenericString());
    }
    Stream.of(type.getMethods()).map(ReleaseApiTest::signature).forEach(facts::add);
    if (type.isInterface()) {
      facts.add(
          Stream.of(type.getMethods())
              .filter(method -> Modifier.isAbstract(method.getModifiers()))
              .map(Method::getName)
              .sorted()
              .collect(joining(", ", "demands only ", "")));
    }
    return facts;
  }

  private static String signature(Method method) {
    return "%s%s %s(%s)%s%s"
        .formatted(
            Modifier.isStatic(method.getModifiers()) ? "static " : "",
            method.getGenericReturnType().getTypeName(),
            method.getName(),
            names(method.getGenericParameterTypes()),
            method.isVarArgs() ? " varargs" : "",
            method.getExceptionTypes().length == 0
                ? ""
                : " throws " + names(method.getGenericExceptionTypes()));
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(joining(", "));
  }
}
