/**
 * The source language of hiddenCCS: a file is parsed, checked, and written out as one module for
 * each of its systems. Read {@link modulo.theories.hccs.HiddenCcs} first.
 */
@NullMarked
package modulo.theories.hccs;

import org.jspecify.annotations.NullMarked;
