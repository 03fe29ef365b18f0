/** Single claims: joining them to policies, and the rules for those that are large, nil or negative. */
@NullMarked
package org.terrace.engine.claims;

import org.jspecify.annotations.NullMarked;
