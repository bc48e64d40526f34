package modulo.engine.shell;

import static java.util.Objects.requireNonNull;

import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Supplier;
import modulo.engine.library.Bundle;
import modulo.engine.library.Library;
import modulo.engine.module.Module;
import modulo.engine.reduce.Builtin;
import modulo.engine.spi.BuiltinFactory;
import modulo.engine.spi.Context;
import modulo.engine.spi.Format;
import modulo.engine.spi.Help;
import modulo.engine.spi.Key;
import modulo.engine.spi.Plugin;
import modulo.engine.spi.Registry;
import modulo.engine.spi.Verb;
import modulo.engine.syntax.Shape;
import modulo.engine.term.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * What the plug-ins of a session have registered. Those on the class path are sought on the first
 * miss, since that is slow, and installed in the order of their names.
 */
final class Table implements Registry, Shape.Table, Bundle {
  private static final Key<Format> FORMATS = new Key<>(Format.class);

  /** An entry of {@code help}. */
  record Topic(List<String> names, Help help) {}

  private record Resource(Class<?> owner, String file) {
    URL url() {
      return requireNonNull(owner.getResource(file), file);
    }
  }

  private record Builtins(String prefix, Offer factory) {}

  private static final class Offer {
    private final Supplier<?> supplier;
    private @Nullable Object value;

    Offer(Supplier<?> supplier) {
      this.supplier = supplier;
    }

    Object get() {
      if (value == null) {
        value = supplier.get();
      }
      return value;
    }
  }

  private final Map<String, Verb> verbs = new HashMap<>();
  private final List<Topic> topics = new ArrayList<>();
  private final Map<Key<?>, Map<String, Offer>> offers = new HashMap<>();
  private final List<Builtins> builtins = new ArrayList<>();
  private final Map<String, Resource> files = new HashMap<>();
  private final List<Resource> prelude = new ArrayList<>();
  private boolean complete;

  /** Installs the plug-ins of the class path, and returns whether that was still to be done. */
  private synchronized boolean complete() {
    if (complete) {
      return false;
    }
    complete = true;
    Map<String, Plugin> found = new TreeMap<>();
    for (Plugin plugin : ServiceLoader.load(Plugin.class, Plugin.class.getClassLoader())) {
      found.put(plugin.getClass().getName(), plugin);
    }
    for (Plugin plugin : found.values()) {
      plugin.install(this);
    }
    return true;
  }

  private static <T> void claim(Map<String, T> taken, String name, T value) {
    if (taken.putIfAbsent(name, value) != null) {
      throw new IllegalArgumentException("two plug-ins take the name `" + name + "`");
    }
  }

  private synchronized <T> @Nullable T seek(Map<String, T> known, String name) {
    T value = known.get(name);
    return value == null && complete() ? known.get(name) : value;
  }

  @Override
  public void verb(Verb verb) {
    for (String name : verb.names()) {
      int blank = name.indexOf(' ');
      Verb head = blank < 0 ? null : verbs.get(name.substring(0, blank));
      if (blank >= 0 && (head == null || !head.shape().family())) {
        throw new IllegalArgumentException("`" + name + "` belongs to no family of commands");
      }
      claim(verbs, name, verb);
    }
    topic(verb.names(), verb.help());
  }

  @Override
  public void topic(List<String> names, Help help) {
    topics.add(new Topic(names, help));
  }

  @Override
  public void format(String suffix, Supplier<Format> format) {
    offer(FORMATS, suffix, format);
  }

  @Override
  public void builtins(String rolePrefix, Supplier<BuiltinFactory> factory) {
    int at = 0;
    while (at < builtins.size() && builtins.get(at).prefix().length() >= rolePrefix.length()) {
      at++;
    }
    builtins.add(at, new Builtins(rolePrefix, new Offer(factory)));
  }

  @Override
  public void library(Class<?> owner, List<String> names) {
    for (String name : names) {
      claim(files, name + ".theory", new Resource(owner, name + ".theory"));
    }
  }

  @Override
  public void prelude(Class<?> owner, List<String> names) {
    for (String name : names) {
      prelude.add(new Resource(owner, name + ".theory"));
    }
  }

  @Override
  public <T> void offer(Key<T> point, String name, Supplier<? extends T> value) {
    claim(offersTo(point), name, new Offer(value));
  }

  private Map<String, Offer> offersTo(Key<?> point) {
    offers.putIfAbsent(point, new TreeMap<>());
    return requireNonNull(offers.get(point));
  }

  @Nullable Verb find(String name) {
    return seek(verbs, name);
  }

  @Override
  public @Nullable Shape shape(String name) {
    Verb verb = find(name);
    return verb == null ? null : verb.shape();
  }

  /** The entries of {@code help}, in the order of installing. */
  List<Topic> topics() {
    complete();
    return Collections.unmodifiableList(topics);
  }

  /** Every word that begins a command or a module. */
  List<String> firstWords() {
    return topics().stream()
        .flatMap(topic -> topic.names().stream())
        .filter(name -> !name.contains(" "))
        .toList();
  }

  List<String> members(String family) {
    complete();
    return verbs.keySet().stream()
        .filter(name -> name.startsWith(family + " "))
        .map(name -> name.substring(family.length() + 1))
        .sorted()
        .toList();
  }

  synchronized <T> @Nullable T offered(Key<T> point, String name) {
    Offer offer = seek(offersTo(point), name);
    return offer == null ? null : point.cast(offer.get());
  }

  synchronized List<String> offers(Key<?> point) {
    complete();
    return List.copyOf(offersTo(point).keySet());
  }

  /** The format that a plug-in has for a file's suffix; null for a theory file. */
  @Nullable Format format(Library.File file) {
    int period = file.name().lastIndexOf('.');
    return period < 0 || Library.SUFFIXES.contains(file.name().substring(period))
        ? null
        : offered(FORMATS, file.name().substring(period + 1).toLowerCase(Locale.ROOT));
  }

  synchronized @Nullable Builtin builtin(Symbol symbol, Module module, Context context) {
    for (Builtins each : builtins) {
      if (symbol.role().startsWith(each.prefix())) {
        Builtin code = ((BuiltinFactory) each.factory().get()).create(symbol, module, context);
        if (code != null) {
          return code;
        }
      }
    }
    return complete() ? builtin(symbol, module, context) : null;
  }

  @Override
  public @Nullable URL file(String name) {
    Resource resource = seek(files, name);
    return resource == null ? null : resource.url();
  }

  @Override
  public List<URL> preludeFiles() {
    complete();
    List<URL> urls = new ArrayList<>();
    for (Resource resource : prelude) {
      urls.add(resource.url());
    }
    return urls;
  }
}
