package org.knime.core.node.workflow;

import java.io.File;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.knime.core.util.LockFailedException;

public final class WorkflowManager extends NodeContainer {
    public static final WorkflowManager EXTRACTED_WORKFLOW_ROOT = new WorkflowManager();

    public WorkflowContextV2 getContextV2() {
        throw new UnsupportedOperationException();
    }

    public boolean isProject() {
        throw new UnsupportedOperationException();
    }

    public NodeContainerParent getDirectNCParent() {
        throw new UnsupportedOperationException();
    }

    public ConnectionContainer getIncomingConnectionFor(NodeID id, int port) {
        throw new UnsupportedOperationException();
    }

    public NodeContainer getNodeContainer(NodeID id) {
        throw new UnsupportedOperationException();
    }

    public Collection<NodeContainer> getNodeContainers() {
        throw new UnsupportedOperationException();
    }

    public Collection<WorkflowAnnotationID> getWorkflowAnnotationIDs() {
        throw new UnsupportedOperationException();
    }

    public List<FlowVariable> getWorkflowVariables() {
        throw new UnsupportedOperationException();
    }

    public void addWorkflowVariables(boolean skipReset, FlowVariable... variables) {
        throw new UnsupportedOperationException();
    }

    public void saveNodeSettingsToDefault(NodeID id) {
        throw new UnsupportedOperationException();
    }

    public WorkflowManager createAndAddProject(String name, WorkflowCreationHelper helper) {
        throw new UnsupportedOperationException();
    }

    public void removeProject(NodeID id) {
        throw new UnsupportedOperationException();
    }

    public WorkflowCopyContent copyFromAndPasteHere(WorkflowManager source, WorkflowCopyContent content) {
        throw new UnsupportedOperationException();
    }

    public void save(File folder, ExecutionMonitor progress, boolean withData)
            throws IOException, CanceledExecutionException, LockFailedException {
        throw new UnsupportedOperationException();
    }
}
