package org.terrace.nodes.data.perils;

import org.knime.node.DefaultNodeFactory;
import org.terrace.nodes.knime.KnimeNode;

/** Registers Peril Simulator with KNIME. */
public final class PerilSimulatorFactory extends DefaultNodeFactory {
    public PerilSimulatorFactory() {
        super(KnimeNode.of(new PerilSimulatorStep()));
    }
}
