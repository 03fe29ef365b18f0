package org.terrace.cli.methods;

import org.terrace.cli.build.Stages;
import org.terrace.cli.build.ZoningMethod;
import org.terrace.nodes.territories.ward.WardClusteringFactory;

final class WardMethod implements ZoningMethod {
    @Override
    public String name() {
        return "ward";
    }

    @Override
    public String title() {
        return "Territories by Ward's method";
    }

    @Override
    public String description() {
        return "After Emanuelsson (2011), section 6.2, which clusters unsmoothed values (xi = 0). Territories are compact, but need not be connected.";
    }

    @Override
    public void draw(Stages stages) {
        stages.backfit();
        CommonSteps.smoothByAdjacency(stages);
        stages.then(WardClusteringFactory.class, "Cluster place and risk");
        stages.frame(
                "Boundaries",
                "Each unit borrows from its neighbours. Ward's method then clusters centroid and relativity together.");
        stages.priceByRefit();
        stages.chartTheCount();
    }
}
