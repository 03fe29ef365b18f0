package org.terrace.nodes.data.claims;

import org.knime.node.DefaultNodeFactory;
import org.terrace.nodes.knime.KnimeNode;

/** Registers Claims Joiner with KNIME. */
public final class ClaimsJoinerFactory extends DefaultNodeFactory {
    public ClaimsJoinerFactory() {
        super(KnimeNode.of(new ClaimsJoinerStep()));
    }
}
