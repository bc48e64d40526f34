package modulo.theories;

import java.net.URL;
import java.util.Map;
import modulo.engine.picture.Illustrator;
import modulo.engine.reduce.Builtin;
import modulo.engine.spi.Host;
import modulo.engine.spi.Plugin;
import modulo.engine.spi.SourceLanguage;
import modulo.engine.term.Symbol;
import modulo.engine.theory.Theory;
import modulo.theories.hccs.HiddenCcs;
import modulo.theories.sccp.Analyses;
import modulo.theories.sccp.Sccp;
import modulo.theories.sccp.SpacePicture;
import org.jspecify.annotations.Nullable;

/** Puts this module's theory files in the bundled library, and offers its source languages. */
public final class Theories implements Plugin {
  @Override
  public @Nullable URL libraryFile(String name) {
    return Theories.class.getResource(name);
  }

  @Override
  public @Nullable SourceLanguage language(String suffix) {
    return switch (suffix) {
      case "hccs" -> new HiddenCcs();
      case "sccp" -> new Sccp();
      default -> null;
    };
  }

  @Override
  public Map<String, Illustrator> illustrators() {
    return Map.of("spaces", new Illustrator.OfTree("Tree of spaces", SpacePicture::of));
  }

  @Override
  public @Nullable Builtin builtin(Symbol symbol, Theory theory, Host host) {
    return Analyses.find(symbol, theory.signature(), host);
  }
}
