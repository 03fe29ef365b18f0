package org.terrace.cli.methods;

import org.terrace.cli.build.Stages;
import org.terrace.cli.build.ZoningMethod;
import org.terrace.nodes.grouping.mars.MarsGroupingFactory;

final class MarsMethod implements ZoningMethod {
    @Override
    public String name() {
        return "mars";
    }

    @Override
    public String title() {
        return "Territories by MARS";
    }

    @Override
    public String description() {
        return "Mano and Rasa's grouping of regions. It does not look at the map, so a territory is a class of units that need not touch.";
    }

    @Override
    public void draw(Stages stages) {
        CommonSteps.groupUnits(stages, MarsGroupingFactory.class, "Subsets of units are the basis functions.");
    }
}
