package modulo.engine.spi;

/** One piece of what a command gives, which can be shown as text and as JSON. */
public interface Result {
  /** The {@code type} of its JSON object. */
  String type();

  /** Writes its text, with the line ends. */
  void write(Page page);

  /** Gives the other fields of its JSON object. Once released, a field stays. */
  void describe(Fields fields);

  /** A command begins, and this is how it was understood. */
  record Echo(String command) implements Result {
    @Override
    public String type() {
      return "echo";
    }

    @Override
    public void write(Page page) {
      page.line(Page.Style.ASIDE, "=".repeat(42)).line(command);
    }

    @Override
    public void describe(Fields fields) {
      fields.put("text", command);
    }
  }

  /** Plain text: a trace, a listing or an echoed comment. It carries its own line ends. */
  record Text(String text) implements Result {
    @Override
    public String type() {
      return "text";
    }

    @Override
    public void write(Page page) {
      page.text(text);
    }

    @Override
    public void describe(Fields fields) {
      fields.put("text", text);
    }
  }
}
