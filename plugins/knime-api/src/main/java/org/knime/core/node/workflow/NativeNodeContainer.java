package org.knime.core.node.workflow;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.Node;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettings;

public class NativeNodeContainer extends NodeContainer {
    public Node getNode() {
        throw new UnsupportedOperationException();
    }

    public NodeModel getNodeModel() {
        throw new UnsupportedOperationException();
    }

    public NodeSettings getModelSettingsUsingFlowObjectStack() throws InvalidSettingsException {
        throw new UnsupportedOperationException();
    }

    public int getNrInPorts() {
        throw new UnsupportedOperationException();
    }
}
