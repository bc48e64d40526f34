/**
 * Pictures as plain values: what can be drawn, how much of it is shown, and the formats that need
 * no layout. Read {@link modulo.engine.picture.Picture} first.
 */
package modulo.engine.picture;
