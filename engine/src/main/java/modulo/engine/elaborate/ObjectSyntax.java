package modulo.engine.elaborate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import modulo.engine.module.ModuleType;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Word;
import modulo.engine.syntax.Declaration;
import modulo.engine.syntax.ModuleText;
import modulo.engine.term.Names;

/** Spells out the classes and messages of an object-oriented module as sorts and operators. */
final class ObjectSyntax {
  private ObjectSyntax() {}

  static List<Declaration> expand(ModuleText text, Consumer<Diagnostic> problems) {
    boolean allowed = ModuleType.of(text.keyword()).hasObjects();
    List<Declaration> result = new ArrayList<>();
    Set<String> fields = new HashSet<>();
    for (Declaration declaration : text.declarations()) {
      Word misplaced = null;
      if (declaration instanceof Declaration.ObjectClass objectClass) {
        misplaced = objectClass.name();
        expand(objectClass, fields, result);
      } else if (declaration instanceof Declaration.Operators messages
          && messages.keyword().text().startsWith("msg")) {
        misplaced = messages.keyword();
        List<Declaration.Attribute> attributes = new ArrayList<>(messages.attributes());
        attributes.addAll(List.of(attribute(misplaced, "ctor"), attribute(misplaced, "msg")));
        result.add(
            new Declaration.Operators(misplaced, messages.names(), messages.profile(), attributes));
      } else {
        result.add(declaration);
      }
      if (misplaced != null && !allowed) {
        problems.accept(
            Diagnostic.error(
                misplaced,
                "classes and messages are declared in an object-oriented module",
                "write `omod` and `endom`"));
      }
    }
    return result;
  }

  /** A class is a sort below {@code Cid} with a constant of the same name. */
  private static void expand(
      Declaration.ObjectClass declaration, Set<String> fields, List<Declaration> result) {
    Word name = declaration.name();
    result.add(new Declaration.Sorts(List.of(name)));
    result.add(new Declaration.Subsorts(List.of(List.of(name), List.of(name.withText("Cid")))));
    result.add(
        constructor(
            name.withText(Names.escape(name.text())),
            List.of(),
            name,
            List.of(attribute(name, "ctor"))));
    for (Declaration.Field field : declaration.fields()) {
      Word place = field.name();
      if (fields.add(place + " " + field.type())) {
        result.add(
            constructor(
                place.withText(place + "`:_"),
                List.of(field.type()),
                place.withText("Attribute"),
                List.of(attribute(place, "ctor"), attribute(place, "gather", "(", "&", ")"))));
      }
    }
  }

  private static Declaration constructor(
      Word name,
      List<Declaration.Type> domain,
      Word range,
      List<Declaration.Attribute> attributes) {
    return new Declaration.Operators(
        name,
        List.of(name),
        new Declaration.Profile(domain, new Declaration.Type(List.of(range), false), false),
        attributes);
  }

  private static Declaration.Attribute attribute(Word place, String name, String... words) {
    return new Declaration.Attribute(
        place.withText(name), Arrays.stream(words).map(place::withText).toList());
  }
}
