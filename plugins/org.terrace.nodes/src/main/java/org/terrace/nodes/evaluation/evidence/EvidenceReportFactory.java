package org.terrace.nodes.evaluation.evidence;

import org.knime.node.DefaultNodeFactory;
import org.terrace.nodes.knime.KnimeNode;

/** Registers Territory Report with KNIME. */
public final class EvidenceReportFactory extends DefaultNodeFactory {
    public EvidenceReportFactory() {
        super(KnimeNode.of(new EvidenceReportStep()));
    }
}
