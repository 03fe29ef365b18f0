/** The Earned Exposure node. */
@NullMarked
package org.terrace.nodes.data.exposure;

import org.jspecify.annotations.NullMarked;
