/** Model Definition. */
@NullMarked
package org.terrace.nodes.model.definition;

import org.jspecify.annotations.NullMarked;
