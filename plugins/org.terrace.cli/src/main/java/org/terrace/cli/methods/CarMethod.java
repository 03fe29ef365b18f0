package org.terrace.cli.methods;

import org.terrace.cli.build.Stages;
import org.terrace.cli.build.ZoningMethod;
import org.terrace.nodes.smoothing.car.SpatialFrequencySeverityFactory;

final class CarMethod implements ZoningMethod {
    @Override
    public String name() {
        return "car";
    }

    @Override
    public String title() {
        return "Territories from a conditional autoregressive model";
    }

    @Override
    public String description() {
        return "Boskov and Verrall's model for frequency, and Shi's for severity and premium.";
    }

    @Override
    public void draw(Stages stages) {
        stages.backfit();
        // On a large map with few claims the data say little of a second γ, which can then mix slowly.
        stages.then(SpatialFrequencySeverityFactory.class, "Posterior risk of each unit")
                .set("dependence", "separable")
                .set("severityFrom", "rows")
                .set("draws", "0");
        stages.frame("Surface", "A Bayesian model in which neighbours are alike.");
        CommonSteps.optimise(stages);
    }
}
