/** How a node takes its model from Model Definition instead of from its own dialog. */
@NullMarked
package org.terrace.nodes.follow;

import org.jspecify.annotations.NullMarked;
