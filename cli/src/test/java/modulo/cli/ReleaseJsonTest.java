package modulo.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterators;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.util.Iterator;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Objects and fields may be added to the JSON of the {@link Release}, but none lost or retyped. */
class ReleaseJsonTest {
  /** Prose and statistics keep their form, but not their values. */
  private static final Set<String> FREE_FIELDS = Set.of("message", "help", "reasons", "stats");

  private static final JsonPrimitive PLAIN_TEXT = new JsonPrimitive("text");

  @Test
  void eachObjectStillComesInItsTurn() throws IOException {
    String output = Release.run(Release.text("json-input.txt"), "--json").out();
    Iterator<JsonElement> objects = output.lines().map(JsonParser::parseString).iterator();
    for (String line : Release.text("json-output.txt").lines().toList()) {
      JsonElement old = JsonParser.parseString(line);
      assertTrue(
          Iterators.any(objects, now -> keeps(now, old, true)),
          Release.PROMISE + line + " is not in\n" + output);
    }
  }

  @Test
  void aFieldMayBeAddedButNotDroppedOrRetyped() {
    String old = "{n: 1, stats: {rewrites: 2}, help: ['a']}";
    assertTrue(keeps("{n: 1, stats: {rewrites: 3}, help: ['b', 'c'], code: 4}", old));
    assertFalse(keeps("{stats: {rewrites: 2}, help: ['a']}", old));
    assertFalse(keeps("{n: 2, stats: {rewrites: 2}, help: ['a']}", old));
    assertFalse(keeps("{n: 1, stats: {rewrites: '2'}, help: ['a']}", old));
    assertFalse(keeps("{n: 1, stats: {rewrites: 2}, help: [{text: 'a'}]}", old));
  }

  private static boolean keeps(String now, String old) {
    return keeps(JsonParser.parseString(now), JsonParser.parseString(old), true);
  }

  private static boolean keeps(JsonElement now, JsonElement old, boolean values) {
    if (old instanceof JsonObject before && now instanceof JsonObject after) {
      boolean prose = PLAIN_TEXT.equals(before.get("type"));
      return before.keySet().stream()
          .allMatch(
              key -> {
                boolean free = FREE_FIELDS.contains(key) || prose && key.equals("text");
                return after.has(key) && keeps(after.get(key), before.get(key), values && !free);
              });
    }
    if (old instanceof JsonArray before && now instanceof JsonArray after) {
      return (!values || before.size() == after.size())
          && IntStream.range(0, Math.min(before.size(), after.size()))
              .allMatch(i -> keeps(after.get(i), before.get(i), values));
    }
    if (!values && old instanceof JsonPrimitive before && now instanceof JsonPrimitive after) {
      return before.isString() == after.isString() && before.isNumber() == after.isNumber();
    }
    return old.equals(now);
  }
}
