package org.terrace.cli.methods;

import org.terrace.cli.build.Stages;
import org.terrace.cli.build.ZoningMethod;

final class AdjacencyMethod implements ZoningMethod {
    @Override
    public String name() {
        return "adjacency";
    }

    @Override
    public String title() {
        return "Territories by adjacency smoothing";
    }

    @Override
    public String description() {
        return "Emanuelsson (2011), section 4.1. Boundaries follow the terraces of the smoothed risk.";
    }

    @Override
    public void draw(Stages stages) {
        stages.backfit();
        CommonSteps.smoothByAdjacency(stages);
        CommonSteps.closeTerritories(stages, "Each unit borrows from its neighbours.");
    }
}
