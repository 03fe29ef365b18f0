/** The Claims Joiner node. */
@NullMarked
package org.terrace.nodes.data.claims;

import org.jspecify.annotations.NullMarked;
