/** The Peril Simulator node. */
@NullMarked
package org.terrace.nodes.data.perils;

import org.jspecify.annotations.NullMarked;
