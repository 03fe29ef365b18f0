/** Places as points, and the search for those that are near. */
@NullMarked
package org.terrace.engine.geography.points;

import org.jspecify.annotations.NullMarked;
