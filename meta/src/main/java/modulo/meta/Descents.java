package modulo.meta;

import java.util.List;
import modulo.engine.term.Role;
import org.jspecify.annotations.Nullable;

/** The table of built-in functions, by role. */
final class Descents {
  /** The parts of a module, in the order of its constructor's arguments after the header. */
  static final List<String> PARTS =
      List.of("imports", "sorts", "subsorts", "ops", "mbs", "eqs", "rls", "strats", "sds");

  private Descents() {}

  static @Nullable Descent find(String role) {
    return switch (role) {
      case "meta-reduce" -> Computing::reduce;
      case "meta-normalize" -> Computing::normalize;
      case "meta-rewrite" -> Computing::rewrite;
      case "meta-frewrite" -> Computing::rewriteFairly;
      case "meta-apply" -> Enumerating::apply;
      case "meta-xapply", Enumerating.REQUIRED -> Enumerating::applyAnywhere;
      case "meta-match" -> Enumerating::match;
      case "meta-xmatch" -> Enumerating::matchAnywhere;
      case "meta-search" -> Enumerating::search;
      case "meta-search-path" -> Enumerating::searchPath;
      case "meta-check" -> SmtCalls::check;
      case "meta-smt-search" -> SmtCalls::search;
      case "meta-srewrite" -> StrategyCalls::rewrite;
      case "meta-parse-strategy" -> StrategyCalls::parse;
      case "meta-print-strategy" -> StrategyCalls::print;
      case "sort-leq" -> call -> call.truth(call.type(2).contains(call.type(1)));
      case "same-kind" -> call -> call.truth(call.type(1).kind() == call.type(2).kind());
      case "least-sort" -> call -> call.words().type(call.reducer().sorted(call.term(1)).sort());
      case "complete-name" -> call -> call.words().type(call.type(1));
      case "kind-of" -> call -> call.words().type(call.type(1).kind().top());
      case "kinds" -> SortQueries::kinds;
      case "lesser-sorts" -> SortQueries::lesser;
      case "glb-sorts" -> SortQueries::greatestLowerBounds;
      case "maximal-sorts" -> SortQueries::maximal;
      case "minimal-sorts" -> SortQueries::minimal;
      case "maximal-arities" -> SortQueries::maximalArities;
      case "well-formed-module" -> call -> call.succeeds(call::module);
      case "well-formed-term" -> Computing::isWellFormedTerm;
      case "well-formed-substitution" -> Computing::isWellFormedSubstitution;
      case "meta-parse" -> Texts::parse;
      case "meta-print-tokens" -> Texts::printTokens;
      case "meta-print-string" -> Texts::printString;
      case "tokenize" -> Texts::tokenize;
      case "print-tokens" -> Texts::join;
      case "name-of" -> call -> Reflecting.half(call, true);
      case "type-of" -> call -> Reflecting.half(call, false);
      case "up-term" -> call -> call.level().own().up().term(call.argument(0));
      case "down-term" -> Reflecting::downTerm;
      case Role.UP_MODULE -> Reflecting::upModule;
      case "up-view" -> Reflecting::upView;

      case "module-name" -> Reflecting::moduleName;
      default -> part(role);
    };
  }

  private static @Nullable Descent part(String role) {
    int index = PARTS.indexOf(role.substring(role.indexOf('-') + 1));
    if (index < 0) {
      return null;
    }
    return role.startsWith("up-")
        ? call -> Reflecting.upPart(call, index)
        : call -> Reflecting.modulePart(call, index);
  }
}
