/** Territory Report. */
@NullMarked
package org.terrace.nodes.evaluation.evidence;

import org.jspecify.annotations.NullMarked;
