/**
 * Why a run of words is no term: the repair that parses names the mistake. Read {@link
 * modulo.engine.mixfix.repair.Repairs} first.
 */
@NullMarked
package modulo.engine.mixfix.repair;

import org.jspecify.annotations.NullMarked;
