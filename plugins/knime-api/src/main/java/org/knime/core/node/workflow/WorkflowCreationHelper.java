package org.knime.core.node.workflow;

import org.knime.core.node.workflow.contextv2.WorkflowContextV2;

public class WorkflowCreationHelper {
    public WorkflowCreationHelper(WorkflowContextV2 context) {
        throw new UnsupportedOperationException();
    }
}
