package org.terrace.cli.examples;

import java.util.List;
import org.terrace.cli.build.DataStage;
import org.terrace.cli.build.Stages;
import org.terrace.cli.methods.CommonSteps;
import org.terrace.cli.workflow.Node;
import org.terrace.cli.workflow.Outlet;
import org.terrace.cli.workflow.Place;
import org.terrace.cli.workflow.Workflow;
import org.terrace.nodes.credibility.residuals.UnitResidualsFactory;
import org.terrace.nodes.data.boundary.BoundaryReaderFactory;
import org.terrace.nodes.data.lookup.UnitLookupFactory;
import org.terrace.nodes.data.portfolio.PortfolioReaderFactory;
import org.terrace.nodes.data.simulator.PortfolioSimulatorFactory;
import org.terrace.nodes.data.split.ExposureSplitFactory;
import org.terrace.nodes.geography.adjacency.AdjacencyBuilderFactory;
import org.terrace.nodes.geography.assignment.PointAssignmentFactory;
import org.terrace.nodes.geography.density.DensityMeasuresFactory;
import org.terrace.nodes.geography.grid.GridUnitsFactory;
import org.terrace.nodes.geography.stations.StationAveragingFactory;
import org.terrace.nodes.geography.voronoi.VoronoiUnitsFactory;
import org.terrace.nodes.smoothing.credibility.CredibilitySmoothingFactory;
import org.terrace.nodes.step.PortKind;

/** The workflows that need no boundaries: one from geocoded policies, and one from centroids and weather stations. */
final class PointExamples {
    private PointExamples() {}

    static Workflow coordinates(Example e) {
        Node map = e.add(BoundaryReaderFactory.class, "Counties of Texas", 0, 1).set("source", "example");
        Outlet towns = e.add(AdjacencyBuilderFactory.class, "Their centroids", 1, 1, map.output(PortKind.UNITS))
                .output(PortKind.UNITS);
        Node simulator = e.add(PortfolioSimulatorFactory.class, "Water damage", 2, 0, towns)
                .set("policies", "120000");
        Outlet policies = e.add(UnitLookupFactory.class, "Geocode", 3, 0, simulator.output(PortKind.POLICIES), towns)
                .set("addedColumns", "x,y")
                .output(PortKind.POLICIES);
        e.builder.frame(
                0,
                3,
                "Example data",
                "Simulated policies, each with a longitude and a latitude. Put a Portfolio Reader in the place of these four nodes.");
        Outlet grid = e.add(GridUnitsFactory.class, "Squares of 60 km", 4, 3, policies)
                .set("cellSizeKm", "60")
                .output(PortKind.UNITS);
        Node geography = e.add(AdjacencyBuilderFactory.class, "Neighbours", 5, 3, grid)
                .set("rule", "rook")
                .set("islands", "link");
        Node assignment = e.add(PointAssignmentFactory.class, "Find each policy's cell", 5, 0, policies, grid)
                .set("outputColumn", "cell")
                .set("exposureColumn", "exposure")
                .set("claimsColumn", "claims");
        Node definition = DataStage.addDefinition(
                        e.builder, DataStage.SIMULATED, new Place(6, 0), assignment.output(PortKind.POLICIES))
                .set("policyUnitColumn", "cell");
        Node split = e.add(
                ExposureSplitFactory.class, "Hold back a control sample", 7, 0, definition.output(PortKind.POLICIES));
        e.builder.frame(
                4,
                7,
                "Units and model",
                "A grid over the policies takes the place of postcodes. Smaller cells follow the risk more closely, and need more smoothing.");
        Stages stages = new Stages(e.builder, 8, List.of(geography, split));
        stages.backfit();
        CommonSteps.smoothByAdjacency(stages);
        CommonSteps.mergeNeighbours(stages).set("territories", "15");
        stages.frame(
                "Boundaries",
                "Each cell borrows from its neighbours, and MVAC merges the cells into connected territories.");
        stages.priceByRefit();
        stages.writeModel();
        return e.finish(
                "Territories from coordinates alone",
                "For geocoded policies with no postcodes and no map. To price new policies, give them their cell with Point Assignment, their territory with Unit Lookup, and use Tariff Predictor. The results go to the workflow's data folder.");
    }

