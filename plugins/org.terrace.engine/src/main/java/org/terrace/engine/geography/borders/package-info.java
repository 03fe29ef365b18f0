/** Finds neighbours from shared borders, and links islands. */
@NullMarked
package org.terrace.engine.geography.borders;

import org.jspecify.annotations.NullMarked;
