package modulo.engine.command;

import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import modulo.engine.elaborate.Catalog;
import modulo.engine.library.Bundle;
import modulo.engine.library.Library;
import modulo.engine.module.Quotation;
import modulo.engine.spi.Plugin;
import modulo.engine.spi.SourceLanguage;
import modulo.engine.term.Signature;
import org.jspecify.annotations.Nullable;

/** The plugins, which are sought only when something is not found without them. */
public final class Plugins implements Bundle {
  private @Nullable List<Plugin> plugins;

  /** The plugins, which are sought only when something is not found without them. */
  public List<Plugin> all() {
    if (plugins == null) {
      plugins = new ArrayList<>();
      ServiceLoader.load(Plugin.class, Plugin.class.getClassLoader()).forEach(plugins::add);
    }
    return plugins;
  }

  /** The language that a plugin has for the file's suffix; null for a theory file. */
  public @Nullable SourceLanguage language(Library.File file) {
    int period = file.name().lastIndexOf('.');
    if (period >= 0 && !Library.SUFFIXES.contains(file.name().substring(period))) {
      for (Plugin plugin : all()) {
        SourceLanguage language =
            plugin.language(file.name().substring(period + 1).toLowerCase(Locale.ROOT));
        if (language != null) {
          return language;
        }
      }
    }
    return null;
  }

  @Override
  public @Nullable URL file(String name) {
    URL resource = Library.class.getResource("library/" + name);
    for (int i = 0; resource == null && i < all().size(); i++) {
      resource = all().get(i).libraryFile(name);
    }
    return resource;
  }

  @Override
  public List<URL> preludeFiles() {
    return all().stream().flatMap(plugin -> plugin.preludeFiles().stream()).toList();
  }

  @Nullable Quotation quotation(Signature signature, Catalog catalog) {
    for (Plugin plugin : all()) {
      Quotation quotation = plugin.quotation(signature, catalog);
      if (quotation != null) {
        return quotation;
      }
    }
    return null;
  }
}
