/** Pictures as SVG, laid out by ELK. Read {@link modulo.cli.picture.Svg} first. */
package modulo.cli.picture;
