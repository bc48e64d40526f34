/** Process calculi. They are theory files, which {@link modulo.theories.Theories} offers. */
@NullMarked
package modulo.theories;

import org.jspecify.annotations.NullMarked;
