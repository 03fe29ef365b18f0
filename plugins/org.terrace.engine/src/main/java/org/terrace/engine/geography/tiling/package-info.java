/** Units made from points, and the unit in which a point lies. */
@NullMarked
package org.terrace.engine.geography.tiling;

import org.jspecify.annotations.NullMarked;
