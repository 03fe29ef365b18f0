package org.terrace.nodes.grouping.cart;

import org.terrace.nodes.grouping.GroupingStep;
import org.terrace.nodes.step.NodeInfo;

final class CartGroupingStep extends GroupingStep<CartGroupingParameters> {
    private static final NodeInfo INFO = describe(
            "CART Grouping",
            "Groups the levels of a factor by a regression tree, pruned by cross-validation.",
            """
            <p>Splits the levels in two where that lowers the deviance most (Poisson, Gamma or Tweedie, by target), and \
            splits each part again. Cost-complexity pruning gives a sequence of smaller trees, and cross-validation on \
            the rows chooses among them. Each leaf is a group.</p>""",
            "the deviance that it saves on the fitted and on the held-out rows");

    @Override
    public boolean drawsPolicies(CartGroupingParameters parameters) {
        return true;
    }

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<CartGroupingParameters> parametersClass() {
        return CartGroupingParameters.class;
    }
}
