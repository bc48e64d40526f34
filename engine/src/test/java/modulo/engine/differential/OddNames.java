package modulo.engine.differential;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import modulo.engine.Fixtures;

/**
 * Makes a small program in which some names are keywords, signs, periods or brackets, and lays it
 * out so that any word may start a line. A tame program is legal by construction, and its answers
 * are known; of a wild one, only Maude can tell.
 */
final class OddNames {
  /** The text, and for a tame one the lines of its answers. */
  record Program(String text, List<String> answers) {}

  /** Keywords that are legal as a name of any sort. Maude hands `ls` to a shell, so it is out. */
  private static final List<String> FREE =
      words(
          """
          fmod mod fth th smod sth omod oth view obj endfm endm endfth endth endv endsm endsth endom
          endo jbo sort sorts subsort subsorts op ops var vars mb cmb eq ceq cq rl crl sd csd strats
          class subclass msg msgs pr protecting ex extending inc including us using red reduce rew
          rewrite frew search parse load sload show set select quit q eof cd pwd help cont continue
          do trace check why down draw srew dsrew loop debug unify enfm end endfn Endm exit in such
          that by module path on off gb generated-by endoth
          """);

  private static final List<String> KEYWORDS =
      words(
          """
          is to from if then else fi term expr label attr strat assoc comm id: left right idem iter
          ctor memo prec gather format frozen poly special config object ditto metadata latex pconst
          owise otherwise nonexec print variant narrowing dnt match xmatch amatch matchrew s.t. all
          top one idle fail not test try or-else with classes identity: constructor
          """);

  private static final List<String> SIGNS =
      words(
          """
          . . . . . . : :: := = => -> ~> < <- + * | @ ; ! ? /\\ <=? =>* =>! a. .a a.b .. `[ `] `{
          `} `( `) `, a`b x:y 'q 'x_y_z_ # % // -- ** /* 1 0 1.5 $ & ^ a^2 → é
          """);

  private static final List<String> UNARY =
      words("[_] {_} (_)@ @_ _@ @_@ @[_] _[@] [@_] @(_) _.@ ._ _. @._ @{_} [_]@");
  private static final List<String> BINARY =
      words("_@_ _._ _._ _[_] _{_} _,_ __ [_]_ [_,_] @_@_ _@_@ _.@_ _@._ [_]:_ {_}_ _:_ _(_)");

  /** The keywords of Maude 3.5 that Maude 3.2 takes for names after a period. */
  private static final Pattern LATER_KEYWORD =
      Pattern.compile("\\.\\s+(gb|generated-by|endoth)\\s");

  private final Random random;
  private final boolean tame;
  private final double oddness;
  private final double breaks;
  private final Map<String, String> names = new HashMap<>();
  private final StringBuilder text = new StringBuilder();
  private final List<String> answers = new ArrayList<>();

  private OddNames(Random random, boolean tame) {
    this.random = random;
    this.tame = tame;
    oddness = tame ? 0.8 : 0.05 + 0.3 * random.nextDouble();
    breaks = Fixtures.pick(random, List.of(0.0, 0.1, 0.3, 0.6));
  }

