/**
 * META-LEVEL: terms and modules as data, and the descent functions that compute with them. Read
 * {@link modulo.meta.MetaLevel} first. The {@code Up} classes make data of things, and the {@code
 * Down} classes do the reverse.
 */
@NullMarked
package modulo.meta;

import org.jspecify.annotations.NullMarked;
