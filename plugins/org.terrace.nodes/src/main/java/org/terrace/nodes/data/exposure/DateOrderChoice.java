package org.terrace.nodes.data.exposure;

import org.knime.node.parameters.widget.choices.Label;
import org.terrace.engine.dates.DateOrder;

/** The choices of every node's {@code dateOrder}. */
public enum DateOrderChoice {
    @Label(
            value = "Auto",
            description = "Go by the table's dates that can be read in only one way, and stop if there are none.")
    AUTO,
    @Label(value = "Day first", description = "01/02/2023 is 1 February.")
    DAY_FIRST,
    @Label(value = "Month first", description = "01/02/2023 is 2 January.")
    MONTH_FIRST;

    public DateOrder order() {
        return DateOrder.valueOf(name());
    }
}
