package org.terrace.nodes.geography;

import org.knime.node.parameters.widget.choices.Label;
import org.terrace.engine.geography.shapes.Coordinates;

/** The choices of every node's {@code coordinates} setting. */
public enum CoordinateUnit {
    @Label(
            value = "Auto",
            description =
                    "Degrees if the values fit longitude and latitude, metres if any is beyond 20,000, and otherwise an error.")
    AUTO,
    @Label(value = "Degrees", description = "Longitude (x) and latitude (y), on a sphere.")
    DEGREES,
    @Label(value = "Metres", description = "A national grid or another projection that keeps distances.")
    METRES,
    @Label(value = "Kilometres", description = "Such a projection, in kilometres.")
    KILOMETRES;

    /** The help text of the setting. */
    public static final String HELP = "What x and y measure. Distances and areas always come out in km.";

    /** The patterns that guess {@code xColumn}. */
    public static final String GUESS_X = "x|lon|long|lng|longitude|easting";

    /** The patterns that guess {@code yColumn}. */
    public static final String GUESS_Y = "y|lat|latitude|northing";

    public Coordinates forEngine() {
        return Coordinates.valueOf(name());
    }
}
