package modulo.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Span;
import modulo.engine.source.Word;
import modulo.engine.spi.Fields;
import org.jspecify.annotations.Nullable;

/** Results and messages as JSON objects. Their fields are a promise, made in docs/json.md. */
final class JsonForm {
  private JsonForm() {}

  static Fields of(Diagnostic diagnostic) {
    Word place = diagnostic.place();
    return new Fields()
        .put("type", "diagnostic")
        .put("severity", diagnostic.severity())
        .put("file", place == null ? null : place.source().name())
        .put("line", place == null ? null : Integer.valueOf(place.line()))
        .put("column", place == null ? null : Integer.valueOf(place.column()))
        .put("width", place == null ? null : Integer.valueOf(place.width()))
        .put("message", diagnostic.message())
        .texts("help", diagnostic.help())
        .put("code", diagnostic.code().name())
        .list(
            "fixes",
            diagnostic.fixes(),
            fix -> of(fix.span()).put("replacement", fix.replacement()))
        .list(
            "related",
            diagnostic.related(),
            other -> of(other.span()).put("message", other.message()));
  }

  private static Fields of(Span span) {
    return new Fields()
        .put("file", span.source().name())
        .put("line", span.line())
        .put("column", span.column())
        .put("endLine", span.endLine())
        .put("endColumn", span.endColumn());
  }

  /** The text of an object, on one line. */
  static String text(Fields fields) {
    return element(fields).toString();
  }

  private static JsonElement element(@Nullable Object value) {
    if (value instanceof Fields fields) {
      JsonObject object = new JsonObject();
      fields.values().forEach((name, each) -> object.add(name, element(each)));
      return object;
    } else if (value instanceof List<?> items) {
      JsonArray array = new JsonArray();
      items.forEach(item -> array.add(element(item)));
      return array;
    } else if (value instanceof Number number) {
      return new JsonPrimitive(number);
    } else if (value instanceof Boolean truth) {
      return new JsonPrimitive(truth);
    }
    return value == null ? JsonNull.INSTANCE : new JsonPrimitive((String) value);
  }
}
