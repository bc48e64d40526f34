package modulo.engine.differential;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes a case on which two engines disagree as small as it can, one greedy step at a time. */
final class Shrinker {
  private static final Pattern CONSTRUCTOR = Pattern.compile("\\b(f|k|g|h|h\\^2|pair)\\(");

  private Shrinker() {}

  static Case shrink(Case start, Predicate<Case> disagrees) {
    Case smallest = start;
    for (Case next = start; next != null; ) {
      smallest = next;
      next = smaller(smallest).stream().filter(disagrees).findFirst().orElse(null);
    }
    return smallest;
  }

  private static List<Case> smaller(Case large) {
    List<Case> cases = new ArrayList<>();
    List<String> commands =
        large.commands().size() > 1 ? large.commands() : simpler(large.commands().get(0));
    for (String command : commands) {
      cases.add(new Case(large.declarations(), large.statements(), List.of(command)));
    }
    for (int run = large.statements().size(); run > 0; run /= 2) {
      for (int from = 0; from + run <= large.statements().size(); from += run) {
        List<String> fewer = new ArrayList<>(large.statements());
        fewer.subList(from, from + run).clear();
        cases.add(new Case(large.declarations(), fewer, large.commands()));
      }
    }
    return cases;
  }

  /** The command with one application replaced by one of its arguments, in each way. */
  private static List<String> simpler(String command) {
    List<String> results = new ArrayList<>();
    for (Matcher call = CONSTRUCTOR.matcher(command); call.find(); ) {
      List<String> arguments = new ArrayList<>();
      int start = call.end();
      for (int at = start, depth = 1; depth > 0; at++) {
        char c = command.charAt(at);
        depth += c == '(' ? 1 : c == ')' ? -1 : 0;
        if (depth == 0 || (depth == 1 && c == ',')) {
          arguments.add(command.substring(start, at).strip());
          start = at + 1;
        }
      }
      for (String argument : arguments) {
        results.add(command.substring(0, call.start()) + argument + command.substring(start));
      }
    }
    return results;
  }
}
