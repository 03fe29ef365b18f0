package org.terrace.cli.methods;

import org.terrace.cli.build.Stages;
import org.terrace.cli.build.ZoningMethod;
import org.terrace.nodes.grouping.cart.CartGroupingFactory;

final class CartMethod implements ZoningMethod {
    @Override
    public String name() {
        return "cart";
    }

    @Override
    public String title() {
        return "Territories by CART";
    }

    @Override
    public String description() {
        return "Mano and Rasa's grouping of regions. It does not look at the map, so a territory is a class of units that need not touch.";
    }

    @Override
    public void draw(Stages stages) {
        CommonSteps.groupUnits(
                stages, CartGroupingFactory.class, "A tree splits the units by their credibility estimates.");
    }
}
