package modulo.engine.spi;

/**
 * A feature. A session installs the plug-ins that it is given, and asks {@link
 * java.util.ServiceLoader} for the rest when it first lacks a name. Each session has its own
 * instances.
 */
public interface Plugin {
  /** Gives names and suppliers only, and so is cheap. */
  void install(Registry registry);
}
