package org.terrace.nodes.data.exposure;

import org.knime.node.DefaultNodeFactory;
import org.terrace.nodes.knime.KnimeNode;

/** Registers Earned Exposure with KNIME. */
public final class EarnedExposureFactory extends DefaultNodeFactory {
    public EarnedExposureFactory() {
        super(KnimeNode.of(new EarnedExposureStep()));
    }
}