  static Program generate(long seed, boolean tame) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Program program;
    do {
      program = new OddNames(random, tame).program();
    } while (!tame && LATER_KEYWORD.matcher(program.text()).find());
    return program;
  }

  /**
   * The lines of a transcript that give answers or errors, less the blanks and backquotes of the
   * layout.
   */
  static List<String> answers(String transcript) {
    return transcript
        .lines()
        .filter(
            line ->
                line.matches(
                    "(result |No (more )?(solution|match)|\\S+ --> |Warning|\\S+ error: ).*"))
        .map(line -> line.startsWith("Warning") ? line : line.replaceAll("[ `]", ""))
        .toList();
  }

  private static List<String> words(String text) {
    return List.of(text.strip().split("\\s+", -1));
  }

  private Program program() {
    base();
    switch (random.nextInt(5)) {
      case 0 -> renaming();
      case 1 -> instance();
      case 2 -> strategies();
      default -> commands();
    }
    return new Program(text.toString(), answers);
  }

  private void base() {
    String unary = form("f", UNARY, 1);
    String binary = form("g", BINARY, 2);
    write("mod $M is");
    write(one("sorts $S $U .", "sort $S . sort $U ."));
    write("subsort $U < $S .");
    List<String> signature = new ArrayList<>();
    signature.add(
        one("ops $a $b $c $d : -> $S .", "op $a : -> $S [ ctor ] . ops $b $c $d : -> $S ."));
    signature.add("op $u : -> $U .");
    signature.add(one("op " + unary, "ops ( " + unary + " ) $h") + " : $S -> $S .");
    signature.add(
        "op "
            + binary
            + " : $S $S -> $S "
            + one("", "[ ctor ]", "[ id: $u ]", "[ right id: $u ctor ]")
            + " .");
    signature.add(one("op $k : $S ~> $S .", "op $k : [ $S ] -> [ $S ] ."));
    signature.add(one("vars $X $Y : $S .", "var $X : $S . var $Y : [ $S ] ."));
    List<String> statements = new ArrayList<>();
    statements.add(statement("eq", "$l1", "$a = $b"));
    statements.add(
        statement("eq", "$l2", "$k ( " + apply(unary, "$X") + " ) = " + (tame ? "$X" : term(2))));
    statements.add(
        statement(
            "ceq",
            "$l3",
            apply(binary, "$d", "$d")
                + " = "
                + term(1)
                + " if "
                + one("$a = $b", "$Y := $a", "$u : $U /\\ $b = $a")));
    statements.add(statement(one("mb", "cmb"), "$l4", apply(unary, "$u") + " : $U"));
    statements.add(one("rl [ $l ] : $b => $c .", "rl $b => $c [ label $l ] ."));
    signature.addAll(statements);
    if (random.nextBoolean()) {
      Collections.shuffle(signature, random);
    }
    signature.forEach(this::write);
    write("endm");
    command("red " + one("", "in $M : ") + "$k ( " + apply(unary, "$a") + " ) .", "result $S: $b");
  }

  private String statement(String keyword, String label, String body) {
    String printed = keyword.equals("eq") && body.contains("$X") ? "[ print \"x\" $X ]" : "";
    return String.join(
        " ",
        keyword,
        one("", "", "[ " + label + " ] :"),
        body,
        keyword.equals("cmb") ? "if $a = $b" : "",
        one("", "", "", "[ metadata \". eq\" ]", printed),
        ".");
  }

  private void commands() {
    String in = one("", "", "in $M : ");
    command(one("rew ", "rew [ 1 ] ", "frew ") + in + "$a .", "result $S: $c");
    if (tame) {
      write("obj $N is sort $T . ops $e $p : -> $T . eq $e = $p . " + one("endo", "jbo"));
      command("red $e .", "result $T: $p");
      command("select $M .");
      command("red $a .", "result $S: $b");
      return;
    }
    command(
        one(
            "red " + in + term(2) + " .",
            "red " + in + term(2) + " .",
            "red ( " + term(1) + " ) ." + name("S") + " .",
            "search "
                + one("", "[ 1 ] ")
                + in
                + "$a =>* $X "
                + one("such that", "s.t.")
                + " $X = $c .",
            "match " + in + "$k ( $X ) <=? $k ( " + term(1) + " ) ."));
    write(
        one("fmod", "obj").equals("obj")
            ? "obj $N is sort $T . op $e : -> $T . endo"
            : "fth $N is sort $T . op $e : -> $T . endfth");
    command("select $M .");
    command("red $a .");
  }

  private void renaming() {
    String target = tame ? "$p" : one("$p", "$p", spread(Fixtures.pick(random, UNARY)));
    List<String> items =
        new ArrayList<>(
            List.of(
                "sort $S to $T",
                "op $c " + one("", ": -> $S") + " to $e",
                "label $l to $m",
                "op $k to " + target));
    Collections.shuffle(items, random);
    write("mod $N is " + one("pr", "including") + " " + one("$M", "( $M )", "( $M + BOOL )"));
    write("* ( " + String.join(" , ", items) + " ) . endm");
    command("rew $a .", "result $T: $e");
    if (!tame) {
      command("red " + apply(target, "$d") + " .");
    }
  }

  private void instance() {
    write("fth $H is sort $T . op $e : -> $T . op $r : $T -> $T . endfth");
    write("view $V from $H to $M is sort $T to $S .");
    write(
        one(
            "op $e to $a .",
            "op $e : -> $T to $a .",
            "op $e to term " + (tame ? "$a" : term(1)) + " ."));
    write("var $W : $T . op $r ( $W ) to term $W . endv");
    String element = name("Z") + "$" + name("T");
    write("fmod $P { $Z :: $H } is sort $B { $Z } . subsort " + element + " < $B { $Z } .");
    write("op $p : -> $B { $Z } . eq $p = $r ( $e ) . endfm");
    write("mod $N is pr $P { $V } . endm");
    command("red $p .", "result $S: $b");
  }

  private void strategies() {
    write("smod $N is pr $M . var $W : $S .");
    write(one("strat $s @ $S .", "strats $s $z : @ $S .") + " strat $t : $S @ $S .");
    write("sd $s := $l . " + one("sd $t ( $W ) := $s .", "csd $t ( $W ) := $s if $W = $W ."));
    write("endsm");
    command(
        one("srew", "dsrew") + " $a using " + one("$s", "$t ( $a )", "$l") + " .",
        "result $S: $c",
        "No more solutions.");
  }

  /** The name of an operator, as its words. */
  private String form(String slot, List<String> forms, int arity) {
    boolean prefix = tame || random.nextInt(3) == 0;
    String name = prefix ? "$" + slot : spread(Fixtures.pick(random, forms));
    names.put("form" + arity, name);
    return name;
  }

  private String spread(String form) {
    List<String> words = new ArrayList<>();
    for (char part : form.toCharArray()) {
      words.add(part == '@' ? "$" + one("v", "w", "x") : String.valueOf(part));
    }
    return String.join(" ", words);
  }

  private static String apply(String form, String... arguments) {
    if (!form.contains("_")) {
      return form + " ( " + String.join(" , ", arguments) + " )";
    }
    return form.replace("_", "%s").formatted((Object[]) arguments);
  }

  private String term(int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(4)) {
      case 0 -> one("$b", "$c", "$u", "$a");
      case 1 -> apply(names.get("form1"), term(depth - 1));
      default -> apply(names.get("form2"), term(0), depth > 1 ? "( " + term(1) + " )" : term(0));
    };
  }

  private String one(String... choices) {
    return Fixtures.pick(random, List.of(choices));
  }

  private String name(String slot) {
    while (!names.containsKey(slot)) {
      int pool = tame ? 0 : random.nextInt(3);
      String name =
          random.nextDouble() < oddness && !(tame && slot.matches("[stz]"))
              ? Fixtures.pick(random, List.of(FREE, KEYWORDS, SIGNS).get(pool))
              : slot + "0";
      // Two operators or variables of one name could make an equation loop.
      if (!names.containsValue(name) || (!tame && slot.matches("[A-VZ]|l\\d?"))) {
        names.put(slot, name);
      }
    }
    return names.get(slot);
  }

  private String filled(String template) {
    return Pattern.compile("(?<!\\S)\\$([a-zA-Z]\\d?)")
        .matcher(template)
        .replaceAll(slot -> Matcher.quoteReplacement(name(slot.group(1))));
  }

  private void write(String template) {
    for (String word :
        Pattern.compile("\"[^\"]*\"|\\S+")
            .matcher(template)
            .results()
            .map(MatchResult::group)
            .toList()) {
      text.append(filled(word));
      text.append(random.nextDouble() < breaks ? one("\n", "\n", "\n  ") : " ");
    }
    text.append(one("\n", "\n  "));
  }

  private void command(String template, String... lines) {
    write(template);
    for (String line : lines) {
      answers.add(filled(line));
    }
  }
}
