package org.knime.core.node.workflow;

import org.knime.core.node.NodeSettings;

public abstract class NodeContainer {
    public NodeID getID() {
        throw new UnsupportedOperationException();
    }

    public String getName() {
        throw new UnsupportedOperationException();
    }

    public WorkflowManager getParent() {
        throw new UnsupportedOperationException();
    }

    public NodeMessage getNodeMessage() {
        throw new UnsupportedOperationException();
    }

    public NodeAnnotation getNodeAnnotation() {
        throw new UnsupportedOperationException();
    }

    public NodeOutPort getOutPort(int index) {
        throw new UnsupportedOperationException();
    }

    public NodeSettings getNodeSettings() {
        throw new UnsupportedOperationException();
    }
}
