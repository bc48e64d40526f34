package modulo.engine.spi;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import modulo.engine.library.Library;
import modulo.engine.module.Module;
import modulo.engine.source.Source;
import modulo.engine.source.Span;
import modulo.engine.source.Word;
import modulo.engine.syntax.Lexer;
import modulo.engine.term.NameOrder;
import modulo.engine.theory.Statement;
import org.jspecify.annotations.Nullable;

/**
 * Finds where the user wrote a name, for a warning that arises from terms, which have no places.
 */
public final class Places {

  private static final Key<Origins> ORIGINS = new Key<>(Origins.class);

  /** Whether each source that was asked about is the user's own. */
  private record Origins(Map<Source, Boolean> own) {}

  private final Context context;
  private final Map<Source, Boolean> own;

  public Places(Context context) {
    this.context = context;
    own = context.states().obtain(ORIGINS, () -> new Origins(new WeakHashMap<>())).own();
  }

  /** Whether a span lies in the user's text, and not in the prelude or the bundled library. */
  public boolean isOwn(@Nullable Span span) {
    return span != null && own.computeIfAbsent(span.source(), source -> !isBundled(source));
  }

  private boolean isBundled(Source source) {
    Library.File file = context.library().bundled(source.name());
    return source.isExcerpt()
        || (file != null && source.line(1).equals(file.text().lines().findFirst().orElse(null)));
  }

  /** The statements of a module and its imports that the user wrote. */
  public List<Statement> ownStatements(Module module) {
    return module.theory().statements().stream().filter(each -> isOwn(each.span())).toList();
  }

  /** The occurrences of a text in the command in hand. */
  public List<Word> inCommand(String text) {
    Word start = context.place();
    Source source = start.source();
    int last = source.lineNumber();
    return in(new Span(source, start.line(), start.column(), last, Integer.MAX_VALUE), text);
  }

  /**
   * The first occurrence of a text in the command, or else in a statement of the user's, or else
   * the nearest one above the command.
   */
  public @Nullable Word find(String text, Module module) {
    List<Word> found = inCommand(text);
    for (Statement statement : ownStatements(module)) {
      found = found.isEmpty() ? in(requireNonNull(statement.span()), text) : found;
    }
    if (!found.isEmpty()) {
      return found.get(0);
    }
    Word command = context.place();
    found = in(new Span(command.source(), 1, 1, command.line(), command.column()), text);
    return found.isEmpty() ? null : found.get(found.size() - 1);
  }

  /** The occurrences of the words of a text within a span, each joined into one word. */
  public static List<Word> in(Span span, String text) {
    List<Word> words = words(span);
    List<String> texts = Word.texts(words);
    List<String> sought = Lexer.tokens(text);
    List<Word> found = new ArrayList<>();
    for (int at = 0; !sought.isEmpty() && at + sought.size() <= words.size(); at++) {
      if (texts.subList(at, at + sought.size()).equals(sought)) {
        List<Word> run = words.subList(at, at + sought.size());
        found.add(run.get(0).through(run.get(run.size() - 1), Word.spaced(run)));
      }
    }
    return found;
  }

  /** The first occurrence of a text within a span, or else the start of the span. */
  public static Word within(Span span, String text) {
    List<Word> found = in(span, text);
    return found.isEmpty() ? start(span) : found.get(0);
  }

  public static Word start(Span span) {
    List<Word> words = words(span);
    return words.isEmpty()
        ? new Word("", span.source(), span.line(), span.column(), 1)
        : words.get(0);
  }

  private static List<Word> words(Span span) {
    StringBuilder text = new StringBuilder();
    for (int line = span.line(); line <= span.endLine(); line++) {
      text.append(span.source().line(line)).append('\n');
    }
    Source piece = Source.of("", text.toString(), span.line());
    Lexer lexer = new Lexer(piece, new NameOrder(), problem -> {}, comment -> {});
    List<Word> words = new ArrayList<>();
    for (Word word = lexer.next(false); word != null; word = lexer.next(false)) {
      if ((word.line() > span.line() || word.column() >= span.column())
          && (word.line() < span.endLine() || word.column() < span.endColumn())) {
        words.add(new Word(word.text(), span.source(), word.line(), word.column(), word.width()));
      }
    }
    return words;
  }
}
