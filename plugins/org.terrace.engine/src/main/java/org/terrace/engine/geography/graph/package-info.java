/** Which units are neighbours, and the connected groups that they form. */
@NullMarked
package org.terrace.engine.geography.graph;

import org.jspecify.annotations.NullMarked;
