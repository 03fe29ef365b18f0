/** The polygons of units: reading, checking, measuring and dissolving them. */
@NullMarked
package org.terrace.engine.geography.shapes;

import org.jspecify.annotations.NullMarked;
