/** Figures that describe a unit's surroundings, such as density and weather. */
@NullMarked
package org.terrace.engine.geography.measures;

import org.jspecify.annotations.NullMarked;
