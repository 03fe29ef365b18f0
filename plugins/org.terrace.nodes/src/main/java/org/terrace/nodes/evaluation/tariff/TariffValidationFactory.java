package org.terrace.nodes.evaluation.tariff;

import org.knime.node.DefaultNodeFactory;
import org.terrace.nodes.knime.KnimeNode;

/** Registers Tariff Validation with KNIME. */
public final class TariffValidationFactory extends DefaultNodeFactory {
    public TariffValidationFactory() {
        super(KnimeNode.of(new TariffValidationStep()));
    }
}