    static Workflow auxiliaries(Example e) {
        Node map = e.add(BoundaryReaderFactory.class, "Simulated towns", 0, 1).set("file", "simulated-towns.csv");
        Node cells = e.add(VoronoiUnitsFactory.class, "Cells round the centroids", 1, 1, map.output(PortKind.UNITS));
        Node geography = e.add(AdjacencyBuilderFactory.class, "Neighbours", 2, 1, cells.output(PortKind.UNITS));
        e.builder.frame(
                0,
                2,
                "A map from centroids",
                "Each town takes the ground that is nearest to it, which gives it an area and neighbours.");
        Node density = atSites(e.add(
                        DensityMeasuresFactory.class,
                        "People for every km²",
                        3,
                        1,
                        geography.output(PortKind.UNITS),
                        geography.output(PortKind.ADJACENCY)))
                .set("parentColumn", "district")
                .set("radiusKm", "25");
        Node stations =
                e.add(PortfolioReaderFactory.class, "Simulated stations", 3, 2).set("file", "simulated-stations.csv");
        Outlet units = atSites(e.add(
                        StationAveragingFactory.class,
                        "Rain at the nearest station",
                        4,
                        1,
                        density.output(PortKind.UNITS),
                        stations.output(PortKind.POLICIES)))
                .set("stationXColumn", "lon")
                .set("stationYColumn", "lat")
                .set("valueColumn", "rain")
                .set("periodColumn", "year")
                .set("outputColumn", "rain")
                .output(PortKind.UNITS);
        e.write(units, "auxiliaries.csv", 5, 2)
                .set("columns", "unit,density,density_parent,density_neighbours,density_radius,rain,rain_periods");
        e.builder.frame(3, 5, "Auxiliaries", "Four measures of urban density, and the mean rainfall over the years.");
        standardise(e, units);
        return e.finish(
                "Density and weather as auxiliaries",
                "Anderson (2003), and section 5.1.1 of Emanuelsson (2011), with only centroids. The towns, the stations and the policies are simulated. The results go to the workflow's data folder.");
    }

    private static void standardise(Example e, Outlet units) {
        Node policies = atSites(e.add(PortfolioSimulatorFactory.class, "Water damage", 6, 0, units))
                .set("policies", "40000");
        Node definition = DataStage.addDefinition(
                e.builder, DataStage.SIMULATED, new Place(7, 0), policies.output(PortKind.POLICIES), units);
        definition
                .set("bands", definition.text("bands") + ";density_neighbours=20, 40;rain=700")
                .set("auxiliaryColumns", "density_neighbours,rain");
        Node residuals = e.add(
                        UnitResidualsFactory.class,
                        "Standardise for both",
                        8,
                        1,
                        definition.output(PortKind.POLICIES),
                        units)
                .set("secondShare", "0.5")
                .set("freshShare", "0");
        Node smoothed = atSites(e.add(
                        CredibilitySmoothingFactory.class,
                        "Smooth what is left",
                        9,
                        1,
                        residuals.output(PortKind.UNITS)))
                .set("effectColumn", "auxiliary_effect")
                .set("kernel", "exponential");
        e.write(smoothed.output(PortKind.UNITS), "units.csv", 10, 0)
                .set("columns", "unit,auxiliary_effect,residual,credibility,smoothed");
        e.write(smoothed.output(PortKind.PARAMETERS), "parameters.csv", 10, 1);
        e.write(smoothed.output(PortKind.CREDIBILITY_CURVE), "credibility_curve.csv", 10, 2);
        e.builder.frame(
                6,
                10,
                "In the model",
                "The bands of both enter the GLM. Their effect is divided out before the smoothing, and multiplied back in after it.");
    }

    private static Node atSites(Node node) {
        return node.set("xColumn", "site_x").set("yColumn", "site_y");
    }
}
