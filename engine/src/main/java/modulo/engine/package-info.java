/**
 * The Java API. Start with {@link modulo.engine.Session}. This is Modulo's only public package: all
 * others, those below it included, may change in any release.
 */
@NullMarked
package modulo.engine;

import org.jspecify.annotations.NullMarked;
