package org.knime.core.node.workflow;

public final class WorkflowCopyContent {
    public static Builder builder() {
        throw new UnsupportedOperationException();
    }

    public static class Builder {
        public Builder setNodeIDs(NodeID... ids) {
            throw new UnsupportedOperationException();
        }

        public Builder setAnnotationIDs(WorkflowAnnotationID... ids) {
            throw new UnsupportedOperationException();
        }

        public WorkflowCopyContent build() {
            throw new UnsupportedOperationException();
        }
    }
}
