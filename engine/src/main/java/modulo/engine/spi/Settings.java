package modulo.engine.spi;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import modulo.engine.mixfix.Syntax;
import modulo.engine.print.Printer;
import modulo.engine.source.Code;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;

/**
 * The switches of {@code set}, each known by its words, and the lists of names that go with them.
 */
public final class Settings {
  private static final List<String> ON =
      List.of(
          "print mixfix",
          "print flat",
          "print with aliases",
          "print number",
          "print rat",
          "print format",
          "print attribute newline",
          "show advisories",
          "show stats",
          "show timing",
          "show command",
          "show loop stats",
          "show loop timing",
          "trace condition",
          "trace substitution",
          "trace mbs",
          "trace eqs",
          "trace rls",
          "trace sds",
          "trace rewrite",
          "trace body",
          "trace builtin",
          "clear rules",
          "clear profile");

  private static final List<String> OFF =
      List.of(
          "print with parentheses",
          "print graph",
          "print conceal",
          "print color",
          "print attribute",
          "print constants with sorts",
          "print label attribute",
          "print hooks",
          "print combine vars",
          "print latex",
          "clear module caches",
          "show breakdown",
          "show gc",
          "show resources",
          "trace",
          "trace whole",
          "trace select",
          "clear memo",
          "verbose",
          "profile",
          "break");

  /** The switches that make Maude print or do something more, and that Modulo only accepts. */
  private static final Set<String> IDLE =
      Set.of(
          "print color",
          "print hooks",
          "print combine vars",
          "print latex",
          "show breakdown",
          "show gc",
          "show resources",
          "verbose",
          "break");

  private static final Map<String, String> SYNONYMS =
      Map.ofEntries(
          Map.entry("parens", "parentheses"),
          Map.entry("paren", "parentheses"),
          Map.entry("flattened", "flat"),
          Map.entry("alias", "aliases"),
          Map.entry("rational", "rat"),
          Map.entry("attr", "attribute"),
          Map.entry("advise", "advisories"),
          Map.entry("advisory", "advisories"),
          Map.entry("cmd", "command"),
          Map.entry("cond", "condition"),
          Map.entry("subst", "substitution"),
          Map.entry("mb", "mbs"),
          Map.entry("eq", "eqs"),
          Map.entry("rl", "rls"),
          Map.entry("sd", "sds"),
          Map.entry("rew", "rewrite"),
          Map.entry("rewrites", "rewrite"),
          Map.entry("built-in", "builtin"),
          Map.entry("const", "constants"),
          Map.entry("rule", "rules"));

  private static final Map<String, Printer.Option> PRINTING =
      Map.of(
          "print mixfix",
          Printer.Option.MIXFIX,
          "print flat",
          Printer.Option.FLAT,
          "print with parentheses",
          Printer.Option.PARENTHESES,
          "print with aliases",
          Printer.Option.ALIASES,
          "print number",
          Printer.Option.NUMBERS,
          "print rat",
          Printer.Option.RATIONALS,
          "print format",
          Printer.Option.FORMAT,
          "print graph",
          Printer.Option.GRAPH,
          "print constants with sorts",
          Printer.Option.CONSTANTS_WITH_SORTS,
          "print label attribute",
          Printer.Option.LABEL_ATTRIBUTE);

  /** The operators of {@code print conceal}. */
  public final Set<String> concealed = new HashSet<>();

  /** The operators and labels of {@code trace select}. */
  public final Set<String> selected = new HashSet<>();

  /** The modules of {@code trace exclude}. */
  public final Set<String> excluded = new HashSet<>();

  private final Set<String> switchedOn = new HashSet<>(ON);

  public static List<String> names() {
    List<String> known = new ArrayList<>(ON);
    known.addAll(OFF);
    return known;
  }

  public boolean isOn(String name) {
    return switchedOn.contains(name);
  }

  /** Turns a switch, and warns if that changes nothing here though it would in Maude. */
  public void set(List<Word> words, boolean on, Consumer<Diagnostic> warnings) {
    StringJoiner joined = new StringJoiner(" ");
    for (Word word : words) {
      joined.add(SYNONYMS.getOrDefault(word.text(), word.text()));
    }
    String name = joined.toString();
    Word place = words.get(0).through(words.get(words.size() - 1), name);
    if (!ON.contains(name) && !OFF.contains(name)) {
      throw Mistake.unknown(place, "no setting is named `" + name + "`", names());
    }
    if (on && IDLE.contains(name)) {
      warnings.accept(
          Diagnostic.warning(place, "the setting `" + name + "` has no effect in Modulo")
              .coded(Code.UNSUPPORTED));
    }
    if (on) {
      switchedOn.add(name);
    } else {
      switchedOn.remove(name);
    }
  }

  public Printer printer(Syntax syntax) {
    Set<Printer.Option> options = EnumSet.noneOf(Printer.Option.class);
    for (Map.Entry<String, Printer.Option> each : PRINTING.entrySet()) {
      if (isOn(each.getKey())) {
        options.add(each.getValue());
      }
    }
    return new Printer(syntax, options, isOn("print conceal") ? Set.copyOf(concealed) : Set.of());
  }
}
