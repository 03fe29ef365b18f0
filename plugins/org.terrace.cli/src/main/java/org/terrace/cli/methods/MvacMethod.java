package org.terrace.cli.methods;

import org.terrace.cli.build.Stages;
import org.terrace.cli.build.ZoningMethod;

final class MvacMethod implements ZoningMethod {
    @Override
    public String name() {
        return "mvac";
    }

    @Override
    public String title() {
        return "Territories by minimum variance adjacency clustering";
    }

    @Override
    public String description() {
        return "After Emanuelsson (2011), section 6.3, which clusters unsmoothed values (xi = 0) and refits. Every territory is one connected area.";
    }

    @Override
    public void draw(Stages stages) {
        stages.backfit();
        CommonSteps.smoothByAdjacency(stages);
        CommonSteps.mergeNeighbours(stages);
        stages.frame(
                "Boundaries",
                "Each unit borrows from its neighbours. MVAC then merges the adjacent pair that adds least variance, until the wanted number of territories is left.");
        CommonSteps.priceByCredibility(stages);
        stages.chartTheCount();
    }
}
