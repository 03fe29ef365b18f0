package org.knime.core.node.workflow;

public final class SubNodeContainer extends NodeContainer implements NodeContainerParent {
    public WorkflowManager getWorkflowManager() {
        throw new UnsupportedOperationException();
    }

    public NodeID getVirtualInNodeID() {
        throw new UnsupportedOperationException();
    }

    public NodeID getVirtualOutNodeID() {
        throw new UnsupportedOperationException();
    }
}
